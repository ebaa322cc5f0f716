:- include(peer).

% One huge pair, with the occurs check put off to the end: prints the seconds, and 1 if it unifies.
huge :-
    read_term(Left = Right, []),
    garbage_collect,
    get_time(Start),
    ( Left = Right, acyclic_term(Left) -> Count = 1 ; Count = 0 ),
    get_time(End),
    Time is End - Start,
    format("~6f ~d~n", [Time, Count]).

main([filter]) :- prompt(_, ''), set_stream(user_output, buffer(full)), filter.
main([alone, Rounds]) :- prompt(_, ''), atom_number(Rounds, Number), alone(Number).
main([huge]) :- prompt(_, ''), huge.

:- initialization(main, main).
