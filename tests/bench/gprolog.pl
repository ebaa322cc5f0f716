:- include(peer).

main([filter]) :- set_stream_buffering(user_output, block), filter.
main([alone, Rounds]) :- number_atom(Number, Rounds), alone(Number).

:- initialization((argument_list(Words), main(Words), halt)).
