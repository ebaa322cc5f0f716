// Standard output, or a file that is replaced only once its new contents are whole. A device, a
// pipe or a descriptor, such as /dev/stderr or /dev/fd/3, is written to as it is.
#pragma once

#include <string>
#include <string_view>

namespace tenua {

class Output {
 public:
  // An empty path or "-" is standard output. Everything here throws IoError or ClosedPipe.
  explicit Output(std::string path = {});
  ~Output();
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;

  // Unbuffered: hand it large pieces.
  void write(std::string_view bytes);
  // Puts the file in place. Without this call, the old file stays and no new one appears.
  void commit();
  // Whether commit() would replace that file, under whatever name.
  [[nodiscard]] bool replaces(const std::string& path) const;
  // Whether both would replace one file, which need not exist yet.
  [[nodiscard]] bool has_target_of(const Output& other) const;

 private:
  void open_replacement();
  [[noreturn]] void fail() const;

  std::string path_;
  std::string target_;     // the file to replace; empty when writing straight to path_
  std::string temporary_;  // the replacement's name, once it has one
  int descriptor_ = 1;
  bool is_open_ = false;
};

}  // namespace tenua
