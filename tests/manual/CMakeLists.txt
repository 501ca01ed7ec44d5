# The program's own tests cover this code under the sanitizers.
if(NOT TORC_SANITIZE)
  torc_add_test(tests_manual ${CMAKE_CURRENT_SOURCE_DIR}/run $<TARGET_FILE:torc>)
endif()
