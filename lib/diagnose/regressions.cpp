#include "diagnose/regressions.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <fstream>
#include <sstream>

#include "stream/output.hpp"

namespace tenua::diagnose {
namespace {

class ProblemCollector final : public LineWorker {
 public:
  explicit ProblemCollector(const RecordOptions& options) : record_(options) {}

  void process(std::string_view line, LineContext& context) override {
    if (record_.read(line, &context)) problems.emplace_back(record_.problem_text());
  }

  std::vector<std::string> problems;

 private:
  Record record_;
};

std::string contents_of(const std::string& path) {
  if (!std::filesystem::exists(path)) return "";
  const std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error(fmt::format("{}: cannot read it", path));
  std::ostringstream contents;
  contents << file.rdbuf();
  std::string text = contents.str();
  if (text.find('\0') != std::string::npos) {
    throw std::runtime_error(
        fmt::format("{}: cannot add to it, since it is not plain UTF-8", path));
  }
  if (!text.empty() && text.back() != '\n') text += '\n';
  return text;
}

}  // namespace

std::vector<std::string> read_regressions(const std::string& path, const RecordOptions& options,
                                          Listener& listener) {
  if (!std::filesystem::exists(path)) return {};
  ProblemCollector collector(options);
  LineOptions lines;
  lines.sources = {Source{path}};
  lines.passes_comments = false;
  Output unused;
  process_lines(lines, std::array<LineWorker*, 1>{&collector}, unused, listener);
  return std::move(collector.problems);
}

std::size_t add_regressions(const std::string& path, const std::vector<std::string>& known,
                            const std::vector<Fault>& faults) {
  std::string lines;
  std::size_t added = 0;
  for (const Fault& fault : faults) {
    std::vector<std::string> pairs = fault.history;
    pairs.push_back(fault.example.problem);
    if (std::search(known.begin(), known.end(), pairs.begin(), pairs.end()) != known.end())
      continue;
    for (const std::string& pair : pairs) lines += pair + '\n';
    added += pairs.size();
  }
  if (added == 0) return 0;
  const std::string before = contents_of(path);
  Output output(path);
  output.write(before + lines);
  output.commit();
  return added;
}

}  // namespace tenua::diagnose
