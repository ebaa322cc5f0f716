// A unifier to test with TENUA. Put your own in place of the one here, and run:
//
//   rustc -O unifier.rs && tenua-test ./unifier
//
// It speaks --exec-syntax tenua, as in f(x, a) = f(b, y). Debug with eprintln!, since standard
// output is for answers. A panic is answered with CRASH. Rust cannot catch a stack overflow, so
// then the program dies, and is started again.
use std::collections::HashMap;
use std::io::{self, BufRead};
use std::time::Instant;
use std::{fmt, panic, thread};

// ---- Your part ----

enum Term {
    Var(String),
    App(String, Vec<Term>),
}

type Bindings<'a> = HashMap<&'a str, &'a Term>;

fn resolve<'a>(mut term: &'a Term, bindings: &Bindings<'a>) -> &'a Term {
    while let Term::Var(name) = term {
        match bindings.get(name.as_str()) {
            Some(value) => term = value,
            None => break,
        }
    }
    term
}

fn occurs<'a>(variable: &str, term: &'a Term, bindings: &Bindings<'a>) -> bool {
    match resolve(term, bindings) {
        Term::Var(name) => name == variable,
        Term::App(_, arguments) => arguments.iter().any(|t| occurs(variable, t, bindings)),
    }
}

/// A most general unifier, if any. A value may hold variables that are bound in turn.
fn unify<'a>(left: &'a Term, right: &'a Term) -> Option<Bindings<'a>> {
    let mut bindings = Bindings::new();
    let mut pairs = vec![(left, right)];
    while let Some((left, right)) = pairs.pop() {
        match (resolve(left, &bindings), resolve(right, &bindings)) {
            (Term::Var(x), Term::Var(y)) if x == y => {}
            (Term::Var(x), term) | (term, Term::Var(x)) => {
                if occurs(x, term, &bindings) {
                    return None;
                }
                bindings.insert(x, term);
            }
            (Term::App(f, ss), Term::App(g, ts)) if f == g && ss.len() == ts.len() => {
                pairs.extend(ss.iter().zip(ts));
            }
            _ => return None,
        }
    }
    Some(bindings)
}

// ---- The plumbing: a problem a line in, an answer a line out ----

/// Takes a term off the front of the text.
fn read_term(text: &mut &str) -> Term {
    let rest = text.trim_start_matches(|c| "(, =".contains(c));
    let (name, rest) = rest.split_at(rest.find(|c| "(), ".contains(c)).unwrap_or(rest.len()));
    assert!(!name.is_empty(), "expected a term");
    *text = rest;
    if name.starts_with(|c| c >= 'u') && name.chars().skip(1).all(|c| c.is_ascii_digit()) {
        return Term::Var(name.to_string());
    }
    let mut arguments = Vec::new();
    if text.starts_with('(') {
        while !text.starts_with(')') {
            arguments.push(read_term(text));
        }
        *text = &text[1..];
    }
    Term::App(name.to_string(), arguments)
}

impl fmt::Display for Term {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Term::Var(name) => out.write_str(name),
            Term::App(name, arguments) => {
                out.write_str(name)?;
                for (i, argument) in arguments.iter().enumerate() {
                    write!(out, "{}{}", if i == 0 { "(" } else { ", " }, argument)?;
                }
                out.write_str(if arguments.is_empty() { "" } else { ")" })
            }
        }
    }
}

/// Write {x <- a, y <- b} instead if your values are meant to hold no bound variables.
fn bindings_text(bindings: Bindings) -> String {
    let mut parts: Vec<_> = bindings.iter().map(|(x, t)| format!("{x} <- {t}")).collect();
    parts.sort(); // a HashMap's order differs from run to run
    format!("[{}]", parts.join("; "))
}

fn reply(mut line: &str) -> String {
    assert!(!line.contains(['[', '|', '<']), "this template knows no lists, laws or matching");
    let left = read_term(&mut line);
    let right = read_term(&mut line);
    let start = Instant::now();
    let bindings = unify(&left, &right);
    let ns = start.elapsed().as_nanos();
    format!("{}\tns={ns}", bindings.map_or("FAIL".into(), bindings_text))
}

fn serve() -> io::Result<()> {
    for line in io::stdin().lock().lines() {
        let line = line?;
        match panic::catch_unwind(|| reply(&line)) {
            Ok(answer) => println!("{answer}"),
            Err(panic) => {
                let message = panic.downcast_ref::<String>().map(String::as_str);
                let message = message.or_else(|| panic.downcast_ref::<&str>().copied());
                println!("CRASH {}", message.unwrap_or("panic").replace('\n', " "));
            }
        }
    }
    Ok(())
}

fn main() -> io::Result<()> {
    let server = thread::Builder::new().stack_size(128 << 20).spawn(serve)?; // for deep pairs
    server.join().expect("could not write an answer")
}
