% GNU Prolog as an outside unifier: one pair a line in, one triangular answer a line out.
%
% read/1 would make an atom of every name, and atoms are never freed. So the line is parsed here,
% and its symbols become the same few atoms each time. Nor can GNU Prolog tell which subterms are
% shared, and an answer may be exponential as a tree. But unification builds nothing: each value is
% a part of the problem. So afterwards every compound is made to point to the text that it came
% from, and that text is written.
%
% A node of the text is node(Codes, Arguments, Term, Owner), where Owner is the name of the first
% variable whose value it is. A stated limit, such as max_arity, gives LIMIT.

serve :-
    repeat,
    get_code(Code),
    (   Code == -1
    ->  !
    ;   catch(reply(Code), limit, write('LIMIT')),
        nl,
        flush_output,
        fail
    ).

reply(Code) :-
    line(Code, 0, Codes),
    term(Codes, [0'=|Rest], Left, Nodes, RightNodes),
    term(Rest, _, Right, RightNodes, []),
    keyed(Nodes, Keyed, Heads),
    keysort(Keyed),
    share_names(Keyed, none, _, 0, Variables),
    build(Nodes, Heads),
    arg(3, Left, LeftTerm),
    arg(3, Right, RightTerm),
    (   unify_with_occurs_check(LeftTerm, RightTerm)
    ->  point_to_text(Nodes),
        claim(Variables, Bindings),
        put_char('['), write_bindings(Bindings), put_char(']')
    ;   write('FAIL')
    ),
    !.

% The stacks cannot grow, and gprolog.sh makes them large enough for this many characters.
line(10, Length, []) :- !, ( Length > 2000000 -> throw(limit) ; true ).
line(-1, _, []) :- !.
line(Code, Length, Codes) :-
    (   ( Code == 32 ; Length > 2000000 )
    ->  Codes = Rest, Longer = Length
    ;   Codes = [Code|Rest], succ(Length, Longer)
    ),
    get_code(Next),
    line(Next, Longer, Rest).

% Lists the nodes, each after its arguments.
term(Codes, Rest, Node, Nodes, Later) :-
    Node = node(Name, Arguments, _, _),
    word(Codes, Name, After),
    (   After = [0'(|Inside]
    ->  arguments(Inside, Rest, Arguments, Nodes, [Node|Later])
    ;   Arguments = [], Rest = After, Nodes = [Node|Later]
    ).

arguments(Codes, Rest, [Node|Arguments], Nodes, Later) :-
    term(Codes, [Mark|After], Node, Nodes, Next),
    (   Mark == 0')
    ->  Arguments = [], Rest = After, Next = Later
    ;   arguments(After, Rest, Arguments, Next, Later)
    ).

word([Code|Codes], [Code|Word], Rest) :- Code @> 0'., Code \== 0'=, !, word(Codes, Word, Rest).
word(Rest, [], Rest).

keyed([], [], []).
keyed([node(Name, _, _, _)|Nodes], [Name-Head|Keyed], [Head|Heads]) :- keyed(Nodes, Keyed, Heads).

% Equal names get one variable, or one atom.
share_names([], _, _, _, []).
share_names([Name-Head|Keyed], Last, LastHead, Serial, Variables) :-
    (   Name == Last
    ->  Head = LastHead, Next = Serial, Variables = Rest
    ;   Name = [First|_], First @< 0'a
    ->  Next = Serial, Variables = [Name-Head|Rest]
    ;   Serial @< 250000
    ->  number_atom(Serial, Head), succ(Serial, Next), Variables = Rest
    ;   throw(limit)
    ),
    share_names(Keyed, Name, Head, Next, Rest).

build([], []).
build([node(_, Arguments, Term, _)|Nodes], [Head|Heads]) :-
    (   var(Head)
    ->  Term = Head
    ;   terms_of(Arguments, Terms),
        length(Terms, Arity),
        current_prolog_flag(max_arity, Most),
        (   Arity > Most -> throw(limit) ; Term =.. [Head|Terms] )
    ),
    build(Nodes, Heads).

terms_of([], []).
terms_of([node(_, _, Term, _)|Nodes], [Term|Terms]) :- terms_of(Nodes, Terms).

% No variable lives in a compound's own cells, so overwriting an argument loses no binding.
point_to_text([]).
point_to_text([Node|Nodes]) :-
    Node = node(Name, Arguments, Term, _),
    (   Arguments \== [] -> setarg(1, Term, Node)
    ;   Name = [First|_], First @>= 0'a -> g_assign(Term, Name)
    ;   true
    ),
    point_to_text(Nodes).

% A free variable stands for itself under the first name that leads to it.
claim([], []).
claim([Name-Value|Variables], Bindings) :-
    (   var(Value)
    ->  Value = free(node(Name, [], _, Name)), Bindings = Rest
    ;   atom(Value)
    ->  g_read(Value, Constant), Bindings = [Name-node(Constant, [], _, _)|Rest]
    ;   arg(1, Value, Node),
        Node = node(Symbol, Arguments, _, Owner),
        (   var(Owner)
        ->  Owner = Name, Bindings = [Name-node(Symbol, Arguments, _, _)|Rest]
        ;   Bindings = [Name-Node|Rest]
        )
    ),
    claim(Variables, Rest).

write_bindings([]).
write_bindings([Name-Node|Bindings]) :-
    put_codes(Name), put_char(=), write_node(Node),
    (   Bindings == [] -> true ; put_char(;) ),
    write_bindings(Bindings).

write_node(node(Name, Arguments, _, Owner)) :-
    (   nonvar(Owner) -> put_codes(Owner)
    ;   Arguments == [] -> put_codes(Name)
    ;   put_codes(Name), write_arguments(Arguments, '(')
    ).

write_arguments([], _) :- put_char(')').
write_arguments([Node|Nodes], Mark) :- put_char(Mark), write_node(Node), write_arguments(Nodes, ',').

put_codes([]).
put_codes([Code|Codes]) :- put_code(Code), put_codes(Codes).
