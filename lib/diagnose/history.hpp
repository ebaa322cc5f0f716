// Failures that a fresh process does not repeat: the blame lies with earlier pairs, or with chance.
#pragma once

#include <vector>

#include "diagnose/causes/cause.hpp"
#include "diagnose/findings.hpp"

namespace tenua::diagnose {

// Even a fresh process has answered the greeting. Whether the reply still holds that binding.
bool shows_greeting(const Trial& trial);

// Tries the failures again, each on a fresh process, as far as the time allows. Those that fail
// there stay, with what was seen there. The others are returned, and with them the untried ones of
// any sort that mostly passed.
std::vector<Trial> remove_innocent(std::vector<Failure>& failures, Examiner& examiner);

// One fault for all of them, with the shortest history that was found. It is named if the example
// fails each time after that history and never without it.
Fault fault_of_history(std::vector<Trial> innocent, Examiner& examiner);

}  // namespace tenua::diagnose
