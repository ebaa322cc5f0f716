// The pairs that a prover would try on TPTP problems.
//
// Within a problem, terms are grouped by their top symbol, and a group stands for each of its left
// terms against each of its right ones. So the pairs, whose number is quadratic, are never held:
// a pair's number leads to its group, and within that to its two terms.
#include <fmt/format.h>

#include <algorithm>
#include <bit>

#include "generate/generator.hpp"
#include "generate/line_limit.hpp"
#include "generate/random.hpp"
#include "generate/term_printer.hpp"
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

struct Workload {
  std::vector<std::pair<std::string, ClauseSet>> problems;
  std::vector<Group> groups;
  std::uint64_t count = 0;

  void add(const std::string& path, const TptpOptions& options) {
    ClauseSet clauses = load_problem(path, options.library);
    for (std::string& name : clauses.clause_names) name = escaped(name);
    Groups own =
        options.wants_superposition ? superposition_groups(clauses) : resolution_groups(clauses);
    for (auto& [symbol, group] : own) {
      if (group.left.empty() || group.right.empty()) continue;
      group.problem = problems.size();
      group.first = std::exchange(count, count + group.left.size() * group.right.size());
      groups.push_back(std::move(group));
    }
    problems.emplace_back(escaped(path.substr(path.rfind('/') + 1)), std::move(clauses));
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
        is_sampled_(options.tptp.is_sampled) {}

  [[nodiscard]] std::uint64_t count() const override { return workload_->count; }
  [[nodiscard]] double line_bytes() const override { return 200; }

  void write(std::uint64_t index, Text& out) override {
    const std::uint64_t number = is_sampled_ ? shuffled(index, count(), seed_) : index;
    const Group& group =
        *(std::ranges::upper_bound(workload_->groups, number, {}, &Group::first) - 1);
    const Occurrence left = group.left[(number - group.first) / group.right.size()];
    const Occurrence right = group.right[(number - group.first) % group.right.size()];
    const auto& [file, clauses] = workload_->problems[group.problem];
    const std::size_t start = out.size();
    TermPrinter printer(out);
    write_term(clauses, left.term, 'x', printer);
    write_term(clauses, right.term, 'y', printer.equals());
    out << "\t?\tgen=tptp src=" << file << ':' << clauses.clause_names[left.clause] << ','
        << clauses.clause_names[right.clause];
    if (is_sampled_) out << " seed=" << seed_;
    out << " i=" << index;
    end_record(out, start, index, max_line_);
  }

 private:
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
  std::vector<std::uint32_t> ends_;
};

}  // namespace
}  // namespace tenua::tptp

namespace tenua {

std::unique_ptr<Generator> make_tptp(std::string_view /*name*/, const GeneratorOptions& options) {
  auto workload = std::make_shared<tptp::Workload>();
  for (const std::string& path : options.tptp.files) {
    try {
      workload->add(path, options.tptp);
    } catch (const tptp::LoadError& error) {
      if (!options.tptp.bad_file) throw;
      options.tptp.bad_file(error.what());
    }
  }
  return std::make_unique<tptp::Tptp>(std::move(workload), options);
}

}  // namespace tenua
