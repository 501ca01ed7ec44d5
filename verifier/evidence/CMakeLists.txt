torc_module(COLD USES rewrite_automata nlohmann_json::nlohmann_json)
