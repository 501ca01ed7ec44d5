# Loading the shared libcrypto would slow the start of every command, while
# SHA-256 alone takes 20 kB from the archive. Without an archive this finds the
# shared library.
find_package(OpenSSL REQUIRED COMPONENTS Crypto)
string(REGEX REPLACE "\\.so[.0-9]*$" ".a" crypto "${OPENSSL_CRYPTO_LIBRARY}")
if(NOT EXISTS "${crypto}")
  set(crypto ${OPENSSL_CRYPTO_LIBRARY})
endif()

torc_module(USES grammar_text rulesets_braid_garside rulesets_plugin TBB::tbb)
target_include_directories(rulesets_braid_cipher SYSTEM PRIVATE ${OPENSSL_INCLUDE_DIR})
target_link_libraries(rulesets_braid_cipher PRIVATE ${crypto})
