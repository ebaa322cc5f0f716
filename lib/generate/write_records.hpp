// Writes a generator's records, on any number of threads.
#pragma once

#include <cstdint>

#include "generate/generator.hpp"
#include "stream/output.hpp"

namespace tenua {

// Of the `count` pairs from `start` on, those whose number is `shard` modulo `shards`.
struct Selection {
  std::uint64_t start = 0;
  std::uint64_t count = Generator::endless;
  std::uint64_t shard = 0;
  std::uint64_t shards = 1;
};

void write_records(const Generator& generator, const Selection& selection, std::uint64_t jobs,
                   Output& output);

}  // namespace tenua
