// The one template parameter through which counts, traces and limits reach an algorithm.
//
// An algorithm calls step() for each elementary operation: a node visited or copied, a link
// followed, a list cell scanned. It calls poll() often enough that no more than linear work lies
// between two calls, takes its memory from vector(), and writes its trace inside
// `if (probe.tracing())`. For TimedProbe, counting and tracing compile to nothing.
#pragma once

#include <atomic>
#include <cstdint>
#include <exception>
#include <limits>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "tenua/term.hpp"

namespace tenua {

class OutOfTime : public std::exception {};
class OutOfMemory : public std::exception {};

// Where an algorithm writes its trace.
class Trace {
 public:
  virtual ~Trace() = default;
  // One line, without the leading "# ".
  virtual void line(std::string_view text) = 0;
  // The term in the problem's notation, cut short if it is long.
  virtual std::string show(Term term) = 0;
  // Once it is, further lines are dropped, and need not be composed.
  [[nodiscard]] virtual bool is_full() const = 0;
};

// The limits of one algorithm's work space.
struct Limits {
  const std::atomic<bool>* is_late = nullptr;  // set from outside when the time is up
  std::uint64_t max_bytes = std::numeric_limits<std::uint64_t>::max();
  std::uint64_t used_bytes = 0;

  void require(std::uint64_t more_bytes) const {
    if (used_bytes + more_bytes > max_bytes) throw OutOfMemory();
  }
};

// Charges a container's memory to the limits.
template <class T>
class Metered {
 public:
  using value_type = T;

  explicit Metered(Limits& limits) : limits_(&limits) {}
  template <class U>
  Metered(const Metered<U>& other) : limits_(&other.limits()) {}  // NOLINT(*-explicit-*)

  T* allocate(std::size_t count) {
    limits_->require(count * element_bytes);
    T* block = std::allocator<T>().allocate(count);
    limits_->used_bytes += count * element_bytes;
    return block;
  }
  void deallocate(T* block, std::size_t count) {
    limits_->used_bytes -= count * element_bytes;
    std::allocator<T>().deallocate(block, count);
  }
  [[nodiscard]] Limits& limits() const { return *limits_; }
  bool operator==(const Metered&) const = default;

 private:
  static constexpr std::size_t element_bytes = sizeof(T);  // NOLINT(bugprone-sizeof-expression)
  Limits* limits_;
};

template <class T>
using Vector = std::vector<T, Metered<T>>;

class ProbeBase {
 public:
  explicit ProbeBase(Limits& limits) : limits_(limits), is_late_(*limits.is_late) {}

  // For a member: `Vector<Term> stack_{probe_.memory()};`
  [[nodiscard]] Metered<char> memory() const { return Metered<char>(limits_); }
  // To be called before adding that many cells to the arena. Growing it may hold it twice.
  void will_add(const Terms& terms, std::uint64_t cells) const {
    limits_.require(2 * sizeof(detail::Cell) * (terms.cell_count() + cells));
  }
  void poll() const {
    if (is_late_.load(std::memory_order_relaxed)) throw OutOfTime();
  }

 private:
  Limits& limits_;
  const std::atomic<bool>& is_late_;
};

class TimedProbe : public ProbeBase {
 public:
  using ProbeBase::ProbeBase;
  static void step(std::uint64_t /*count*/ = 1) {}
  static constexpr bool tracing() { return false; }
  [[noreturn]] static Trace& trace() { std::terminate(); }
};

class WatchedProbe : public ProbeBase {
 public:
  using ProbeBase::ProbeBase;
  void step(std::uint64_t count = 1) { steps_ += count; }
  [[nodiscard]] bool tracing() const { return trace_ != nullptr && !trace_->is_full(); }
  [[nodiscard]] Trace& trace() const { return *trace_; }

  void start(Trace* trace) {
    steps_ = 0;
    trace_ = trace;
  }
  [[nodiscard]] std::uint64_t steps() const { return steps_; }

 private:
  std::uint64_t steps_ = 0;
  Trace* trace_ = nullptr;
};

}  // namespace tenua
