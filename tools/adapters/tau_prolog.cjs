// Tau Prolog as an outside unifier: the function behind its unify_with_occurs_check/2.
//
// Its engine applies the result once to the goals that remain, so that is read as explicit. It
// recurses on a term's depth, as this file does, so a pair too deep for the stack gives LIMIT.
"use strict";

const SURELY_SHALLOW = 2000; // characters of a request
const NUMBER = /^-?\d/;

let pl;
try {
  pl = require(require.resolve("tau-prolog", { paths: [process.cwd()] }));
} catch (error) {
  if (error.code !== "MODULE_NOT_FOUND") throw error;
  console.error("tau-prolog is not installed (in this folder: npm install tau-prolog@0.3.4)");
  process.exit(127);
}

// A number is written back as it came, since JavaScript would print 1.0 as 1.
function built(term) {
  if (typeof term === "string") return new pl.type.Var("V" + term);
  const [name, ...parts] = term;
  if (parts.length > 0 || !NUMBER.test(name)) return new pl.type.Term(name, parts.map(built));
  return Object.assign(new pl.type.Num(Number(name), name.includes(".")), { spelling: name });
}

function plain(term) {
  if (pl.type.is_variable(term)) return term.id.slice(1);
  return pl.type.is_number(term) ? [term.spelling] : [term.id, ...term.args.map(plain)];
}

function reply(line) {
  if (line.startsWith("{")) return "CRASH this unifier knows no laws or matching";
  const [left, right] = JSON.parse(line).map(built);
  const start = process.hrtime.bigint();
  const result = pl.unify(left, right, true);
  const ns = Number(process.hrtime.bigint() - start);
  if (result === null) return JSON.stringify({ fail: true, ns });
  const bindings = Object.entries(result.links).map(([id, term]) => [id.slice(1), plain(term)]);
  return JSON.stringify({ mgu: Object.fromEntries(bindings), ns });
}

require("node:readline").createInterface({ input: process.stdin }).on("line", (line) => {
  let answer;
  try {
    answer = reply(line);
  } catch (error) {
    const isTooDeep = error instanceof RangeError && line.length > SURELY_SHALLOW;
    answer = isTooDeep ? "LIMIT" : `CRASH ${error}`.replace(/\s+/g, " ");
  }
  process.stdout.write(answer + "\n");
});
