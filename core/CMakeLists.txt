# One library for each folder. It takes every .cpp file below that folder, and links to the library before it.
#
# The wasm travels inside the page, so it is compiled for size, except where the time goes. ALL_FAST compiles the
# whole folder for speed, and FAST compiles the files that it lists for speed.
set(previous "${glpk}" gmp)
function(add_folder folder)
  cmake_parse_arguments(PARSE_ARGV 1 option ALL_FAST "" FAST)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${folder}/*.cpp")
  add_library(${folder} STATIC ${sources})
  target_link_libraries(${folder} PUBLIC ${previous})
  set(previous ${folder} PARENT_SCOPE)

  if(option_ALL_FAST)
    target_compile_options(${folder} PRIVATE ${for_speed})
  else()
    target_compile_options(${folder} PRIVATE ${for_size})
  endif()
  foreach(file IN LISTS option_FAST)
    if(NOT EXISTS "${CMAKE_CURRENT_SOURCE_DIR}/${folder}/${file}")
      message(FATAL_ERROR "core/${folder}/${file} is listed as FAST, but there is no such file.")
    endif()
    if(EMSCRIPTEN)
      set_source_files_properties(${folder}/${file} PROPERTIES COMPILE_OPTIONS "${for_speed}"
                                                               SKIP_PRECOMPILE_HEADERS ON)
    endif()
  endforeach()
endfunction()

add_folder(number ALL_FAST)
add_folder(model ALL_FAST)
add_folder(linear ALL_FAST)
add_folder(lifting FAST max_flow.cpp)
add_folder(transport FAST simplex.cpp)
add_folder(bisimulation FAST quotient.cpp refinement.cpp similarity.cpp)
add_folder(weak FAST solver.cpp)
add_folder(game)
add_folder(logic FAST evaluator.cpp)
add_folder(metric ALL_FAST)
add_folder(evidence FAST goal_checker.cpp partition_checker.cpp)
add_folder(language FAST text/byte_scans.cpp text/characters.cpp text/scanner.cpp text/source.cpp
           processes/semantics.cpp processes/term_printer.cpp processes/terms.cpp documents/process_builder.cpp
           expressions/evaluation.cpp)
add_folder(programs FAST guard_index.cpp packing.cpp program_model.cpp state_space.cpp successors.cpp)
add_folder(formats FAST aut_fast_path.cpp aut_reader.cpp aut_writer.cpp cursor.cpp)
add_folder(questions FAST json/json_text.cpp)
add_folder(session)

target_precompile_headers(questions PRIVATE <nlohmann/json.hpp>)
target_precompile_headers(session REUSE_FROM questions)
