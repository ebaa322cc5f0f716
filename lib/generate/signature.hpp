// The function symbols that a generator may use.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace tenua {

struct SignatureSymbol {
  std::string token;  // as it is written in a record
  std::uint32_t arity;
  std::uint32_t weight;  // its frequency beside the others; never 0
  std::string spelling;  // as an arena stores it
};
using Signature = std::vector<SignatureSymbol>;

std::vector<std::string> signature_names();
// One of signature_names(), or a list such as "a/0:90,f/1:20", where a weight left out is 1 and a
// symbol of weight 0 is dropped. Throws std::invalid_argument.
Signature parse_signature(std::string_view text);

// The symbol with these characters, quoted unless it is a symbol in every convention as it stands.
std::string symbol_token(std::string_view characters);
// The same for a symbol as an arena stores it.
std::string token_of_spelling(std::string_view spelling);

}  // namespace tenua
