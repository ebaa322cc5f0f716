// Makes any generator keep to restrictions.
#pragma once

#include <memory>

#include "generate/generator.hpp"

namespace tenua {

// Each pair is encoded into the signature, and a family's is nested to fit the greatest arity.
// One that still breaks a restriction is left out, or drawn again if the source is endless.
std::unique_ptr<Generator> make_restricted(std::unique_ptr<Generator> source,
                                           const GeneratorEntry& entry,
                                           const GeneratorOptions& options);

}  // namespace tenua
