// The pairs that a prover would try on TPTP problems.
//
// Within a problem, terms are grouped by their top symbol, and a group stands for each of its left
// terms against each of its right ones. So the pairs, whose number is quadratic, are never held:
// a pair's number leads to its group, and within that to its two terms.
#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <optional>

#include "generate/generator.hpp"
#include "generate/line_limit.hpp"
#include "generate/random.hpp"
#include "generate/term_printer.hpp"
#include "generate/theories/theory_writer.hpp"
#include "generate/tptp/laws.hpp"
#include "generate/tptp/loader.hpp"

namespace tenua::tptp {
namespace {

struct Occurrence {
  std::uint32_t term;
  std::uint32_t clause;
};

struct Group {
  std::vector<Occurrence> left;
  std::vector<Occurrence> right;
  std::size_t problem = 0;
  std::uint64_t first = 0;  // the number of its first pair

  [[nodiscard]] std::uint64_t count() const { return left.size() * right.size(); }
};

using Groups = std::map<std::pair<std::uint32_t, std::uint32_t>, Group>;

Group& group_of(const Node& node, Groups& groups) { return groups[{node.name, node.arity}]; }

Groups resolution_groups(const ClauseSet& clauses) {
  Groups groups;
  for (const auto [atom, clause, is_positive] : clauses.literals) {
    Group& group = group_of(clauses.nodes[atom], groups);
    (is_positive ? group.left : group.right).push_back({atom, clause});
  }
  return groups;
}

Groups superposition_groups(const ClauseSet& clauses) {
  const std::vector<Node>& nodes = clauses.nodes;
  Groups groups;
  for (const auto [atom, clause, is_positive] : clauses.literals) {
    const bool rewrites = is_positive && nodes[atom].name == ClauseSet::equality;
    for (std::uint32_t term = atom + 1; term < atom + nodes[atom].size; ++term) {
      if (nodes[term].is_variable) continue;
      Group& group = group_of(nodes[term], groups);
      const bool is_side = term == atom + 1 || term == atom + 1 + nodes[atom + 1].size;
      if (rewrites && is_side) group.left.push_back({term, clause});
      group.right.push_back({term, clause});
    }
  }
  return groups;
}

// As in any tag, and so are the colon and comma that join the parts of `src`.
std::string escaped(std::string_view name) {
  std::string result;
  for (const char byte : name) {
    if (byte > ' ' && byte <= '~' && byte != '%' && byte != ':' && byte != ',') {
      result += byte;
    } else {
      result += fmt::format("%{:02X}", static_cast<unsigned char>(byte));
    }
  }
  return result;
}

Groups groups_of(const ClauseSet& clauses, bool wants_superposition) {
  return wants_superposition ? superposition_groups(clauses) : resolution_groups(clauses);
}

void warn(const TptpOptions& options, const std::string& message) {
  if (options.warn) options.warn(message);
}

Theory declarable_laws(const std::string& path, const ClauseSet& clauses,
                       const GeneratorOptions& options) {
  FoundLaws found = find_laws(clauses, options.is_matching);
  if (found.theory.empty() && found.remarks.empty()) {
    found.remarks.emplace_back(
        "no axiom says that a function is commutative, so nothing is declared");
  }
  for (const std::string& remark : found.remarks) {
    warn(options.tptp, fmt::format("{}: {}", path == "-" ? "<stdin>" : path, remark));
  }
  return found.theory;
}

struct LoadedProblem {
  std::string file;
  ClauseSet clauses;
  Theory theory;  // found in its axioms
};

struct Workload {
  std::vector<LoadedProblem> problems;
  std::vector<Group> groups;
  std::uint64_t count = 0;

  void add(const std::string& path, const GeneratorOptions& options) {
    ClauseSet clauses = load_problem(path, options.tptp.library);
    for (std::string& name : clauses.clause_names) name = escaped(name);
    for (auto& [symbol, group] : groups_of(clauses, options.tptp.wants_superposition)) {
      if (group.count() == 0) continue;
      group.problem = problems.size();
      group.first = std::exchange(count, count + group.count());
      groups.push_back(std::move(group));
    }
    Theory theory = options.theory == "auto" ? declarable_laws(path, clauses, options) : Theory();
    problems.push_back(
        {escaped(path.substr(path.rfind('/') + 1)), std::move(clauses), std::move(theory)});
  }

  [[nodiscard]] std::string explain_emptiness(bool wants_superposition) const {
    std::uint64_t others = 0;
    for (const LoadedProblem& problem : problems) {
      for (const auto& entry : groups_of(problem.clauses, !wants_superposition)) {
        others += entry.second.count();
      }
    }
    if (others == 0) return "the input gives no pairs";
    return fmt::format("the input gives no pairs; --pairs {} gives {}",
                       wants_superposition ? "resolution" : "superposition", others);
  }
};

// A permutation of the numbers below `count`, so a sample repeats no pair. A Feistel network
// permutes the next power of 4, and is applied again while its result is out of range.
std::uint64_t shuffled(std::uint64_t index, std::uint64_t count, std::uint64_t seed) {
  constexpr std::uint64_t rounds = 4;
  const auto half = static_cast<unsigned>(std::bit_width(count) + 1) / 2;
  const std::uint64_t mask = (std::uint64_t{1} << half) - 1;
  do {
    for (std::uint64_t round = 0; round < rounds; ++round) {
      const std::uint64_t low = index & mask;
      index = low << half | ((index >> half ^ random_bits(seed, low, round)) & mask);
    }
  } while (index >= count);
  return index;
}

class Tptp final : public CopyableGenerator<Tptp> {
 public:
  Tptp(std::shared_ptr<const Workload> workload, const GeneratorOptions& options)
      : workload_(std::move(workload)),
        seed_(options.seed),
        max_line_(options.max_line),
        is_sampled_(options.tptp.is_sampled),
        writes_matching_(options.is_matching && options.theory == "auto") {}

  [[nodiscard]] std::uint64_t count() const override { return workload_->count; }
  [[nodiscard]] double line_bytes() const override { return 200; }

  void write(std::uint64_t index, Text& out) override {
    const std::uint64_t number = is_sampled_ ? shuffled(index, count(), seed_) : index;
    const Group& group =
        *(std::ranges::upper_bound(workload_->groups, number, {}, &Group::first) - 1);
    const Occurrence left = group.left[(number - group.first) / group.right.size()];
    const Occurrence right = group.right[(number - group.first) % group.right.size()];
    const auto& [file, clauses, theory] = workload_->problems[group.problem];
    const std::size_t start = out.size();
    TermPrinter printer(out);
    write_term(clauses, left.term, 'x', printer);
    write_term(clauses, right.term, 'y', printer.equals());
    if (!theory.empty() || writes_matching_) declare_in_place(theory, start, out);
    out << "\t?\tgen=tptp src=" << file << ':' << clauses.clause_names[left.clause] << ','
        << clauses.clause_names[right.clause];
    if (is_sampled_) out << " seed=" << seed_;
    out << " i=" << index;
    end_record(out, start, index, max_line_);
  }

 private:
  void declare_in_place(const Theory& theory, std::size_t start, Text& out) {
    if (!writer_ || writer_->theory() != theory) writer_.emplace(theory, writes_matching_);
    const std::string plain(out.view().substr(start));
    out.resize(start);
    writer_->write_as_named(plain, out);
  }

  void write_term(const ClauseSet& clauses, std::uint32_t root, char letter, TermPrinter& printer) {
    for (std::uint32_t term = root; term < root + clauses.nodes[root].size; ++term) {
      const Node& node = clauses.nodes[term];
      if (node.is_variable) {
        printer.leaf(letter, node.name + 1);
      } else if (node.arity == 0) {
        printer.leaf(clauses.tokens[node.name]);
      } else {
        printer.open(clauses.tokens[node.name]);
        ends_.push_back(term + node.size);
      }
      for (; !ends_.empty() && ends_.back() == term + 1; ends_.pop_back()) printer.close();
    }
  }

  std::shared_ptr<const Workload> workload_;
  std::uint64_t seed_;
  std::uint64_t max_line_;
  bool is_sampled_;
  bool writes_matching_;
  std::optional<TheoryWriter> writer_;
  std::vector<std::uint32_t> ends_;
};

}  // namespace
}  // namespace tenua::tptp

namespace tenua {

std::unique_ptr<Generator> make_tptp(std::string_view /*name*/, const GeneratorOptions& options) {
  auto workload = std::make_shared<tptp::Workload>();
  for (const std::string& path : options.tptp.files) {
    try {
      workload->add(path, options);
    } catch (const tptp::LoadError& error) {
      if (!options.tptp.bad_file) throw;
      options.tptp.bad_file(error.what());
    }
  }
  if (workload->count == 0 && !workload->problems.empty()) {
    tptp::warn(options.tptp, workload->explain_emptiness(options.tptp.wants_superposition));
  }
  return std::make_unique<tptp::Tptp>(std::move(workload), options);
}

}  // namespace tenua
