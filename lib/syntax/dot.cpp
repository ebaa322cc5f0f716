// Argument edges decide the layout, in argument order, with the roots side by side at the top. The
// pointers are drawn over that, so a dag looks the same whatever an algorithm has added to it.
#include "syntax/dot.hpp"

#include <algorithm>
#include <map>
#include <string>
#include <vector>

#include "syntax/unicode.hpp"

namespace tenua {
namespace {

// Graphviz refuses a string of more than 16 KiB.
constexpr std::size_t longest_name = 60;
constexpr std::size_t longest_title = 400;

// A quoted string in which no character means anything to Graphviz.
void write_string(std::string_view text, std::size_t longest, Text& out) {
  out << '"';
  for (const char byte : excerpt(text, longest)) {
    if (byte == '"' || byte == '\\') out << '\\';
    out << (byte == '&' ? std::string_view("&amp;") : std::string_view(&byte, 1));
  }
  out << '"';
}

class Drawing {
 public:
  Drawing(const Terms& terms, Text& out)
      : terms_(terms),
        out_(out),
        has_cell_(terms.cell_count()),
        has_variable_(terms.variable_count()) {}

  void note(Term term, std::string_view text) { notes_[id(term)] = text; }

  // The nodes and argument edges of the term that are not there yet. `is_made` is for a term that
  // an algorithm has built.
  void add_term(Term root, bool is_made) {
    for (Term term = root; term < terms_.next(root);) {
      if (has_cell_[term]) {
        term = terms_.next(term);
        continue;
      }
      has_cell_[term] = true;
      add_node(term, is_made);
      add_arguments(term++, is_made);
    }
  }

  // A made term hangs below the variable that points to it, unless `leaves_layout`.
  void add_pointer(const Pointer& pointer, bool leaves_layout) {
    out_ << "  " << id(pointer.from) << " -> " << id(pointer.to)
         << " [style=dashed, color=\"#c2410c\", fontcolor=\"#c2410c\"";
    if (leaves_layout) out_ << ", constraint=false";
    if (!pointer.label.empty()) write_string(pointer.label, longest_name, out_ << ", label=");
    out_ << "];\n";
  }

  [[nodiscard]] bool has(Term term) const {
    return terms_.is_variable(term) ? has_variable_[terms_.variable(term)] : has_cell_[term];
  }

  [[nodiscard]] std::string id(Term term) const {
    return terms_.is_variable(term) ? "v" + std::to_string(terms_.variable(term))
                                    : "n" + std::to_string(term);
  }

 private:
  void add_node(Term term, bool is_made) {
    const bool is_variable = terms_.is_variable(term);
    if (is_variable && has(term)) return;
    const bool is_tuple = !is_variable && terms_.name(term) == tuple_name;
    std::string label(is_tuple ? "( )" : excerpt(terms_.spelling(terms_.name(term)), longest_name));
    if (const auto note = notes_.find(id(term)); note != notes_.end()) {
      label += " (" + note->second + ")";
    }
    write_string(label, longest_title, out_ << "  " << id(term) << " [label=");
    if (is_variable) {
      has_variable_[terms_.variable(term)] = true;
      out_ << ", shape=box, style=\"rounded,filled\", fillcolor=\"#dbeafe\"";
    } else if (is_made) {
      out_ << ", color=\"#c2410c\"";
    }
    out_ << "];\n";
  }

  // Shared variables make edges cross, so their order on the page cannot be trusted: number them.
  void add_arguments(Term term, bool is_made) {
    std::uint32_t position = 0;
    for (const Term argument : terms_.arguments(term)) {
      out_ << "  " << id(term) << " -> " << id(argument);
      if (is_made) out_ << " [color=\"#c2410c\"]";
      if (terms_.arity(term) > 1) out_ << " [label=\" " << ++position << "\"]";
      out_ << ";\n";
    }
  }

  const Terms& terms_;
  Text& out_;
  std::vector<bool> has_cell_;
  std::vector<bool> has_variable_;
  std::map<std::string, std::string> notes_;
};

}  // namespace

void write_dot(const Terms& terms, std::span<const Term> roots, std::span<const Pointer> pointers,
               std::string_view title, Text& out) {
  write_string(title, longest_title, out << "digraph {\n  label=");
  out << ";\n"
         "  graph [labelloc=t, fontname=Helvetica, ordering=out, ranksep=0.35];\n"
         "  node [fontname=Helvetica, width=0.4, height=0.35, margin=0.04];\n"
         "  edge [fontname=Helvetica, fontsize=10, fontcolor=gray40, arrowsize=0.6];\n";
  Drawing drawing(terms, out);
  for (const Pointer& pointer : pointers) {
    if (pointer.to == no_term) drawing.note(pointer.from, pointer.label);
  }
  for (const Term root : roots) drawing.add_term(root, false);
  for (const Pointer& pointer : pointers) {
    if (pointer.to == no_term) continue;
    drawing.add_term(pointer.from, true);
    drawing.add_term(pointer.to, true);
    drawing.add_pointer(pointer, true);
  }
  out << "}\n";
}

}  // namespace tenua
