# Each file NAME_command.cc defines MakeNameCommand().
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

torc_module(COLD USES verifier_report_html)
target_include_directories(verifier_cli_commands PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
