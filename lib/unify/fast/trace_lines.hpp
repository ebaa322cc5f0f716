// The lines of fast's trace, which its three methods share.
#pragma once

#include <fmt/format.h>

#include "tenua/substitution.hpp"
#include "unify/probe.hpp"

namespace tenua::fast {

template <class Probe>
void tell(Probe& probe, std::string_view line) {
  if (probe.tracing()) probe.trace().line(line);
}

template <class Probe>
void tell_pair(Probe& probe, std::string_view verb, Term one, std::string_view sign, Term other) {
  if (!probe.tracing()) return;
  Trace& trace = probe.trace();
  trace.line(fmt::format("  {} {} {} {}", verb, trace.show(one), sign, trace.show(other)));
}

template <class Probe>
void tell_binding(Probe& probe, Term variable, Term term) {
  tell_pair(probe, "bind", variable, "<-", term);
}

template <class Probe>
void tell_clash(Probe& probe, Term one, Term other) {
  tell_pair(probe, "clash:", one, "against", other);
}

template <class Probe>
void tell_cycle(Probe& probe, Term term) {
  if (probe.tracing())
    probe.trace().line(fmt::format("  cycle: {} would contain itself", probe.trace().show(term)));
}

}  // namespace tenua::fast
