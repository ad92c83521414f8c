# GLPK needs no `configure`: its portable defaults are the ones we want.
cmake_minimum_required(VERSION 4.4)
project(glpk C)

file(GLOB_RECURSE sources "${GLPK_SOURCE}/src/*.c")
list(FILTER sources EXCLUDE REGEX "/proxy/main\\.c$")
file(GLOB folders LIST_DIRECTORIES true "${GLPK_SOURCE}/src/*")
list(FILTER folders EXCLUDE REGEX "\\.[a-z]+$")

add_library(glpk STATIC ${sources})
# GLPK defines its own `bool`, which is a keyword in C23, GCC's default.
target_compile_options(glpk PRIVATE -std=gnu17)
target_include_directories(glpk PRIVATE "${GLPK_SOURCE}/src" ${folders})
# Without fused multiply-add, every platform rounds alike and so finds the same basis.
target_compile_options(glpk PRIVATE -w -ffp-contract=off "-ffile-prefix-map=${GLPK_SOURCE}=glpk")
if(EMSCRIPTEN)
  target_compile_options(glpk PRIVATE -O2 -fwasm-exceptions -sSUPPORT_LONGJMP=wasm)
else()
  target_compile_options(glpk PRIVATE -O1 -fPIC)
endif()
