#include "check/equational/instantiator.hpp"

namespace tenua::verify {

void Instantiator::start(bool is_triangular) {
  is_triangular_ = is_triangular;
  ++round_;
  dropped_.clear();
}

Instantiator::Slot& Instantiator::slot(Node node) {
  if (node >= slots_.size()) slots_.resize(forms_.mark());
  if (slots_[node].round != round_) slots_[node] = {round_};
  return slots_[node];
}

bool Instantiator::bind(Node variable, Node value) {
  Slot& own = slot(variable);
  if (own.binding != no_node) return false;
  own.binding = value;
  if (!is_triangular_ || value == variable) own.result = value;
  return true;
}

void Instantiator::enter(Node node) {
  Slot& own = slot(node);
  if (own.result != no_node) return;
  if (own.is_open) dropped_.push_back(node);
  if (own.is_open || forms_.is_ground(node) ||
      (forms_.is_variable(node) && own.binding == no_node)) {
    own.result = node;
    return;
  }
  visits_.push_back({node, true});
  if (forms_.is_variable(node)) {
    own.is_open = true;
    visits_.push_back({own.binding, false});
  }
  for (const Part& part : forms_.parts(node)) visits_.push_back({part.node, false});
}

void Instantiator::leave(Node node) {
  if (slot(node).result != no_node) return;
  if (forms_.is_variable(node)) {
    slots_[node].result = slots_[slots_[node].binding].result;
    return;
  }
  parts_.clear();
  bool has_changed = false;
  for (const Part& part : forms_.parts(node)) {
    parts_.push_back({slots_[part.node].result, part.times});
    has_changed = has_changed || parts_.back().node != part.node;
  }
  slots_[node].result = has_changed ? forms_.make(forms_.label(node), parts_) : node;
}

Node Instantiator::apply(Node term) {
  visits_.assign(1, {term, false});
  while (!visits_.empty()) {
    forms_.budget().spend();
    const auto [node, is_return] = visits_.back();
    visits_.pop_back();
    if (is_return) {
      leave(node);
    } else {
      enter(node);
    }
  }
  return slots_[term].result;
}

}  // namespace tenua::verify
