# Writes pbisim.js, an ES module that is handed its wasm by wasm/engine/load.ts, and pbisim.wasm.
add_executable(pbisim bindings.cpp)
target_link_libraries(pbisim PRIVATE session)
target_compile_options(pbisim PRIVATE ${for_size})
# EXPORT_ES6 would make the glue fetch the wasm from `import.meta.url`, which a single file cannot offer.
file(CONFIGURE OUTPUT before.js CONTENT "const module = undefined, exports = undefined, define = undefined;\n")
file(CONFIGURE OUTPUT after.js CONTENT "export default createModule;\n")
target_link_options(pbisim PRIVATE -Os --bind --no-entry -sMODULARIZE -sEXPORT_NAME=createModule
                    "--extern-pre-js=${CMAKE_CURRENT_BINARY_DIR}/before.js"
                    "--extern-post-js=${CMAKE_CURRENT_BINARY_DIR}/after.js" -sENVIRONMENT=web,worker -sFILESYSTEM=0
                    -sDYNAMIC_EXECUTION=0 -sINCOMING_MODULE_JS_API=instantiateWasm,print,printErr)
# Wasm engines optimise a function only between its calls, so inlining everything into a few huge functions would
# leave long work in unoptimised code.
target_link_options(pbisim PRIVATE -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=100)
set_target_properties(pbisim PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}")
