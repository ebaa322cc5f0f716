#include "stream/output.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <charconv>
#include <filesystem>
#include <random>

#include "stream/io_error.hpp"

namespace tenua {
namespace {

namespace fs = std::filesystem;

constexpr mode_t anyone = 0666;  // less the umask

// Whether the path is an entry in a process's table of descriptors, such as /proc/self/fd/3.
bool is_descriptor(const fs::path& path) {
  std::error_code error;
  const fs::path folder = fs::canonical(fs::absolute(path, error).parent_path(), error);
  return folder == "/dev/fd" ||
         (folder.filename() == "fd" && folder.string().starts_with("/proc/"));
}

// It stops at a descriptor, which only looks like a link to the file behind it.
fs::path followed(fs::path path) {
  constexpr int most_links = 40;
  std::error_code error;
  for (int link = 0; link < most_links && fs::is_symlink(path, error) && !is_descriptor(path);
       ++link) {
    path = path.parent_path() / fs::read_symlink(path, error);
  }
  return path;
}

// A copy of an inherited descriptor shares its position, so nothing around it is overwritten.
// Another process's can only be appended to. Returns -1, with errno, on failure.
int open_descriptor(const fs::path& path) {
  std::error_code error;
  const auto is_in = [&](const char* table) {
    return fs::equivalent(fs::absolute(path, error).parent_path(), table, error);
  };
  if (!is_in("/dev/fd") && !is_in("/proc/self/fd") && !is_in("/proc/thread-self/fd")) {
    return open(path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC);
  }
  const std::string name = path.filename();
  int number = -1;
  const char* end = std::from_chars(name.data(), name.data() + name.size(), number).ptr;
  // One that closes on exec cannot have been inherited: it is a file of this process's own.
  if (*end != '\0' || fcntl(number, F_GETFD) != 0 ||
      (fcntl(number, F_GETFL) & O_ACCMODE) == O_RDONLY) {
    errno = EBADF;
    return -1;
  }
  return fcntl(number, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
}

std::string name_beside(const fs::path& target) {
  return target.parent_path() / fmt::format(".tenua-{}-{:08x}", getpid(), std::random_device()());
}

}  // namespace

Output::Output(std::string path) : path_(std::move(path)) {
  if (path_.empty() || path_ == "-" || path_ == "/dev/stdout") {
    path_ = "standard output";
    return;
  }
  struct stat old {};
  const bool exists = stat(path_.c_str(), &old) == 0;
  if (const fs::path target = followed(path_); is_descriptor(target)) {
    descriptor_ = open_descriptor(target);
  } else if (exists && !S_ISREG(old.st_mode)) {  // a device or a pipe cannot be replaced
    descriptor_ = open(path_.c_str(), O_WRONLY | O_CLOEXEC);
  } else if (exists && access(path_.c_str(), W_OK) != 0) {
    fail();
  } else {
    open_replacement();
  }
  if (descriptor_ < 0) fail();
  is_open_ = true;
  if (exists && !target_.empty()) fchmod(descriptor_, old.st_mode & 0777U);
}

void Output::open_replacement() {
  const fs::path target = followed(path_);
  target_ = target;
#ifdef O_TMPFILE
  // A file without a name leaves nothing behind, even if the process is killed.
  if (access("/proc/self/fd", X_OK) == 0) {
    const fs::path folder = target.has_parent_path() ? target.parent_path() : ".";
    descriptor_ = open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, anyone);
    if (descriptor_ >= 0) return;
  }
#endif
  temporary_ = name_beside(target);
  descriptor_ = open(temporary_.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, anyone);
}

Output::~Output() {
  if (is_open_) close(descriptor_);
  if (!temporary_.empty()) unlink(temporary_.c_str());
}

void Output::fail() const {
  const int error = errno;
  if (error == EPIPE) throw ClosedPipe();
  throw IoError("cannot write " + path_, error);
}

void Output::write(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
    if (written >= 0) {
      bytes.remove_prefix(static_cast<std::size_t>(written));
    } else if (errno == EAGAIN) {
      pollfd writable{descriptor_, POLLOUT, 0};
      poll(&writable, 1, -1);
    } else if (errno != EINTR) {
      fail();
    }
  }
}

void Output::commit() {
  if (!is_open_) return;
  if (!target_.empty() && temporary_.empty()) {
    temporary_ = name_beside(target_);
    const std::string self = fmt::format("/proc/self/fd/{}", descriptor_);
    if (linkat(AT_FDCWD, self.c_str(), AT_FDCWD, temporary_.c_str(), AT_SYMLINK_FOLLOW) != 0) {
      fail();
    }
  }
  is_open_ = false;
  if (close(descriptor_) != 0) fail();
  if (!target_.empty() && rename(temporary_.c_str(), target_.c_str()) != 0) fail();
  temporary_.clear();
}

bool Output::replaces(const std::string& path) const {
  std::error_code error;
  return !target_.empty() && fs::equivalent(target_, path, error);
}

bool Output::has_target_of(const Output& other) const {
  std::error_code error;
  const auto resolved = [&](const std::string& path) {
    return fs::weakly_canonical(fs::absolute(path, error), error);
  };
  return !target_.empty() && !other.target_.empty() && resolved(target_) == resolved(other.target_);
}

}  // namespace tenua
