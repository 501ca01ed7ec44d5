# torc::torc: the modules behind the public headers, as the one archive libtorc.a.

# Walks from the modules that have a public header to all that they use.
get_property(waiting GLOBAL PROPERTY TORC_PUBLIC_MODULES)
set(modules "")
set(TORC_EXTERNALS "")
while(waiting)
  list(POP_FRONT waiting used)
  if(used MATCHES "::" OR NOT TARGET ${used})
    list(APPEND TORC_EXTERNALS ${used})
  elseif(NOT used IN_LIST modules)
    list(APPEND modules ${used})
    get_property(uses TARGET ${used} PROPERTY LINK_LIBRARIES)
    list(APPEND waiting ${uses})
  endif()
endwhile()
list(REMOVE_DUPLICATES TORC_EXTERNALS)
# These are only headers, which the public ones do not include.
list(FILTER TORC_EXTERNALS EXCLUDE REGEX "^(Boost::headers|nlohmann_json::)")

set(objects "")
foreach(module IN LISTS modules)
  get_target_property(type ${module} TYPE)
  if(type STREQUAL "STATIC_LIBRARY")
    list(APPEND objects $<TARGET_OBJECTS:${module}>)
  endif()
endforeach()
add_library(torc_library STATIC ${objects})
add_library(torc::torc ALIAS torc_library)
set_target_properties(torc_library PROPERTIES OUTPUT_NAME torc EXPORT_NAME torc
                                              LINKER_LANGUAGE CXX)
target_compile_features(torc_library INTERFACE cxx_std_17)
target_include_directories(torc_library INTERFACE
                           $<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include>)

# A package that one folder found is unknown to the others, so find each again.
set(TORC_LINKED_PACKAGES ${TORC_EXTERNALS})
list(FILTER TORC_LINKED_PACKAGES INCLUDE REGEX "::")
list(TRANSFORM TORC_LINKED_PACKAGES REPLACE "::.*" "")
list(REMOVE_DUPLICATES TORC_LINKED_PACKAGES)
foreach(package IN LISTS TORC_LINKED_PACKAGES)
  find_package(${package} REQUIRED)
endforeach()
target_link_libraries(torc_library PRIVATE ${TORC_EXTERNALS})
