torc_module(USES rewrite_automata)
