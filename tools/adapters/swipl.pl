% SWI-Prolog as an outside unifier and matcher: one pair a line in, one answer a line out.
%
% Two things could fail here although the unifier is right. The reader and writer recurse in C, so
% a long line gets a thread with a stack to match. And an answer may be exponential as a tree, so it
% is written with its shared subterms named, which also gives a cyclic answer a finite form.

:- set_prolog_flag(optimise, true).

serve :-
    current_prolog_flag(argv, Arguments),
    (   memberchk('--rational', Arguments) -> Unify = (=) ; Unify = unify_with_occurs_check ),
    % A request may use a word such as `table` as a symbol.
    forall(( current_op(_, Type, Word), sub_atom(Word, 0, 1, _, First), char_type(First, alpha) ),
           op(0, Type, Word)),
    op(700, xfx, <=?),
    prompt(_, ''),
    repeat,
    read_string(user_input, "\n", "", End, Line),
    (   End == -1
    ->  !
    ;   catch(reply_with_room(Line, Unify), error(resource_error(_), _), write('LIMIT')),
        nl,
        flush_output,
        fail
    ).

reply_with_room(Line, Unify) :-
    string_length(Line, Length),
    (   Length < 2000
    ->  reply(Line, Unify)
    ;   Bytes is 8 000 000 + 500 * Length,
        thread_create(reply(Line, Unify), Thread, [c_stack(Bytes)]),
        thread_join(Thread, Status),
        (   Status = exception(Error) -> throw(Error) ; true )
    ).

reply(Line, Unify) :-
    term_string(Request, Line, [variable_names(Bindings)]),
    reply(Request, Bindings, Unify).

% subsumes_term/2 would fail where the pattern binds a variable that the subject has too. So the
% pattern is a copy, and the subject's variables become their names afterwards.
reply(<=?(Left, Subject), Bindings, _) :-
    copy_term(Left-Bindings, Pattern-Copies),
    get_time(Start),
    (   subsumes_term(Pattern, Subject) -> Pattern = Subject, Matched = true ; Matched = false ),
    get_time(Stop),
    (   Matched == true -> write_match(Copies, Bindings) ; write('FAIL') ),
    write_time(Start, Stop).
reply(Left = Right, Bindings, Unify) :-
    (   Unify == (=)
    ->  get_time(Start), ( Left = Right -> Unified = true ; Unified = false )
    ;   get_time(Start), ( unify_with_occurs_check(Left, Right) -> Unified = true ; Unified = false )
    ),
    get_time(Stop),
    (   Unified == true -> write_answer(Bindings) ; write('FAIL') ),
    write_time(Start, Stop).

write_time(Start, Stop) :-
    Ns is max(0, round((Stop - Start) * 1.0e9)),
    format('\tns=~d', [Ns]).

% Only the copies of the pattern's variables have values now.
write_match(Copies, Bindings) :-
    name_variables(Bindings, _),
    exclude(is_unbound, Copies, Bound),
    write('{'),
    foldl(write_binding, Bound, '', _),
    write('}').

is_unbound(_ = Value) :- var(Value).

write_binding(Name = Value, Separator, ', ') :-
    format('~w~w = ~W', [Separator, Name, Value, [spacing(next_argument)]]).

% The factoriser is the one that the top level uses. It goes by address, so it takes linear time.
write_answer(Bindings) :-
    '$factorize_term'(Bindings, Outline, Shared),
    name_variables(Outline, Bound),
    name_shared(Shared, 1),
    append(Bound, Shared, All),
    write_term(All, [spacing(next_argument)]).

% A variable that is free, or stands for a shared subterm, takes the first name that leads to it.
name_variables([], []).
name_variables([Name = Value|Bindings], Bound) :-
    (   var(Value) -> Value = Name, Bound = Rest ; Bound = [Name = Value|Rest] ),
    name_variables(Bindings, Rest).

name_shared([], _).
name_shared([Variable = _|Shared], Serial) :-
    (   var(Variable) -> atom_concat('_', Serial, Variable) ; true ),
    Next is Serial + 1,
    name_shared(Shared, Next).
