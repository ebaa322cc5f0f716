#!/usr/bin/env bats
# shellcheck disable=SC2016 # dollar signs are TPTP's
load common

pairs() { tenua-gen tptp "$@" | cut -f1; }
sources() { tenua-gen tptp "$@" | sed 's/.*src=[^:]*:\([^ ]*\).*/\1/' | paste -sd' '; }

# refused TEXT MESSAGE
refused() {
  local errors status=0
  printf '%b' "$1" >bad.p
  errors=$(tenua-gen tptp bad.p 2>&1 >out) || status=$?
  same "$status" 2 && contains "$errors" "$2" && [ ! -s out ]
}

@test "resolution: each positive atom against each negative one, renamed apart" {
  cat >own.p <<'END'
% A comment, /* and
cnf(base, axiom, even(zero)).
/* another,
   with cnf(not, a, clause). */
cnf('a step', axiom, (~ even(N) | even(s(s(N)))), file('x.p', [a, b(1)]), [note]).
cnf(3, negated_conjecture, ~(even(X, X)) | X != Y | f(Y) = a | $false | ~ $false).
END
  same "$(tenua-gen tptp own.p)" "\
equal(f(x2), a) = equal(y1, y2)$TAB?${TAB}gen=tptp src=own.p:3,3 i=0
even(zero) = even(y1)$TAB?${TAB}gen=tptp src=own.p:base,a%20step i=1
even(s(s(x1))) = even(y1)$TAB?${TAB}gen=tptp src=own.p:a%20step,a%20step i=2"
  same "$(pairs - <own.p)" "$(pairs own.p)"
}

@test "superposition: sides of positive equations against subterms" {
  echo 'cnf(unit, axiom, m(e, X) = X). cnf(goal, axiom, m(m(a, Y), e) != a | p(m(e))).' >own.p
  same "$(pairs own.p --pairs superposition)" "m(e, x1) = m(e, y1)
m(e, x1) = m(m(a, y1), e)
m(e, x1) = m(a, y1)"
}

@test "names of every kind keep their meaning" {
  cat >own.p <<'END'
cnf(a, axiom, 'P'(x, y1('abc'), 'it\'s', "an \"object\"", +07, -2, 1/3, 15E-1, $sum(A, $$b), 'X', mod)).
cnf(b, axiom, ~ 'P'(A, B, C, D, E, F, G, H, I, J, K)).
END
  same "$(tenua-gen tptp own.p | tenua-unify --answer-only)" "\
{y1 <- 'x', y2 <- 'y1'(abc), y3 <- 'it\\'s', y4 <- \"an \\\"object\\\"\", y5 <- 7, y6 <- -2, \
y7 <- '1/3', y8 <- 1.5, y9 <- '\$sum'(x1, '\$\$b'), y10 <- 'X', y11 <- (mod)}"
}

@test "includes are found beside the file and under TPTP, selected, and read once" {
  mkdir -p problems/near library/Axioms
  echo "cnf(one, axiom, p(a)). cnf(two, axiom, p(b)). include('Axioms/more.ax')." >library/Axioms/far.ax
  echo "cnf(three, axiom, p(c))." >library/Axioms/more.ax
  echo "include('Axioms/far.ax', [three, one]). cnf(near, axiom, p(d))." >problems/near/n.ax
  echo "include('near/n.ax'). include('near/n.ax'). cnf(g, axiom, ~p(X))." >problems/own.p
  same "$(TPTP=library sources problems/own.p)" "one,g three,g near,g"
  TPTP='' run -2 tenua-gen tptp problems/own.p
  contains "$output" "problems/near/n.ax:1:1: cannot find 'Axioms/far.ax' beside this file; set TPTP"
  refused "include('library/Axioms/more.ax', [four])." "has no formula named 'four'"
  echo "include('bad.p')." >back.ax
  refused "include('back.ax')." "back.ax:1:1: the includes form a cycle"
}

@test "an error has its place, and the other files are still used" {
  refused 'cnf(a, axiom, p(a)).\ncnf(b, axiom, p(a b)).' "bad.p:2:19: expected ',' or ')', found 'b'"
  refused 'cnf(a, axiom, p & q).' "bad.p:1:17: expected '|' or the end of the clause"
  refused 'cnf(a, axiom, ~(p | q)).' "a clause negates only single atoms"
  refused 'cnf(a, axiom, X).' "a term that is no atom"
  refused 'cnf(a, axiom, p)' "expected '.', found the end of the file"
  refused "cnf(a, axiom, 'p).\n" "bad.p:1:15: expected ' to end this name"
  refused "cnf(a, axiom, 'p\033')." "expected printable UTF-8"
  refused '/* cnf' "expected */"
  refused 'fof(a, axiom, (p).' "bad.p:1:18: expected ')'"
  refused 'thf(a, axiom, p).' "expected a first-order formula"
  refused '\037\213' "gunzip"
  echo 'cnf(a, axiom, p | ~p).' >good.p
  run -2 --separate-stderr pairs bad.p missing.p . /dev/zero good.p
  same "$output" "p = p"
}

@test "files are separate problems, and one without pairs gets a warning" {
  echo 'cnf(a, axiom, p).' >one.p
  echo 'cnf(a, axiom, ~p).' >other.p
  run -0 tenua-gen tptp one.p other.p
  same "$output" "tenua-gen: warning: the input gives no pairs"
}

@test "-n samples without repeats" {
  for i in {1..20}; do echo "cnf(c$i, axiom, p(a$i) | ~p(b$i))."; done >own.p
  same "$(pairs own.p -n 1000 | sort)" "$(pairs own.p | sort)"
  same "$(pairs own.p -n 30 | sort -u | wc -l)" 30
  [ "$(pairs own.p -n 30 | cut -d= -f1 | sort -u | wc -l)" -gt 10 ]
  [ "$(pairs own.p -n 30)" != "$(pairs own.p -n 30 --seed 1)" ]
}

@test "a term a million deep is read" {
  tenua-gen deep 1000000 | cut -f1 | sed 's/x/X/; s/^/cnf(a, axiom, /; s/ = / | ~/; s/$/)./' >own.p
  pairs own.p | cmp - <(tenua-gen deep 1000000 | cut -f1 | sed s/x/x1/)
}

@test "formulas go through eprover, whatever the file is called" {
  echo 'fof(mortal, axiom, ![X]: (man(X) => mortal(X))). fof(unused, axiom, man(zeus)).' >men.ax
  file='-$(touch marker) a.p'
  echo "include('men.ax', [mortal]). cnf(s, axiom, man(socrates)).
        fof(goal, conjecture, mortal(socrates))." >"./$file"
  same "$(pairs -- "$file" | sort)" "man(socrates) = man(y1)
mortal(x1) = mortal(socrates)"
  [ ! -e marker ]
  echo 'tff(t, type, p: $int > $o). tff(a, axiom, ![X: $int]: (p(3) => p(X))).' >typed.p
  same "$(pairs typed.p)" "p(x1) = p(3)"
  refused '% one\n\nfof(a, axiom, p).\n\nfof(b, axiom,\n p & & q).' "bad.p:6: eprover refuses this"
}

@test "without eprover, a message says to install it" {
  echo 'fof(a, axiom, p).' >own.p
  run -2 env PATH=/nonexistent "$BUILD/bin/tenua-gen" tptp own.p
  contains "$output" "own.p:1:1: this formula is no clause"
  contains "$output" "apt install eprover"
}
