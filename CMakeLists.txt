cmake_minimum_required(VERSION 4.4)
project(pbisim CXX)

# The npm commands compile GLPK, and link it, GMP's source and the header-only libraries into this folder.
set(dependencies "${CMAKE_SOURCE_DIR}/build/dependencies")
if(EMSCRIPTEN)
  set(glpk "${dependencies}/libglpk-wasm.a")
else()
  set(glpk "${dependencies}/libglpk-native.a")
endif()
if(NOT EXISTS "${glpk}")
  message(FATAL_ERROR "GLPK has not been compiled for this platform. Run `npm test` once, and then try again.")
endif()
include_directories("${CMAKE_SOURCE_DIR}")
include_directories(SYSTEM "${dependencies}/include")

# Emscripten and libFuzzer bring their own clang.
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 16)
  message(FATAL_ERROR "The native build needs GCC 16 or later, and this is GCC ${CMAKE_CXX_COMPILER_VERSION}.")
endif()
set(CMAKE_CXX_STANDARD 23)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# A `switch` that misses a value is an error, so that a new kind of relation cannot go unhandled.
add_compile_options(-Wall -Wextra -Wshadow -Werror=switch -Wno-missing-field-initializers -ffp-contract=off
                    "-ffile-prefix-map=${CMAKE_SOURCE_DIR}=.")
add_compile_definitions(JSON_NO_IO)
if(EMSCRIPTEN)
  file(STRINGS core/model/limits.hpp memory REGEX "kMaxMemoryGigabytes =")
  string(REGEX MATCH "[0-9]+" gigabytes "${memory}")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS core/model/limits.hpp)
  add_compile_options(-fwasm-exceptions -sSUPPORT_LONGJMP=wasm -mbulk-memory -mnontrapping-fptoint -msign-ext
                      -DNDEBUG)
  # 1,000 nested formulas must fit on the stack.
  add_link_options(-fwasm-exceptions -sSUPPORT_LONGJMP=wasm -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=${gigabytes}GB
                   -sTOTAL_STACK=4MB -sWASM_BIGINT)
  # With -Oz alone, em++ forbids all inlining, even where that makes the code smaller.
  set(for_size -Oz -finline-functions)
  set(for_speed -O2)
else()
  # The native build is for finding faults, so it has the sanitizers and every assertion.
  add_compile_options(-Og -g1 -fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()
if(PBISIM_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

enable_testing()
add_subdirectory(scripts/gmp gmp)
add_subdirectory(core)
add_subdirectory(tests/core)
if(EMSCRIPTEN OR PBISIM_TIDY)
  add_subdirectory(wasm)
  add_subdirectory(tests/bench EXCLUDE_FROM_ALL)
endif()
if(PBISIM_FUZZ OR PBISIM_TIDY)
  add_subdirectory(tests/fuzz)
endif()
if(PBISIM_TIDY)
  # These flags let the host's clang read the two programs that are written for Emscripten.
  execute_process(COMMAND em-config CACHE OUTPUT_VARIABLE cache OUTPUT_STRIP_TRAILING_WHITESPACE
                  COMMAND_ERROR_IS_FATAL ANY)
  foreach(program pbisim distance_baseline)
    target_compile_options(${program} PRIVATE --target=wasm32-unknown-emscripten "--sysroot=${cache}/sysroot"
                           -DEMSCRIPTEN -fno-sanitize=all "-isystem${cache}/sysroot/include/c++/v1"
                           "-isystem${cache}/sysroot/include/compat")
  endforeach()
endif()
