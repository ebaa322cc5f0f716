// Tables, and the five formats that they are written in. A table holds plain text, and each format
// escapes all of it, so no name from the input can become markup or a formula.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace tenua::stats {

struct Column {
  std::string heading;
  bool is_text = false;  // else figures: set to the right, and unquoted in CSV and JSON
};

struct Table {
  std::string title;
  std::vector<std::string> lead;  // sentences above the table
  std::vector<Column> columns;
  std::vector<std::vector<std::string>> rows;  // an empty field has no value
  std::vector<std::size_t> breaks;             // the rows that start a new group
  std::vector<std::string> notes;              // sentences below it

  // Drops the columns in which no row has a value.
  void drop_empty_columns();
};

// For people.
std::string write_text(std::span<const Table> tables);
std::string write_markdown(std::span<const Table> tables);
std::string write_latex(std::span<const Table> tables);

// For programs. These leave out the title, the lead and the notes.
std::string write_csv(const Table& table);
// An array with an object for each row.
std::string write_json(const Table& table);
std::string json_string(std::string_view text);

// In the columns of a terminal.
std::size_t width_of(std::string_view text);
// The text with each control character and stray byte as an escape, tabs too.
std::string one_line(std::string_view text);

// Figures for programs. Each is empty unless the value is finite. An estimate has six digits,
// since its last ones differ from one maths library to the next.
std::string exact_figure(double value);
std::string estimated_figure(double value);

// Figures for people, to three digits. Each is empty for NaN.
std::string show_number(double value);
std::string show_time(double ns);
std::string show_share(double part, double whole);
std::string show_unless_zero(std::uint64_t count);
// Such as "1 pair" and "2 pairs".
std::string show_count(std::uint64_t count, std::string_view noun);

}  // namespace tenua::stats
