% The benchmark's work for SWI-Prolog and GNU Prolog. Problems come on standard input.

% Read, unify, print. The list of bindings is one of the ways to write a triangular answer.
filter :-
    repeat,
    read_term(Problem, [variable_names(Bindings)]),
    (   Problem == end_of_file
    ->  !
    ;   Problem = (Left = Right),
        ( unify_with_occurs_check(Left, Right) -> write_term(Bindings, []) ; write('FAIL') ),
        nl,
        fail
    ).

% Unification alone: prints the milliseconds that the rounds take, less those of the same loop
% around a call that does nothing, and then how many pairs unify.
alone(Rounds) :-
    read_all(Problems),
    milliseconds(Start),
    ( between(1, Rounds, _), unify_each(Problems), fail ; true ),
    milliseconds(Middle),
    ( between(1, Rounds, _), skip_each(Problems), fail ; true ),
    milliseconds(End),
    Time is (Middle - Start) - (End - Middle),
    findall(yes, ( member(Left = Right, Problems), unify_with_occurs_check(Left, Right) ), Unified),
    length(Unified, Count),
    write(Time), write(' '), write(Count), nl.

read_all(Problems) :-
    read_term(Problem, []),
    ( Problem == end_of_file -> Problems = [] ; Problems = [Problem|Rest], read_all(Rest) ).

unify_each([]).
unify_each([Left = Right|Rest]) :-
    ( unify_with_occurs_check(Left, Right), fail ; unify_each(Rest) ).

skip_each([]).
skip_each([Left = Right|Rest]) :-
    ( nothing(Left, Right), fail ; skip_each(Rest) ).

nothing(_, _).

milliseconds(Time) :- statistics(runtime, [Time, _]).
