#include "check/equational/set_checker.hpp"

#include <algorithm>
#include <new>

#include "check/equational/transfer.hpp"

namespace tenua::verify {

void SetChecker::start(Problem& problem) {
  problem_ = &problem;
  budget_.start(options_.seconds, options_.max_bytes);
  forms_.reset(problem);
  members_.reset(problem.is_matching());
  equations_.clear();
  for (const auto& [left, right] : problem.equations()) {
    equations_.push_back({normal_form(forms_, problem, left), normal_form(forms_, problem, right)});
  }
  std::vector<bool> counts(problem.own_variables(), !problem.is_matching());
  for (Term cell = problem.left(); cell < problem.right(); ++cell) {
    if (problem.is_variable(cell)) counts[problem.variable(cell)] = true;
  }
  variables_.clear();
  variable_nodes_.clear();
  for (Variable variable = 0; variable < counts.size(); ++variable) {
    if (!counts[variable]) continue;
    variables_.push_back(variable);
    variable_nodes_.push_back({forms_.variable(variable)});
  }
  variable_tuple_ = forms_.tuple(variable_nodes_);
}

void SetChecker::start_search() {
  if (problem_->is_matching()) {
    matcher_.start(normal_form(forms_, *problem_, problem_->left()),
                   normal_form(forms_, *problem_, problem_->right()));
  } else {
    solver_.start({variable_tuple_, equations_, {}, problem_->own_variables()});
  }
}

// The values of the variables under the checker's next unifier or matcher, or no_node.
Node SetChecker::next_found() {
  if (!problem_->is_matching()) return solver_.next();
  if (!matcher_.next()) return no_node;
  Parts values = variable_nodes_;
  for (Part& value : values) value.node = matcher_.image(value.node);
  return forms_.tuple(values);
}

// Gives the member's bindings to the instantiator.
Verdict SetChecker::load(const Answer& member, SetFinding& finding) {
  instantiator_.start(member.triangular);
  for (const auto& [variable, term] : member.bindings) {
    finding.variable = variable;
    if (!instantiator_.bind(forms_.variable(variable), normal_form(forms_, *problem_, term))) {
      return Verdict::malformed;
    }
  }
  if (member.triangular) {
    for (const Binding& binding : member.bindings) {
      instantiator_.apply(forms_.variable(binding.variable));
    }
    if (!instantiator_.dropped().empty()) {
      finding.variable = forms_.label(instantiator_.dropped()[0]) - detail::variable_bit;
      return Verdict::cyclic;
    }
  }
  return Verdict::ok;
}

// With the instantiator's bindings, which are used up.
bool SetChecker::solves_equations(SetFinding* finding) {
  const Node mark = forms_.mark();
  for (std::size_t index = 0; index < equations_.size(); ++index) {
    const Node left = instantiator_.apply(equations_[index].left);
    Node right = equations_[index].right;
    if (!problem_->is_matching()) right = instantiator_.apply(right);
    if (left == right) continue;
    if (finding != nullptr) {
      finding->equation = index;
      finding->left = add_term(forms_, left, *problem_);
      finding->right = add_term(forms_, right, *problem_);
    }
    return false;
  }
  forms_.forget_since(mark);
  return true;
}

// Nobody is accused on the word of the solver and the index alone.
bool SetChecker::is_witness(Node values) {
  instantiator_.start(false);
  for (std::size_t index = 0; index < variable_nodes_.size(); ++index) {
    instantiator_.bind(variable_nodes_[index].node, forms_.parts(values)[index].node);
  }
  return solves_equations(nullptr) && !members_.has_general_without_index(values);
}

Verdict SetChecker::judge_within_budget(const AnswerSet& set, SetFinding& finding) {
  for (finding.member = 0; finding.member < set.members.size(); ++finding.member) {
    if (const Verdict verdict = load(set.members[finding.member], finding);
        verdict != Verdict::ok) {
      return verdict;
    }
    members_.add(instantiator_.apply(variable_tuple_));
    if (!solves_equations(&finding)) return Verdict::not_unifier;
  }
  finding.stage = SetFinding::Stage::completeness;
  if (set.is_complete || set.members.empty()) {
    if (!why_unjudgeable(*problem_, options_).empty()) return Verdict::unknown;
    start_search();
    for (Node values = next_found(); values != no_node; values = next_found()) {
      if (members_.find_general(values)) continue;
      if (!is_witness(values)) return Verdict::unknown;
      finding.witness = add_answer(forms_, variables_, values, *problem_);
      return set.members.empty() ? Verdict::missed : Verdict::incomplete;
    }
  }
  finding.stage = SetFinding::Stage::minimality;
  // From the back, so that a repeat is blamed, and not what it repeats.
  for (finding.member = members_.size(); options_.minimal && finding.member-- > 0;) {
    if (const std::optional<std::size_t> other = members_.find_more_general(finding.member)) {
      finding.general_member = *other;
      return Verdict::redundant;
    }
  }
  return Verdict::ok;
}

Verdict SetChecker::judge(Problem& problem, const AnswerSet& set, SetFinding& finding) {
  finding = {};
  if (set.outcome == Outcome::garbled) return Verdict::malformed;
  if (!is_answer(set.outcome)) return Verdict::no_answer;
  if (options_.rational && !problem.is_matching()) return Verdict::unknown;
  try {
    start(problem);
    return judge_within_budget(set, finding);
  } catch (const Exhausted& exhausted) {
    finding.exhausted = exhausted.resource;
  } catch (const std::bad_alloc&) {
    finding.exhausted = Resource::memory;
  }
  return Verdict::unknown;
}

void SetChecker::drop_instances(AnswerSet& set) {
  start(*problem_);
  SetFinding unused;
  for (const Answer& member : set.members) {
    load(member, unused);
    members_.add(instantiator_.apply(variable_tuple_));
  }
  for (std::size_t member = members_.size(); member-- > 0;) {
    if (!members_.find_more_general(member)) continue;
    members_.drop(member);
    set.members.erase(set.members.begin() + static_cast<std::ptrdiff_t>(member));
  }
}

void SetChecker::solve(Problem& problem, std::size_t most, AnswerSet& set) {
  constexpr std::size_t found_a_member = 16;
  set.reset(Outcome::limit);
  if (!why_unjudgeable(problem, options_).empty()) return;
  try {
    start(problem);
    start_search();
    const std::size_t most_cells = problem.cell_count() + (std::size_t{1} << 20U);
    Node values = next_found();
    for (; values != no_node && set.members.size() / found_a_member < most &&
           problem.cell_count() < most_cells;
         values = next_found()) {
      set.members.push_back(add_answer(forms_, variables_, values, problem));
    }
    drop_instances(set);
    set.outcome = set.members.empty() ? Outcome::fail : Outcome::unified;
    set.is_complete = values == no_node && set.members.size() <= most;
  } catch (const Exhausted& exhausted) {
    if (exhausted.resource == Resource::time) set.outcome = Outcome::timeout;
    if (!set.members.empty()) set.outcome = Outcome::unified;
    set.is_complete = false;
  }
  set.members.resize(std::min(most, set.members.size()));
}

}  // namespace tenua::verify
