% SWI-Prolog's side of prolog_syntax.bats.
%   random SEED COUNT   writes random terms, as writeq/1 and two other styles would
%   compare A B C       A holds terms, B our Prolog for them and C our JSON; prints where they differ
:- use_module(library(http/json)).
:- initialization(main, main).

main([random, Seed, Count]) :-
    atom_number(Seed, S), atom_number(Count, N), set_random(seed(S)),
    set_stream(user_output, encoding(utf8)),
    forall(between(1, N, _), write_random_term).
main([compare|Files]) :-
    maplist(lines_of, Files, [Typed, Written, Json]),
    maplist(compare_line, Typed, Written, Json).

write_random_term :-
    random_term(4, Term),
    random_member(Style, [[], [spacing(next_argument)], [ignore_ops(true)]]),
    write_term(t(Term), [quoted(true), numbervars(true)|Style]), writeln('.').

random_term(Depth, Term) :-
    (   Depth =:= 0 -> Kind = leaf
    ;   random_member(Kind, [leaf, leaf, infix, infix, infix, prefix, call, list, curly])
    ),
    Below is Depth - 1,
    random_term(Kind, random_term(Below), Term).

random_term(leaf, _, Term) :-
    random_member(Term, [a, x, 'A', 'X', '_b', 'two words', 'it''s', '\\', '\n', '', [], '[]', {}, !,
                         '\xe9\t\xe9\', "", "a\"b", 0, 1, -1, 2.5, -0.0, 1.0e22, 1.0e-7,
                         123456789012345678901234567890, -, +, *, =, :-, \+, mod, ',', '|', ;, '.',
                         <-, '$VAR'(0), '$VAR'(1), '$VAR'(23), '$VAR'('_')]).
random_term(infix, Make, Term) :-
    random_member(Name, [:-, -->, =>, ;, '|', ->, *->, ',', :=, =, \=, ==, \==, @<, @>, @=<, @>=, =..,
                         is, =:=, =\=, <, >, =<, >=, =@=, \=@=, :, +, -, /\, \/, xor, *, /, //, mod,
                         rem, div, rdiv, <<, >>, **, ^, -, -, +, ',']),
    random_compound(Name, 2, Make, Term).
random_term(prefix, Make, Term) :-
    random_member(Name, [-, -, +, \, \+, :-, ?-]), random_compound(Name, 1, Make, Term).
random_term(call, Make, Term) :-
    random_member(Name, [f, x, 'F', 'g h', -, =, mod, ;, ',', {}, '[|]']),
    random_between(1, 3, Arity), random_compound(Name, Arity, Make, Term).
random_term(list, Make, [First|Rest]) :-
    call(Make, First), call(Make, Second), random_member(Rest, [[], [Second], Second]).
random_term(curly, Make, {Inside}) :- call(Make, Inside).

random_compound(Name, Arity, Make, Term) :-
    length(Arguments, Arity), maplist(Make, Arguments), Term =.. [Name|Arguments].

lines_of(File, Lines) :-
    read_file_to_string(File, Text, [encoding(utf8)]),
    split_string(Text, "\n", "", Parts), append(Lines, [""], Parts), !.

compare_line(Typed, Written, Json) :-
    term_string(Wanted, Typed),
    atom_string(Atom, Json), atom_json_dict(Atom, Tree, []),
    term_of_json(_, Tree, Read),
    (   Read =@= Wanted -> true
    ;   format("read ~s as ~k, not ~k~n", [Typed, Read, Wanted])
    ),
    (   catch(term_string(Back, Written), _, fail), Back =@= Read -> true
    ;   format("wrote ~k as ~s~n", [Read, Written])
    ).

% Names is an open list of the variables so far.
term_of_json(Names, Name, Variable) :- string(Name), !, memberchk(Name-Variable, Names).
term_of_json(Names, [Name|Trees], Term) :-
    symbol_of_name(Name, Symbol),
    maplist(term_of_json(Names), Trees, Arguments),
    Term =.. [Symbol|Arguments].

symbol_of_name(Name, Symbol) :-
    (   sub_string(Name, 0, 1, _, Quote), memberchk(Quote, ["'", "\""]) -> term_string(Symbol, Name)
    ;   Name == "[]" -> Symbol = []
    ;   number_string(Symbol, Name) -> true
    ;   atom_string(Symbol, Name)
    ).
