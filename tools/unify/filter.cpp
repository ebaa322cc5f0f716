// A user's function in the place of a built-in algorithm.
#include "tenua/filter.hpp"

#include <filesystem>
#include <stdexcept>

#include "run/builtin.hpp"
#include "unify/clock.hpp"
#include "unify/run.hpp"

namespace tenua {
namespace {

class OwnUnifier final : public Unifier {
 public:
  explicit OwnUnifier(UnifyFunction function) : function_(std::move(function)) {}

  Outcome unify(Problem& problem, Substitution& unifier) override {
    unifier.reset(problem.own_variables());
    return call(problem, unifier);
  }

  Outcome unify(Problem& problem, Substitution& unifier, std::int64_t& core_ns) override {
    unifier.reset(problem.own_variables());
    const std::int64_t start = now_ns();
    const Outcome outcome = call(problem, unifier);
    core_ns = now_ns() - start;
    return outcome;
  }

  Outcome watch(Problem& /*problem*/, Substitution& /*unifier*/, Watch& /*watch*/) override {
    throw std::logic_error("a user's function has no steps to count");
  }

  [[nodiscard]] std::uint64_t used_bytes() const override { return 0; }

 private:
  Outcome call(Problem& problem, Substitution& unifier) {
    try {
      return function_(problem, unifier);
    } catch (const std::bad_alloc&) {
      return Outcome::limit;
    } catch (...) {
      return Outcome::crash;
    }
  }

  UnifyFunction function_;
};

}  // namespace

int run_filter(int argc, const char* const* argv, const std::string& name,
               const UnifyFunction& function) {
  const auto make = [&](const UnifierOptions& /*options*/) {
    return std::make_unique<OwnUnifier>(function);
  };
  const std::string program = argc > 0 ? std::filesystem::path(argv[0]).filename().string() : name;
  return tools::run_unify(program, argc, argv, own_entry(name, make));
}

}  // namespace tenua
