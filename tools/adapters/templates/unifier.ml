(* A unifier to test with TENUA. Put your own in place of the one here, and run:

     ocamlopt -o unifier unifier.ml && tenua-test ./unifier

   It speaks --exec-syntax tenua, as in f(x, a) = f(b, y). Debug with prerr_endline, since standard
   output is for answers. *)

(* ---- Your part ---- *)

type term = Var of string | App of string * term list

module Bindings = Map.Make (String)

let rec resolve bindings = function
  | Var x when Bindings.mem x bindings -> resolve bindings (Bindings.find x bindings)
  | term -> term

let rec occurs bindings x term =
  match resolve bindings term with
  | Var y -> x = y
  | App (_, arguments) -> List.exists (occurs bindings x) arguments

let rec solve bindings = function
  | [] -> Some bindings
  | (left, right) :: rest -> (
      match (resolve bindings left, resolve bindings right) with
      | Var x, Var y when x = y -> solve bindings rest
      | Var x, term | term, Var x ->
          if occurs bindings x term then None else solve (Bindings.add x term bindings) rest
      | App (f, ss), App (g, ts) when f = g && List.compare_lengths ss ts = 0 ->
          solve bindings (List.fold_left2 (fun pairs s t -> (s, t) :: pairs) rest ss ts)
      | App _, App _ -> None)

(* A most general unifier, if any. A value may hold variables that are bound in turn. *)
let unify (left : term) (right : term) : (string * term) list option =
  Option.map Bindings.bindings (solve Bindings.empty [ (left, right) ])

(* ---- The plumbing: a problem a line in, an answer a line out ---- *)

let is_variable name =
  let is_digit c = c >= '0' && c <= '9' in
  let rec digits i = i = String.length name || (is_digit name.[i] && digits (i + 1)) in
  name.[0] >= 'u' && digits 1

(* Each reader gives what it has read, and where that ends. *)
let rec read_term line start =
  let rec name_end i = if String.contains "(), " line.[i] then i else name_end (i + 1) in
  if String.contains "(, =" line.[start] then read_term line (start + 1)
  else
    let stop = name_end start in
    let name = String.sub line start (stop - start) in
    if is_variable name then (Var name, stop)
    else if line.[stop] <> '(' then (App (name, []), stop)
    else
      let arguments, stop = read_arguments line stop [] in
      (App (name, arguments), stop)

and read_arguments line at earlier =
  if line.[at] = ')' then (List.rev earlier, at + 1)
  else
    let term, at = read_term line at in
    read_arguments line at (term :: earlier)

let rec write_term out = function
  | Var name | App (name, []) -> Buffer.add_string out name
  | App (name, arguments) ->
      Buffer.add_string out name;
      List.iteri
        (fun i argument ->
          Buffer.add_string out (if i = 0 then "(" else ", ");
          write_term out argument)
        arguments;
      Buffer.add_char out ')'

(* Write {x <- a, y <- b} instead if your values are meant to hold no bound variables. *)
let bindings_text bindings =
  let out = Buffer.create 80 in
  List.iteri
    (fun i (x, term) ->
      Printf.bprintf out "%s%s <- %a" (if i = 0 then "" else "; ") x write_term term)
    bindings;
  "[" ^ Buffer.contents out ^ "]"

let reply line =
  if List.exists (String.contains line) [ '['; '|'; '<' ] then
    failwith "this template knows no lists, laws or matching";
  let left, at = read_term line 0 in
  let right, _ = read_term line at in
  let start = Sys.time () in
  let bindings = unify left right in
  let ns = (Sys.time () -. start) *. 1e9 in
  Printf.sprintf "%s\tns=%.0f" (Option.fold ~none:"FAIL" ~some:bindings_text bindings) ns

let rec serve () =
  match read_line () with
  | exception End_of_file -> ()
  | line ->
      let answer = try reply (line ^ " ") with error -> "CRASH " ^ Printexc.to_string error in
      print_endline (List.hd (String.split_on_char '\n' answer));
      serve ()

let () = serve ()
