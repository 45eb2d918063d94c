find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
# Without its per-folder definitions, one precompiled header serves every test program.
set_target_properties(Qt6::Test PROPERTIES INTERFACE_COMPILE_DEFINITIONS QT_TESTLIB_LIB)

# Optimising the tests themselves would only lengthen the build.
add_compile_options(-O0)

set(LATCHKEY_SAMPLES ${PROJECT_SOURCE_DIR}/../shared/samples CACHE PATH "Public sample files; optional")

# One program per folder, and one CTest entry for each <Name>Test.cpp in it.
function(latchkey_tests name)
    cmake_parse_arguments(arg "SCREEN" "" "SOURCES;LIBRARIES" ${ARGN})
    add_executable(test_${name} ${arg_SOURCES})
    target_link_libraries(test_${name} PRIVATE latchkey_test_support ${arg_LIBRARIES})
    set(session ${PROJECT_SOURCE_DIR}/tests/support/private-session)
    if(arg_SCREEN)
        list(APPEND session --screen)
    else()
        target_link_libraries(test_${name} PRIVATE latchkey_test_main)
        target_precompile_headers(test_${name} REUSE_FROM latchkey_test_support)
    endif()
    list(FILTER arg_SOURCES INCLUDE REGEX "Test\\.cpp$")
    foreach(source IN LISTS arg_SOURCES)
        cmake_path(GET source STEM suite)
        add_test(NAME ${name}/${suite} COMMAND ${session} $<TARGET_FILE:test_${name}> ${suite})
        set_tests_properties(${name}/${suite} PROPERTIES TIMEOUT 300 SKIP_REGULAR_EXPRESSION "SKIP +: [A-Za-z]+::initTestCase")
    endforeach()
endfunction()

add_subdirectory(fuzz)
if(LATCHKEY_FUZZ)
    return()
endif()

add_subdirectory(sandbox)
add_subdirectory(support)
add_subdirectory(core)
add_subdirectory(app)
add_subdirectory(released)
add_subdirectory(faults)
add_subdirectory(ui)
add_subdirectory(interop)
add_subdirectory(bench)
