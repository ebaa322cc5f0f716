#include "check/equational/budget.hpp"

#include <ctime>

namespace tenua::verify {

void Budget::start(double seconds, std::uint64_t bytes) {
  seconds_ = seconds;
  bytes_ = bytes;
  work_ = 0;
  deadline_.reset();
}

void Budget::read_clock() {
  work_ = 0;
  if (seconds_ <= 0) return;
  timespec clock{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &clock);
  const double now = static_cast<double>(clock.tv_sec) + 1e-9 * static_cast<double>(clock.tv_nsec);
  if (!deadline_) deadline_ = now + seconds_;
  if (now > *deadline_) throw Exhausted{Resource::time};
}

}  // namespace tenua::verify
