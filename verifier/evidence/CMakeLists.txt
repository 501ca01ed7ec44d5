torc_module(USES rewrite_automata nlohmann_json::nlohmann_json)
