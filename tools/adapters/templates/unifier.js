// A unifier to test with TENUA. Put your own in place of the one here, and run:
//
//   tenua-test node unifier.js
//
// It speaks --exec-syntax json. A variable is a string. Any other term is an array: its symbol,
// then its arguments. So f(x, a) is ["f", "x", ["a"]].
"use strict";

// ---- Your part ----

const isVariable = (term) => typeof term === "string";

function resolve(term, bindings) {
  while (isVariable(term) && bindings.has(term)) term = bindings.get(term);
  return term;
}

function occurs(variable, start, bindings) {
  const terms = [start];
  while (terms.length > 0) {
    const term = resolve(terms.pop(), bindings);
    if (term === variable) return true;
    if (!isVariable(term)) for (const argument of term.slice(1)) terms.push(argument);
  }
  return false;
}

// A most general unifier as a Map, or null. A value may hold variables that are bound in turn.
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

// Say "mgu" if your values are meant to hold no bound variables. That is then checked too.
const FORM = "bindings";

// ---- The plumbing: a problem a line in, an answer a line out ----

// JSON.stringify overflows the stack on a deep term.
function termText(start) {
  const [comma, close] = [Symbol(","), Symbol("]")];
  const waiting = [start];
  let text = "";
  while (waiting.length > 0) {
    const item = waiting.pop();
    if (Array.isArray(item)) {
      text += "[" + JSON.stringify(item[0]);
      waiting.push(close);
      for (let i = item.length - 1; i > 0; i--) waiting.push(item[i], comma);
    } else {
      text += typeof item === "symbol" ? item.description : JSON.stringify(item);
    }
  }
  return text;
}

function reply(line) {
  if (line.startsWith("{")) throw new Error("this template knows no laws or matching");
  const [left, right] = JSON.parse(line);
  const start = process.cpuUsage();
  const bindings = unify(left, right);
  const { user, system } = process.cpuUsage(start);
  const ns = (user + system) * 1000;
  if (!bindings) return `{"fail":true,"ns":${ns}}`;
  const members = [...bindings].map(([name, term]) => `"${name}":${termText(term)}`);
  return `{"${FORM}":{${members}},"ns":${ns}}`;
}

console.log = console.error; // so that you may log while debugging

// Unlike require(), this works both in a module and in a script.
import("node:readline").then((readline) => {
  readline.createInterface({ input: process.stdin }).on("line", (line) => {
    let answer;
    try {
      answer = reply(line);
    } catch (error) {
      console.error(error);
      answer = `CRASH ${error}`.replace(/\s+/g, " ");
    }
    process.stdout.write(answer + "\n");
  });
});
