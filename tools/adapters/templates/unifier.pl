% A unifier to test with TENUA. Put your own in place of the one here, and run, with SWI-Prolog:
%
%   tenua-test swipl unifier.pl
%
% It speaks --exec-syntax prolog, as in f(X, a) = f(b, Y).

:- initialization(main, main).

% ---- Your part ----

%!  unify(?Left, ?Right) is semidet.
%   Binds the variables of two terms to their most general unifier.
unify(Left, Right) :- var(Left), !, bind(Left, Right).
unify(Left, Right) :- var(Right), !, bind(Right, Left).
unify(Left, Right) :-
    Left =.. [Symbol|Lefts],
    Right =.. [Symbol|Rights],
    maplist(unify, Lefts, Rights).

bind(Variable, Term) :- Variable == Term, !.
bind(Variable, Term) :- \+ occurs(Variable, Term), Variable = Term.

occurs(Variable, Term) :- Variable == Term.
occurs(Variable, Term) :- compound(Term), arg(_, Term, Argument), occurs(Variable, Argument).

% ---- The plumbing: a problem a line in, an answer a line out ----

main :-
    % A request may use a word such as `table` as a symbol.
    forall(( current_op(_, Type, Word), atom_codes(Word, [First|_]), code_type(First, alpha) ),
           op(0, Type, Word)),
    prompt(_, ''),
    set_output(user_error),     % so that you may write while debugging
    repeat,
    read_line_to_string(user_input, Line),
    (   Line == end_of_file
    ->  !
    ;   catch(reply_with_room(Line), Error, crash(Error)),
        flush_output(user_output),
        fail
    ).

crash(Error) :-
    (   Error = error(Formal, _) -> true ; Formal = Error ),
    format(user_output, 'CRASH ~W~n', [Formal, [quoted(true), max_depth(8)]]).

% Room for a deep pair, while an endless recursion on a small one ends soon. The reader and the
% writer recurse in C, so a long line needs a thread with a C stack to match.
reply_with_room(Line) :-
    string_length(Line, Length),
    Bytes is 8 000 000 + 1000 * Length,
    (   Length < 2000
    ->  set_prolog_flag(stack_limit, 10 000 000),
        reply(Line)
    ;   thread_create(reply(Line), Thread, [c_stack(Bytes), stack_limit(Bytes)]),
        thread_join(Thread, Status),
        (   Status = exception(Error) -> throw(Error) ; true )
    ).

reply(Line) :-
    member(Sign, ["|-", "<=?"]),
    sub_string(Line, _, _, _, Sign),
    throw('this template knows no laws or matching').
reply(Line) :-
    term_string(Pair, Line, [variable_names(Bindings)]),
    (   Pair = (Left = Right) -> true ; domain_error(equation, Line) ),
    statistics(cputime, Start),
    (   unify(Left, Right) -> Unified = true ; Unified = false ),
    statistics(cputime, Stop),
    (   Unified == true -> triangular(Bindings, Answer) ; Answer = 'FAIL' ),
    Ns is round((Stop - Start) * 1.0e9),
    format(user_output, '~W\tns=~d~n', [Answer, [spacing(next_argument)], Ns]).

% As a tree, an answer may be exponential, or infinite. So its shared subterms are given names, with
% the factoriser that the top level uses.
triangular(Bindings, Answer) :-
    '$factorize_term'(Bindings, Outline, Shared),
    foldl(name_variable, Outline, Answer, Shared),
    term_variables(Answer, Unnamed),
    foldl(name_fresh, Unnamed, 1, _).

name_variable(Name = Value, Bound, Rest) :-
    (   var(Value) -> Value = Name, Bound = Rest ; Bound = [Name = Value|Rest] ).

name_fresh(Variable, Serial, Next) :-
    atom_concat('_', Serial, Variable),
    Next is Serial + 1.
