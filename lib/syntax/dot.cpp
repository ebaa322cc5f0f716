#include "syntax/dot.hpp"

#include <vector>

namespace tenua {
namespace {

// A label in which no character means anything to Graphviz.
void write_label(std::string_view text, Text& out) {
  out << "label=\"";
  for (const char byte : text) {
    if (byte == '"' || byte == '\\') out << '\\';
    out << (byte == '&' ? std::string_view("&amp;") : std::string_view(&byte, 1));
  }
  out << '"';
}

void write_node(const Terms& terms, Term term, Text& out) {
  if (terms.is_variable(term)) {
    out << 'v' << terms.variable(term);
  } else {
    out << 'n' << term;
  }
}

}  // namespace

void write_dot(const Terms& terms, std::span<const Term> roots, std::span<const Pointer> pointers,
               std::string_view title, Text& out) {
  std::vector<bool> is_shown(terms.cell_count());
  const auto show = [&](Term root) {
    for (Term term = root; term < terms.next(root) && !is_shown[term]; ++term)
      is_shown[term] = true;
  };
  for (const Term root : roots) show(root);
  for (const Pointer& pointer : pointers) {
    show(pointer.from);
    show(pointer.to);
  }
  write_label(title, out << "digraph {\n  ordering=out;\n  ");
  out << ";\n";
  for (Term term = 0; term < terms.cell_count(); ++term) {
    if (!is_shown[term]) continue;
    write_node(terms, term, out << "  ");
    write_label(terms.spelling(terms.name(term)), out << " [");
    out << (terms.is_variable(term) ? ", shape=box];\n" : "];\n");
    for (const Term argument : terms.arguments(term)) {
      write_node(terms, term, out << "  ");
      write_node(terms, argument, out << " -> ");
      out << ";\n";
    }
  }
  for (const Pointer& pointer : pointers) {
    write_node(terms, pointer.from, out << "  ");
    write_node(terms, pointer.to, out << " -> ");
    write_label(pointer.label, out << " [style=dashed, constraint=false, ");
    out << "];\n";
  }
  out << "}\n";
}

}  // namespace tenua
