// The battery for testing a unifier: a plan, and an order in which to go through it.
#include <algorithm>

#include "generate/line_limit.hpp"
#include "generate/suite/plan.hpp"

namespace tenua::suite {
namespace {

struct OrderedPlan {
  explicit OrderedPlan(const GeneratorOptions& options) : plan(options.seed) {
    const bool is_ordered = options.is_strongest_first || options.level == SuiteLevel::smoke;
    if (options.theory.empty() && !options.is_matching) {
      add_plain_suite(plan, options.level == SuiteLevel::full);
      if (is_ordered) order = strongest_first(plan, plain_favourites());
    } else {
      const std::vector<std::string> favourites = add_theory_suite(plan, options);
      if (is_ordered) order = strongest_first(plan, favourites);
    }
    if (options.level == SuiteLevel::smoke) order.resize(std::min(order.size(), smoke_pairs));
  }

  Plan plan;
  std::vector<std::uint64_t> order;  // empty for the plan's own
};

class Suite final : public Generator {
 public:
  Suite(std::shared_ptr<const OrderedPlan> shared, std::uint64_t max_line)
      : shared_(std::move(shared)), max_line_(max_line) {
    for (const Part& part : shared_->plan.parts()) {
      sources_.push_back(part.source ? part.source->clone() : nullptr);
    }
  }

  [[nodiscard]] std::uint64_t count() const override {
    return shared_->order.empty() ? shared_->plan.count() : shared_->order.size();
  }
  [[nodiscard]] double line_bytes() const override { return 200; }
  [[nodiscard]] std::unique_ptr<Generator> clone() const override {
    return std::make_unique<Suite>(shared_, max_line_);
  }

  void write(std::uint64_t place, Text& out) override {
    const auto& [plan, order] = *shared_;
    const std::uint64_t index = order.empty() ? place : order[place];
    const auto part = std::ranges::upper_bound(plan.parts(), index, {}, &Part::first) - 1;
    const std::size_t start = out.size();
    if (const auto& source = sources_[part - plan.parts().begin()]) {
      source->write(index - part->first, out);
      out.resize(out.view().find('\t', start));
    } else {
      out << part->listed[index - part->first];
    }
    out << "\t?\tgen=suite part=" << part->name << " seed=" << plan.seed() << " i=" << index
        << part->tags;
    end_record(out, start, index, max_line_);
  }

 private:
  std::shared_ptr<const OrderedPlan> shared_;
  std::uint64_t max_line_;
  std::vector<std::unique_ptr<Generator>> sources_;  // this thread's own, part by part
};

}  // namespace
}  // namespace tenua::suite

namespace tenua {

std::unique_ptr<Generator> make_suite(std::string_view /*name*/, const GeneratorOptions& options) {
  return std::make_unique<suite::Suite>(std::make_shared<suite::OrderedPlan>(options),
                                        options.max_line);
}

}  // namespace tenua
