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

@test "valid but rare forms are read, with or without formulas beside them" {
  echo 'cnf(in, axiom, p(a)). cnf(out, axiom, p(b)).' | tee more.ax >plain
  cat >own.p <<'END'
include('more.ax', [in], space). include(plain, [], 'a space').
cnf(r, axiom-foo(a, [b]), ((~(p(c))))). cnf(s, corollary-1, ~p(d)).
tcf(t, axiom, ![X: $i]: (![Y: list($int)]: ![Z]: (~p(f(X, Y, Z)) | $false))).
END
  expected=$'p(a) = p(c)\np(a) = p(d)\np(a) = p(f(y1, y2, y3))'
  same "$(pairs own.p)" "$expected"
  echo 'fof(f, axiom-foo(a), q, introduced(a, [$fof(p & q)], [])).' >>own.p
  same "$(pairs own.p | sort)" "$expected"
}

@test "numbers unify only if they are equal, whether or not E sees them" {
  # answer LEFT RIGHT
  answer() {
    for language in cnf fof tff; do
      echo "$language(a, axiom, p($1)). $language(b, axiom, ~p($2))." | tenua-gen tptp - | tenua-unify --answer-only
    done | paste -sd' '
  }
  for two in '0.0000001 0.0000002' '0.1 0.10000000000000000000001' '1e-400 2e-400' '1e400 -1e400' '1 1.0' \
    '123456789012345678901234567890 123456789012345678901234567891' '1/3 -1/3' '1 "1"' "1 '1'"; do
    same "$(answer "${two% *}" "${two#* }")" 'CLASH CLASH CLASH'
  done
  for two in '0.0000001 1E-7' '1e400 10.0e+399' '2/4 +1/2' '-0.0 0e5' '-0 +0' "a 'a'"; do
    same "$(answer "${two% *}" "${two#* }")" '{} {} {}'
  done
}

@test "arithmetic and polymorphism: symbols are free, and type arguments are arguments" {
  cat >sums.p <<'END'
tff(f_type, type, f: $int > $real).
tff(a, axiom, ![X: $int, Y: $real]: ($less($sum(X, 1), 2) => $greater($sum(f(X), Y), 0.0000005))).
tff(b, conjecture, ?[X: $int]: (~$less(X, $uminus(-3)) | $greater($to_real(X), 1/3))).
END
  same "$(pairs sums.p | sort)" "\
'\$greater'('\$sum'(f(x1), x2), 5.0e-07) = '\$greater'('\$to_real'(y1), '1/3')
'\$less'(x1, '\$uminus'(-3)) = '\$less'('\$sum'(y1, 1), 2)"
  cat >lists.p <<'END'
tff(list, type, list: $tType > $tType).
tff(nil, type, (nil: !>[A: $tType]: list(A))).
tff(cons, type, cons: !>[A: $tType]: ((A * list(A)) > list(A))).
tff(in, type, 'is in': !>[A: $tType]: ((A * list(A)) > $o)).
tff(head, axiom, ![A: $tType, X: A, Xs: list(A)]: 'is in'(A, X, cons(A, X, Xs))).
tff(goal, conjecture, 'is in'(list($int), nil($int), nil(list($int)))).
END
  same "$(pairs lists.p)" \
    "'is in'(x1, x2, cons(x1, x2, x3)) = 'is in'(list('\$int'), nil('\$int'), nil(list('\$int')))"
  echo 'fof(a, axiom, p(a) & p(tenua_symbol_0, b) & ~p(tenua_symbol_1) & ![X]: ~p(X, X)).' >arities.p
  same "$(pairs arities.p | sort)" $'p(a) = p(tenua_symbol_1)\np(tenua_symbol_0, b) = p(y1, y1)'
}

@test "\$ite and \$let stand for terms and for formulas" {
  # against FORMULA: its positive atoms of p.
  against() {
    echo "tff(p, type, p: \$int > \$o). tff(q, type, q: \$o). tff(a, axiom, $1). cnf(b, axiom, ~p(X))." |
      pairs - | sed -n 's/ = p(y1)$//p' | sort -u | paste -sd' '
  }
  same "$(against '![X: $int]: p($ite($less(X, 0), $uminus(X), 1))')" "p('\$uminus'(x1)) p(1)"
  same "$(against '~$ite(q, ~p(1) & $ite(q, ~p(2), ~p(3)), ![X: $int]: p(X))')" 'p(1) p(2) p(3)'
  same "$(against '$let(c: $o, c := (q & ~p(1)), c => $let(c: $int, c := 2, p($sum(c, 3))))')" "p('\$sum'(x1, 3)) p(1)"
  same "$(against '$let(c: $int, c := 2, q => $less(c, 3)) & p(c)')" 'p(c)'
  same "$(against '$let_tf(c = 2, $ite_f(q, p(c), p($ite_t($is_int(c), 3, 4))))')" 'p(3) p(4) p(x1)'
}

@test "what E cannot read is said to be its limit, at its line" {
  refused 'tff(t, type,\n t: $tType).\ntff(a, axiom, ![X:\n t]:\n p([X, 1])).' 'bad.p:5: eprover refuses this'
  refused 'tff(a, axiom, p([1])).' "the limit is E's"
  refused 'tff(a, axiom, p(1) $less(1, 2)).' "just read ''\$less''"
}

@test "no pairs: the other inference is suggested if it has some" {
  echo 'cnf(unit, axiom, m(e, X) = X).' >own.p
  run -0 tenua-gen tptp own.p
  same "$output" "tenua-gen: warning: the input gives no pairs; --pairs superposition gives 1"
  echo 'cnf(a, axiom, p | ~p).' >own.p
  contains "$(tenua-gen tptp own.p --pairs superposition 2>&1)" '--pairs resolution gives 1'
}

@test "--theory auto declares what the axioms say, and no more" {
  # laws EQUATIONS...
  laws() {
    printf 'cnf(a, axiom, %s).\n' "$@" 'p | ~p' | tenua-gen tptp - --theory auto 2>errors | cut -f1 | tail -1 |
      sed 's/ *\(|-.*\|p = p\)//'
  }
  swap='f(X, Y) = f(Y, X)'
  same "$(laws "$swap")" 'c(f)'
  same "$(laws 'f(A, f(B, C)) = f(f(A, B), C)' "$swap" "'G'(B, A) = 'G'(A, B)")" "ac(f), c('G')"
  same "$(laws "$swap" 'f(X, f(Y, Z)) = f(Y, f(X, Z))')" 'ac(f)'
  for weaker in 'f(X, f(Y, Z)) = f(f(Z, Y), X)' 'f(X, f(X, Z)) = f(f(X, X), Z)' 'f(X, g(Y, Z)) = f(g(X, Y), Z)' \
    'f(X, f(Y, Z)) = f(f(X, Y), W)' 'f(X, f(Y, a)) = f(f(X, Y), a)'; do
    same "$(laws "$swap" "$weaker")" 'c(f)'
  done
  for other in "$swap | q" 'f(X, Y) != f(Y, X)' 'f(a, b) = f(b, a)' 'f(X, Y) = f(X, Y)' 'f(X, Y) = g(Y, X)' 'X = Y'; do
    same "$(laws "$other")" ''
    contains "$(cat errors)" 'nothing is declared'
  done
  same "$(laws 'f(f(X, Y), Z) = f(X, f(Y, Z))')" ''
  contains "$(cat errors)" 'f stays free: it is associative but not commutative'
  same "$(laws "$swap" 'q(f(a, b, c))')$(laws "$swap" 'f(a, b)')$(laws "${swap//f/equal}")" ''
  contains "$(cat errors)" 'equal stays free'
}

@test "--theory auto: each problem has its own laws, in formulas too, and with --match" {
  echo 'fof(c, axiom, ![X, Y]: m(X, Y) = m(Y, X)). fof(p, axiom, p(m(a, b)) & ![X]: ~p(m(b, X))).' >c.p
  echo 'cnf(a, axiom, m(m(X, Y), Z) = m(X, m(Y, Z))). cnf(p, axiom, p(m(X, Y)) | ~p(m(a, m(b, c)))).' >a.p
  same "$(pairs c.p a.p --theory auto)" "c(m) |- p(m(a, b)) = p(m(b, y1))
p(m(x1, x2)) = p(m(a, m(b, c)))"
  same "$(pairs a.p --theory auto --match)" 'a(m) |- p(m(x1, x2)) <=? p(m(a, b, c))'
  same "$(tenua-gen tptp c.p --theory auto | cut -f3)" "$(tenua-gen tptp c.p | cut -f3)"
}
