// The checker's own matcher modulo A, C, AC and ACU: a depth-first search that always takes the
// choice with the fewest ways. It finds each matcher once.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "check/equational/images.hpp"

namespace tenua::verify {

class PlainMatcher {
 public:
  explicit PlainMatcher(NormalForms& forms) : forms_(forms), images_(forms) {}

  void start(Node pattern, Node subject);
  // Moves to the first matcher, or the next. Forgets the nodes made since the last call.
  bool next();
  [[nodiscard]] Node image(Node variable) const { return images_.of(variable); }

  // Whether there is a matcher. Leaves no nodes behind.
  bool matches(Node pattern, Node subject);

 private:
  // The images that are still to be tried for one subterm of the pattern.
  struct Options {
    Node pattern = no_node;
    std::vector<Node> images{};
    // Under A, the lengths of the prefixes of `sequence`, which are made only in their turn.
    std::vector<std::size_t> lengths{};
    Node sequence = no_node;

    [[nodiscard]] std::size_t count() const { return images.size() + lengths.size(); }
  };
  struct Choice {
    Node node_mark;
    std::size_t image_mark;
    std::vector<Goal> stuck;
    std::size_t bytes;  // of this and all earlier choices
    Options options{};
    std::unique_ptr<Distribution> distribution{};
  };

  std::optional<Options> options_for(Goal goal);
  std::optional<Options> options_in_multiset(Goal goal);
  Options options_in_sequence(Goal goal);
  [[nodiscard]] bool has_enough_heads(Goal goal, const Parts& subjects) const;
  void choose();
  bool take_next(Choice& choice);

  NormalForms& forms_;
  Images images_;
  std::vector<Choice> choices_;
  std::vector<Goal> goals_;
  std::vector<Goal> stuck_;
};

}  // namespace tenua::verify
