torc_test(USES tests_driver tests_rules)

# The sanitizers cannot look into the browser, and pages_test.cc runs our part.
if(TORC_SANITIZE)
  set_source_files_properties(browser_test.cc PROPERTIES HEADER_FILE_ONLY ON)
endif()
