torc_module(USES grammar_text Boost::headers)
