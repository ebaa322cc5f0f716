// A unifier to test with TENUA. Put your own in place of the one here, and run:
//
//	go build unifier.go && tenua-test ./unifier
//
// It speaks --exec-syntax tenua, as in f(x, a) = f(b, y). A panic is answered with CRASH. Go cannot
// recover from a stack overflow, so then the program dies, and is started again.
package main

import (
	"bufio"
	"fmt"
	"math"
	"os"
	"runtime/debug"
	"sort"
	"strings"
	"syscall"
)

// ---- Your part ----

// A Term is a variable, or a symbol with its arguments.
type Term struct {
	Name       string
	IsVariable bool
	Arguments  []*Term
}

// Bindings maps variables' names to values, which may hold variables that are bound in turn.
type Bindings map[string]*Term

// unify returns a most general unifier, and whether there is one.
func unify(left, right *Term) (Bindings, bool) {
	bindings := Bindings{}
	return bindings, bindings.solve(left, right)
}

func (b Bindings) resolve(term *Term) *Term {
	for term.IsVariable && b[term.Name] != nil {
		term = b[term.Name]
	}
	return term
}

func (b Bindings) occurs(variable string, term *Term) bool {
	term = b.resolve(term)
	for _, argument := range term.Arguments {
		if b.occurs(variable, argument) {
			return true
		}
	}
	return term.IsVariable && term.Name == variable
}

func (b Bindings) solve(left, right *Term) bool {
	left, right = b.resolve(left), b.resolve(right)
	if right.IsVariable {
		left, right = right, left
	}
	if left.IsVariable {
		if right.IsVariable && left.Name == right.Name {
			return true
		}
		if b.occurs(left.Name, right) {
			return false
		}
		b[left.Name] = right
		return true
	}
	if left.Name != right.Name || len(left.Arguments) != len(right.Arguments) {
		return false
	}
	for i, argument := range left.Arguments {
		if !b.solve(argument, right.Arguments[i]) {
			return false
		}
	}
	return true
}

// ---- The plumbing: a problem a line in, an answer a line out ----

// readTerm returns the first term of the text, and what follows it.
func readTerm(text string) (*Term, string) {
	text = strings.TrimLeft(text, "(, =")
	end := strings.IndexAny(text, "(), ")
	if end <= 0 {
		panic("expected a term")
	}
	name, text := text[:end], text[end:]
	term := &Term{Name: name, IsVariable: name[0] >= 'u' && strings.Trim(name[1:], "0123456789") == ""}
	if text[0] != '(' {
		return term, text
	}
	for text[0] != ')' {
		var argument *Term
		argument, text = readTerm(text)
		term.Arguments = append(term.Arguments, argument)
	}
	return term, text[1:]
}

func (t *Term) write(out *strings.Builder) {
	out.WriteString(t.Name)
	separator := "("
	for _, argument := range t.Arguments {
		out.WriteString(separator)
		argument.write(out)
		separator = ", "
	}
	if len(t.Arguments) > 0 {
		out.WriteString(")")
	}
}

// Write {x <- a, y <- b} instead if your values are meant to hold no bound variables.
func (b Bindings) String() string {
	var parts []string
	for variable, term := range b {
		var out strings.Builder
		term.write(&out)
		parts = append(parts, variable+" <- "+out.String())
	}
	sort.Strings(parts) // a map's order differs from run to run
	return "[" + strings.Join(parts, "; ") + "]"
}

func cpuNanoseconds() int64 {
	var usage syscall.Rusage
	if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
		panic(err)
	}
	return usage.Utime.Nano() + usage.Stime.Nano()
}

func reply(line string) (answer string) {
	defer func() {
		if err := recover(); err != nil {
			answer = strings.ReplaceAll(fmt.Sprint("CRASH panic: ", err), "\n", " ")
		}
	}()
	if strings.ContainsAny(line, "[|<") {
		panic("this template knows no lists, laws or matching")
	}
	left, rest := readTerm(line + " ")
	right, _ := readTerm(rest)
	start := cpuNanoseconds()
	bindings, unified := unify(left, right)
	ns := cpuNanoseconds() - start
	if !unified {
		return fmt.Sprintf("FAIL\tns=%d", ns)
	}
	return fmt.Sprintf("%s\tns=%d", bindings.String(), ns)
}

func main() {
	replies := os.Stdout
	os.Stdout = os.Stderr // so that you may print while debugging
	input := bufio.NewScanner(os.Stdin)
	input.Buffer(nil, math.MaxInt)
	for input.Scan() {
		// Room for a deep pair, while an endless recursion on a small one ends soon.
		debug.SetMaxStack(1<<20 + 1024*len(input.Bytes()))
		fmt.Fprintln(replies, reply(input.Text()))
	}
}
