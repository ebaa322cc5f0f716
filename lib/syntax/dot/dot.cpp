// The roots stand side by side at the top. Pointers take part in the layout like argument edges, so
// a variable sits above what it is bound to, and a solved dag reads downwards as the unified term.
#include "syntax/dot/dot.hpp"

#include <algorithm>
#include <map>
#include <string>
#include <vector>

#include "syntax/unicode.hpp"

namespace tenua {
namespace {

constexpr std::string_view accent = "\"#c2410c\"";

// A quoted string in which no character means anything to Graphviz. It is cut short, since Graphviz
// refuses a long one.
void write_string(std::string_view text, Text& out) {
  constexpr std::size_t longest = 100;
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

  void add_roots(std::span<const Term> roots) {
    for (const Term root : roots) {
      add_term(root, false);
      room_ += 4 * std::uint64_t{terms_.size(root)};
    }
    // A variable may lie below another root, so it finds its own place.
    const auto is_variable = [&](Term root) { return terms_.is_variable(root); };
    if (roots.size() < 2 || std::any_of(roots.begin(), roots.end(), is_variable)) return;
    out_ << "  {rank=min; " << id(roots.front());
    for (const Term root : roots.subspan(1)) out_ << " -> " << id(root);
    out_ << " [style=invis]}\n";
  }

  void add_pointer(const Pointer& pointer) {
    add_end(pointer.from);
    add_end(pointer.to);
    out_ << "  " << id(pointer.from) << " -> " << id(pointer.to)
         << " [style=dashed, color=" << accent << ", fontcolor=" << accent;
    if (!pointer.label.empty()) write_string(" " + pointer.label, out_ << ", label=");
    out_ << "];\n";
  }

 private:
  [[nodiscard]] std::string id(Term term) const {
    return terms_.is_variable(term) ? "v" + std::to_string(terms_.variable(term))
                                    : "n" + std::to_string(term);
  }

  // The trees that an algorithm has built can be exponential. Those that do not fit are one node.
  void add_end(Term term) {
    if (has_cell_[term]) return;
    if (terms_.size(term) == 1 || terms_.size(term) <= room_) {
      room_ -= terms_.size(term) - 1;
      add_term(term, true);
      return;
    }
    has_cell_[term] = true;
    out_ << "  " << id(term) << " [label=\"" << terms_.size(term)
         << " symbols\", shape=house, color=" << accent << "];\n";
  }

  // The nodes and argument edges that are not there yet.
  void add_term(Term root, bool is_built) {
    for (Term term = root; term < terms_.next(root);) {
      if (has_cell_[term]) {
        term = terms_.next(term);
        continue;
      }
      has_cell_[term] = true;
      add_node(term, is_built);
      add_arguments(term++, is_built);
    }
  }

  void add_node(Term term, bool is_built) {
    const bool is_variable = terms_.is_variable(term);
    if (is_variable && has_variable_[terms_.variable(term)]) return;
    const auto note = notes_.find(id(term));
    std::string label = note != notes_.end() ? note->second + ": " : "";
    label += terms_.name(term) == tuple_name ? "< >" : terms_.spelling(terms_.name(term));
    write_string(label, out_ << "  " << id(term) << " [label=");
    if (is_variable) {
      has_variable_[terms_.variable(term)] = true;
      out_ << R"(, shape=box, style="rounded,filled", fillcolor="#dbeafe")";
    } else if (is_built) {
      out_ << ", color=" << accent;
    }
    out_ << (terms_.arity(term) > 1 ? ", ordering=out];\n" : "];\n");
  }

  // Edges to shared variables cross, so their order on the page is not enough: they are numbered.
  void add_arguments(Term term, bool is_built) {
    std::uint32_t position = 0;
    for (const Term argument : terms_.arguments(term)) {
      out_ << "  " << id(term) << " -> " << id(argument);
      if (is_built) out_ << " [color=" << accent << ']';
      if (terms_.arity(term) > 1) out_ << " [label=\" " << ++position << "\"]";
      out_ << ";\n";
    }
  }

  const Terms& terms_;
  Text& out_;
  std::vector<bool> has_cell_;
  std::vector<bool> has_variable_;
  std::map<std::string, std::string> notes_;
  std::uint64_t room_ = 10'000;  // for nodes outside the roots' terms
};

}  // namespace

void write_dot(const Terms& terms, std::span<const Term> roots, std::span<const Pointer> pointers,
               std::string_view title, Text& out) {
  write_string(title, out << "digraph {\n  label=");
  out << ";\n"
         "  graph [labelloc=t, fontname=Helvetica, ranksep=0.35];\n"
         "  node [fontname=Helvetica, width=0.4, height=0.35, margin=0.04];\n"
         "  edge [fontname=Helvetica, fontsize=10, fontcolor=gray40, arrowsize=0.6];\n";
  Drawing drawing(terms, out);
  for (const Pointer& pointer : pointers) {
    if (pointer.to == no_term) drawing.note(pointer.from, pointer.label);
  }
  drawing.add_roots(roots);
  for (const Pointer& pointer : pointers) {
    if (pointer.to != no_term) drawing.add_pointer(pointer);
  }
  out << "}\n";
}

}  // namespace tenua
