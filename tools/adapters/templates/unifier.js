// An adapter to copy. Put your own unifier in place of the one here, and run:
//
//   tenua-gen suite | tenua-unify --exec 'node unifier.js' --exec-syntax json | tenua-check -q
//
// A variable is a string. Any other term is an array: its symbol, then its arguments.
"use strict";

const isVariable = (term) => typeof term === "string";

function resolve(term, bindings) {
  while (isVariable(term) && bindings.has(term)) term = bindings.get(term);
  return term;
}

function occurs(variable, term, bindings) {
  term = resolve(term, bindings);
  if (isVariable(term)) return term === variable;
  return term.slice(1).some((argument) => occurs(variable, argument, bindings));
}

function unify(first, second) {
  const bindings = new Map();
  const pairs = [[first, second]];
  while (pairs.length > 0) {
    let [left, right] = pairs.pop().map((term) => resolve(term, bindings));
    if (isVariable(right)) [left, right] = [right, left];
    if (left === right) continue;
    if (isVariable(left)) {
      if (occurs(left, right, bindings)) return null;
      bindings.set(left, right);
    } else if (left[0] === right[0] && left.length === right.length) {
      for (let i = 1; i < left.length; i++) pairs.push([left[i], right[i]]);
    } else {
      return null;
    }
  }
  return bindings;
}

// The adapter. Say "mgu" for "bindings" if your right sides hold no bound variables.
import("node:readline").then((readline) => {
  readline.createInterface({ input: process.stdin }).on("line", (line) => {
    const answer = unify(...JSON.parse(line));
    console.log(JSON.stringify(answer ? { bindings: Object.fromEntries(answer) } : { fail: true }));
  });
});
