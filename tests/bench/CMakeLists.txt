# The method that distance.mjs measures against. It is no part of the product.
add_executable(distance_baseline distance_baseline.cpp)
target_link_libraries(distance_baseline PRIVATE formats)
target_compile_options(distance_baseline PRIVATE -O2)
target_link_options(distance_baseline PRIVATE -O2 --no-entry -sMODULARIZE -sSINGLE_FILE -sENVIRONMENT=node
                    -sNODEJS_CATCH_EXIT=0 -sNODEJS_CATCH_REJECTION=0 -sEXPORTED_RUNTIME_METHODS=ccall)
set_target_properties(distance_baseline PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
# Node would otherwise read the glue as an ES module, as it does the rest of the package.
file(CONFIGURE OUTPUT package.json CONTENT "{\"type\": \"commonjs\"}\n")
