// A file of records whose pairs are run first, and that gains each fault's smallest pair.
#pragma once

#include <string>
#include <vector>

#include "diagnose/findings.hpp"
#include "stream/record.hpp"

namespace tenua::diagnose {

// Column 1 of each record. A file that does not exist yet has none. Bad lines go to the listener.
std::vector<std::string> read_regressions(const std::string& path, const RecordOptions& options,
                                          Listener& listener);

// Adds the examples that are not among `known`, each after its history. What the file held stays as
// it is. Returns how many pairs were added. Throws IoError.
std::size_t add_regressions(const std::string& path, const std::vector<std::string>& known,
                            const std::vector<Fault>& faults);

}  // namespace tenua::diagnose
