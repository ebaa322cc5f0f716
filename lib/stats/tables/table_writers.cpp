#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "stats/tables/latex_text.hpp"
#include "stats/tables/table.hpp"
#include "syntax/unicode.hpp"

namespace tenua::stats {
namespace {

using Fields = std::vector<std::string>;
using Escape = std::string (*)(std::string_view);

// The headings and then the rows, escaped and padded to their columns' widths.
std::vector<Fields> lay_out(const Table& table, Escape escape, std::size_t least_width = 0) {
  std::vector<Fields> grid(1);
  for (const Column& column : table.columns) grid[0].push_back(column.heading);
  grid.insert(grid.end(), table.rows.begin(), table.rows.end());
  for (std::size_t index = 0; index < table.columns.size(); ++index) {
    const bool is_text = table.columns[index].is_text;
    std::size_t width = least_width;
    for (Fields& row : grid) {
      row[index] = row[index].empty() && !is_text ? "-" : escape(row[index]);
      width = std::max(width, width_of(row[index]));
    }
    for (Fields& row : grid) {
      row[index].insert(is_text ? row[index].size() : 0, width - width_of(row[index]), ' ');
    }
  }
  return grid;
}

bool starts_group(const Table& table, std::size_t grid_row) {
  return grid_row > 1 && std::binary_search(table.breaks.begin(), table.breaks.end(), grid_row - 1);
}

std::string markdown_text(std::string_view text) {
  constexpr std::string_view special = "\\`*_[]<>|&~$#!@^{}";
  std::string escaped;
  for (const char byte : one_line(text)) {
    if (special.find(byte) != std::string_view::npos) escaped += '\\';
    escaped += byte;
  }
  return escaped;
}

// A spreadsheet runs a field that starts like a formula, even in quotes. An apostrophe stops that.
std::string csv_text(std::string_view text) {
  std::string line = one_line(text);
  const std::size_t start = line.find_first_not_of(' ');
  if (start != std::string::npos && line.find_first_of("=+-@", start) == start) line.insert(0, "'");
  if (line.find_first_of(",\"; ") == std::string::npos) return line;
  std::string quoted = "\"";
  for (const char byte : line) quoted.append(byte == '"' ? 2 : 1, byte);
  return quoted + '"';
}

}  // namespace

std::string write_text(std::span<const Table> tables) {
  std::string text;
  for (const Table& table : tables) {
    if (!text.empty()) text += '\n';
    text += one_line(table.title) + '\n';
    for (const std::string& sentence : table.lead) text += one_line(sentence) + '\n';
    const std::vector<Fields> grid = lay_out(table, one_line);
    for (std::size_t row = 0; row < grid.size(); ++row) {
      if (row == 0 || starts_group(table, row)) text += '\n';
      text += fmt::format("{}", fmt::join(grid[row], "  "));
      text.erase(text.find_last_not_of(' ') + 1);
      text += '\n';
    }
    if (!table.notes.empty()) text += '\n';
    for (const std::string& sentence : table.notes) text += one_line(sentence) + '\n';
  }
  return text;
}

std::string write_markdown(std::span<const Table> tables) {
  constexpr std::size_t least_width = 3;
  std::string text;
  for (const Table& table : tables) {
    text += fmt::format("{}### {}\n\n", text.empty() ? "" : "\n", markdown_text(table.title));
    for (const std::string& sentence : table.lead) text += markdown_text(sentence) + "\n\n";
    std::vector<Fields> grid = lay_out(table, markdown_text, least_width);
    Fields rule;
    for (std::size_t index = 0; index < table.columns.size(); ++index) {
      rule.push_back(std::string(width_of(grid[0][index]) - 1, '-') +
                     (table.columns[index].is_text ? '-' : ':'));
    }
    grid.insert(grid.begin() + 1, rule);
    for (const Fields& row : grid) text += fmt::format("| {} |\n", fmt::join(row, " | "));
    for (const std::string& sentence : table.notes) text += '\n' + markdown_text(sentence) + '\n';
  }
  return text;
}

std::string write_latex(std::span<const Table> tables) {
  std::string text;
  const auto paragraphs = [&](const Fields& sentences) {
    for (const std::string& one : sentences) text += "\\noindent " + latex_text(one) + "\\par\n";
  };
  for (const Table& table : tables) {
    text += fmt::format("{}\\noindent\\textbf{{{}}}\\par\n", text.empty() ? "" : "\n\\bigskip\n",
                        latex_text(table.title));
    paragraphs(table.lead);
    text += "\\noindent\\begin{tabular}{";
    for (const Column& column : table.columns) text += column.is_text ? 'l' : 'r';
    text += "}\n";
    const std::vector<Fields> grid = lay_out(table, latex_text);
    for (std::size_t row = 0; row < grid.size(); ++row) {
      if (row < 2 || starts_group(table, row)) text += "\\hline\n";
      text += fmt::format("{} \\\\\n", fmt::join(grid[row], " & "));
    }
    text += "\\hline\n\\end{tabular}\\par\n";
    paragraphs(table.notes);
  }
  return latex_definitions(text) + text;
}

std::string write_csv(const Table& table) {
  Fields fields;
  for (const Column& column : table.columns) fields.push_back(csv_text(column.heading));
  std::string text = fmt::format("{}\n", fmt::join(fields, ","));
  for (const Fields& row : table.rows) {
    for (std::size_t index = 0; index < row.size(); ++index) {
      fields[index] = table.columns[index].is_text ? csv_text(row[index]) : row[index];
    }
    text += fmt::format("{}\n", fmt::join(fields, ","));
  }
  return text;
}

std::string json_string(std::string_view text) {
  constexpr char32_t last_short_code = 0xffff;
  std::string quoted = "\"";
  while (!text.empty()) {
    const auto [code, length] = decode(text, 0);
    if (length == 0) {
      quoted += fmt::format("\\\\x{:02x}", static_cast<unsigned char>(text[0]));
    } else if ((code < ' ' || is_control(code)) && code <= last_short_code) {
      quoted += fmt::format("\\u{:04x}", static_cast<unsigned>(code));
    } else {
      quoted.append(code == '"' || code == '\\' ? "\\" : "").append(text, 0, length);
    }
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return quoted + '"';
}

std::string write_json(const Table& table) {
  Fields objects;
  for (const Fields& row : table.rows) {
    Fields members;
    for (std::size_t index = 0; index < row.size(); ++index) {
      const Column& column = table.columns[index];
      const std::string value = column.is_text ? json_string(row[index]) : row[index];
      members.push_back(json_string(column.heading) + ": " + (row[index].empty() ? "null" : value));
    }
    objects.push_back(fmt::format("    {{{}}}", fmt::join(members, ", ")));
  }
  return objects.empty() ? "[]" : fmt::format("[\n{}\n  ]", fmt::join(objects, ",\n"));
}

}  // namespace tenua::stats
