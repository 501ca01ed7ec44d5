# Each file NAME_command.cc defines MakeNameCommand(), and may use any module.
file(GLOB commands CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_command.cc)
set(list "")
foreach(command IN LISTS commands)
  string(REGEX REPLACE "_command\\.cc$" "" command ${command})
  string(SUBSTRING ${command} 0 1 initial)
  string(SUBSTRING ${command} 1 -1 rest)
  string(TOUPPER ${initial} initial)
  string(APPEND list "TORC_COMMAND(Make${initial}${rest}Command)\n")
endforeach()
file(CONFIGURE OUTPUT commands.inc CONTENT "${list}")

file(GLOB_RECURSE modules CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
     ${PROJECT_SOURCE_DIR}/rewrite/CMakeLists.txt ${PROJECT_SOURCE_DIR}/grammar/CMakeLists.txt
     ${PROJECT_SOURCE_DIR}/rulesets/CMakeLists.txt ${PROJECT_SOURCE_DIR}/verifier/CMakeLists.txt)
list(FILTER modules EXCLUDE REGEX "^verifier/(cli|commands)/")
list(TRANSFORM modules REPLACE "/CMakeLists.txt" "")
list(TRANSFORM modules REPLACE "/" "_")
torc_module(USES ${modules})
set_source_files_properties(commands.cc PROPERTIES INCLUDE_DIRECTORIES ${CMAKE_CURRENT_BINARY_DIR})
