file(GLOB tests CONFIGURE_DEPENDS *.cpp support/*.cpp)
list(REMOVE_ITEM tests "${CMAKE_CURRENT_SOURCE_DIR}/support/main.cpp")

add_library(test_main OBJECT support/main.cpp)
target_compile_definitions(test_main PUBLIC CATCH_CONFIG_NO_POSIX_SIGNALS CATCH_CONFIG_FAST_COMPILE)

add_executable(core_tests ${tests})
target_link_libraries(core_tests PRIVATE test_main questions)
target_precompile_headers(core_tests PRIVATE <catch2/catch.hpp>)
add_test(NAME core_tests COMMAND core_tests)

if(EMSCRIPTEN)
  target_compile_options(core_tests PRIVATE -O1)
  # The loader would fetch a separate wasm file by its path, which fails under Node 18 and later.
  target_link_options(core_tests PRIVATE -sSINGLE_FILE -sEXIT_RUNTIME -sENVIRONMENT=node)
  # Under the project's package.json, Node would take the loader for an ES module.
  file(CONFIGURE OUTPUT package.json CONTENT "{}\n")
else()
  target_compile_options(test_main PRIVATE -O0 -fno-sanitize=all)
  target_compile_options(core_tests PRIVATE -O0)
  add_executable(transcript transcript/main.cpp)
  target_link_libraries(transcript PRIVATE session)
endif()
