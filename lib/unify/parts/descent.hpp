// The stack of a recursion over the arguments of two terms, kept off the machine's stack.
#pragma once

#include "unify/probe.hpp"

namespace tenua {

struct NoLocals {};

// `Locals` is whatever else a call has to remember until its arguments are done.
template <class Locals = NoLocals>
class Descent {
 public:
  struct Call {
    Term left;
    Term right;
    Term next_left;
    Term next_right;
    [[no_unique_address]] Locals locals;
  };

  explicit Descent(const ProbeBase& probe) : calls_(probe.memory()) {}

  void clear() { calls_.clear(); }
  [[nodiscard]] std::size_t depth() const { return calls_.size(); }
  [[nodiscard]] const Vector<Call>& calls() const { return calls_; }
  Call& top() { return calls_.back(); }

  // The terms must have the same symbol.
  void enter(Term left, Term right, Locals locals = {}) {
    calls_.push_back({left, right, left + 1, right + 1, locals});
  }

  // Moves on to the next pair of arguments; false if no call has one left. Each call that is done
  // is taken off the stack, then passed to `on_return`.
  template <class OnReturn>
  bool next(const Terms& terms, Term& left, Term& right, OnReturn&& on_return) {
    while (!calls_.empty()) {
      Call& call = calls_.back();
      if (call.next_left != terms.next(call.left)) {
        left = call.next_left;
        right = call.next_right;
        call.next_left = terms.next(left);
        call.next_right = terms.next(right);
        return true;
      }
      const Call done = call;
      calls_.pop_back();
      on_return(done);
    }
    return false;
  }

  bool next(const Terms& terms, Term& left, Term& right) {
    return next(terms, left, right, [](const Call&) {});
  }

 private:
  Vector<Call> calls_;
};

}  // namespace tenua
