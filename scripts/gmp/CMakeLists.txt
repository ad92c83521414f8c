# The target `gmp`: the system's library, or for wasm the part of GMP that core/number/big.cpp calls.
if(NOT EMSCRIPTEN)
  find_path(GMP_INCLUDE gmp.h REQUIRED)
  find_library(GMP_LIBRARY gmp REQUIRED)
  add_library(gmp INTERFACE)
  target_include_directories(gmp SYSTEM INTERFACE "${GMP_INCLUDE}")
  target_link_libraries(gmp INTERFACE "${GMP_LIBRARY}")
  return()
endif()

# GMP's own `configure` and `make` take minutes under Emscripten, so this writes the headers that they would.
enable_language(C)
set(GMP_SOURCE "${dependencies}/gmp")
set(GMP_LIMB_BITS 64)
set(DEFN_LONG_LONG_LIMB "#define _LONG_LONG_LIMB 1")
foreach(setting GMP_NAIL_BITS LIBGMP_DLL HAVE_HOST_CPU_FAMILY_power HAVE_HOST_CPU_FAMILY_powerpc)
  set(${setting} 0)
endforeach()
configure_file("${GMP_SOURCE}/gmp-h.in" include/gmp.h @ONLY)
foreach(unneeded gmp-mparam.h fac_table.h fib_table.h)
  file(CONFIGURE OUTPUT ${unneeded} CONTENT "")
endforeach()
# What `gen-bases header 64 0` and `gen-bases table 64 0` print, for base 10 alone.
file(CONFIGURE OUTPUT mp_bases.h CONTENT [[
#define MP_BASES_CHARS_PER_LIMB_10 19
#define MP_BASES_BIG_BASE_CTZ_10 19
#define MP_BASES_BIG_BASE_10 CNST_LIMB(0x8ac7230489e80000)
#define MP_BASES_BIG_BASE_INVERTED_10 CNST_LIMB(0xd83c94fb6d2ac34a)
#define MP_BASES_BIG_BASE_BINVERTED_10 CNST_LIMB(0x26b172506559ce15)
#define MP_BASES_NORMALIZATION_STEPS_10 0
]])
file(CONFIGURE OUTPUT mp_bases.c CONTENT [[
#include "gmp-impl.h"
const struct bases mp_bases[257] = {
  [10] = { 19, 0x4d104d427de7fbcc, 0x6a4d3c25e68dc57f, 0x8ac7230489e80000, 0xd83c94fb6d2ac34a }};
]])

# The linker names any function whose file is missing here.
set(mpn add add_n addmul_1 bdiv_dbm1c bdiv_q_1 compute_powtab dcpi1_div_q dcpi1_div_qr dcpi1_divappr_q div_q dive_1
    divrem_1 divrem_2 gcd gcd_1 gcd_11 gcd_22 gcd_subdiv_step get_str hgcd hgcd2 hgcd_appr hgcd_matrix hgcd_reduce
    hgcd_step invertappr lshift lshiftc matrix22_mul matrix22_mul1_inverse_vector mod_1 mode1o mu_div_q mu_div_qr
    mu_divappr_q mul mul_1 mul_basecase mul_fft mul_n mulmod_bnm1 nussbaumer_mul pre_divrem_1 rshift sbpi1_div_q
    sbpi1_div_qr sbpi1_divappr_q sqr sqr_basecase sqrmod_bnm1 sub sub_1 sub_n submul_1 tdiv_qr toom22_mul toom2_sqr
    toom32_mul toom33_mul toom3_sqr toom42_mul toom43_mul toom44_mul toom53_mul toom63_mul toom6_sqr toom6h_mul
    toom8_sqr toom8h_mul toom_couple_handling toom_eval_dgr3_pm1 toom_eval_dgr3_pm2 toom_eval_pm1 toom_eval_pm2
    toom_eval_pm2exp toom_eval_pm2rexp toom_interpolate_12pts toom_interpolate_16pts toom_interpolate_5pts
    toom_interpolate_6pts toom_interpolate_7pts toom_interpolate_8pts)
set(sources assert errno memory mp_minv_tab mp_get_fns mp_set_fns mpz/clear mpz/gcd mpz/get_str mpz/init mpz/limbs_read
    mpz/realloc mpz/roinit_n mpz/size mpz/sizeinbase mpz/tdiv_q tal-reent)
list(TRANSFORM mpn PREPEND mpn/generic/)
list(APPEND sources ${mpn})
list(TRANSFORM sources REPLACE ".+" "${GMP_SOURCE}/\\0.c")

add_library(gmp STATIC ${sources} "${CMAKE_CURRENT_BINARY_DIR}/mp_bases.c")
target_include_directories(gmp SYSTEM PUBLIC "${CMAKE_CURRENT_BINARY_DIR}/include")
target_include_directories(gmp PRIVATE . "${CMAKE_CURRENT_BINARY_DIR}" "${GMP_SOURCE}")
target_compile_definitions(gmp PRIVATE __GMP_WITHIN_GMP)
target_compile_options(gmp PRIVATE -O3 -w "-ffile-prefix-map=${GMP_SOURCE}=gmp")
# Starting emcc takes longer than compiling most of these files, so they go together, but for those whose macros
# would reach the next file.
set_target_properties(gmp PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
foreach(source ${sources})
  file(STRINGS "${source}" macros REGEX "^ *# *(define|undef)")
  if(macros)
    set_source_files_properties("${source}" PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  endif()
endforeach()
