// A homogeneous system of linear Diophantine equations, and the minimal solutions from which all
// its others are summed. Nothing here knows of terms.
#pragma once

#include <functional>

#include "unify/normal/graph.hpp"

namespace tenua::modulo {

// The unknowns from `variables` on stand for terms that cannot be split, so only solutions in which
// they are 0 or 1 are of use. Those from `first_ground` on also exclude each other.
struct Matrix {
  explicit Matrix(Probe& probe) : coefficients(probe.memory()) {}
  [[nodiscard]] std::span<const std::int64_t> column(std::uint32_t index) const {
    return std::span(coefficients).subspan(std::size_t{index} * rows, rows);
  }

  std::uint32_t rows = 0;
  std::uint32_t columns = 0;
  std::uint32_t variables = 0;
  std::uint32_t first_ground = 0;
  Vector<std::int64_t> coefficients;  // column by column
};

// A list of solutions, each of which has only its entries that are not 0.
class Basis {
 public:
  struct Entry {
    std::uint32_t column;
    std::uint32_t value;
  };

  explicit Basis(Probe& probe) : entries_(probe.memory()), ends_(probe.memory()) {}

  [[nodiscard]] std::uint32_t size() const { return size_of(ends_); }
  std::span<const Entry> operator[](std::uint32_t element) const {
    return {entries_.data() + (element == 0 ? 0 : ends_[element - 1]),
            entries_.data() + ends_[element]};
  }
  void clear() {
    entries_.clear();
    ends_.clear();
  }
  void add(Entry entry) { entries_.push_back(entry); }
  void end_element() { ends_.push_back(size_of(entries_)); }

 private:
  Vector<Entry> entries_;
  Vector<std::uint32_t> ends_;
};

// Contejean and Devie (1994), in their version with a stack. A vector grows from 0 by one unit at a
// time, and only in a direction that leads its defect back towards 0. A direction that an elder
// sibling will take is frozen, so no vector is met twice, and a solution is met before all that are
// greater.
class HilbertSolver {
 public:
  // Whether two unknowns that cannot be split may both be 1.
  using MayMeet = std::function<bool(std::uint32_t, std::uint32_t)>;

  explicit HilbertSolver(Probe& probe) : probe_(probe) {}
  void solve(const Matrix& matrix, const MayMeet& may_meet, Basis& basis);

 private:
  struct Frame {
    std::uint32_t column;  // the step that led here
    std::uint32_t first;   // in directions_
  };
  struct Unknown {
    std::uint32_t value = 0;
    std::uint32_t last_use = none;
    bool is_frozen = true;
  };
  struct Use {
    std::uint32_t element;
    std::uint32_t value;
    std::uint32_t earlier;
  };

  void raise(std::uint32_t column);
  void lower(std::uint32_t column);
  bool exceeds_a_solution(std::uint32_t column);
  void record();
  void add_directions(const MayMeet& may_meet);

  Probe& probe_;
  const Matrix* matrix_ = nullptr;
  std::size_t shortest_ = 0;  // the least sum of the entries of a solution so far
  Basis found_{probe_};
  Vector<Unknown> unknowns_{probe_.memory()};
  Vector<std::uint32_t> support_{probe_.memory()};
  Vector<std::int64_t> defect_{probe_.memory()};
  Vector<std::uint32_t> directions_{probe_.memory()};
  Vector<Frame> frames_{probe_.memory()};
  Vector<Use> uses_{probe_.memory()};  // for each column, a list of the solutions that have it
};

}  // namespace tenua::modulo
