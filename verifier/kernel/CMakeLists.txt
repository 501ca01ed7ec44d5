# The kernel may use the plain values of verifier/evidence, the printer, and
# the engine's constructions, but not the fast matcher or any search.
set(uses verifier_evidence Boost::headers)
foreach(folder rewrite/order rewrite/overlap rewrite/automata grammar/print)
  if(EXISTS ${PROJECT_SOURCE_DIR}/${folder}/CMakeLists.txt)
    string(REPLACE "/" "_" used ${folder})
    list(APPEND uses ${used})
  endif()
endforeach()
file(GLOB printers CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/grammar/*/CMakeLists.txt)
list(TRANSFORM printers REPLACE "/CMakeLists.txt" "")
list(TRANSFORM printers REPLACE "/" "_")
torc_module(USES ${uses} ${printers})
