cmake_minimum_required(VERSION 3.25)
project(Latchkey VERSION 0.2.0 LANGUAGES CXX)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

option(BUILD_TESTING "Build the tests, the sandbox and the benchmarks" ON)
option(LATCHKEY_FUZZ "Build the fuzzer in place of the tests; needs Clang" OFF)
option(LATCHKEY_QUICK_TOOLS "Use ccache and mold where they are installed" OFF)
option(LATCHKEY_WERROR "Treat compiler warnings as errors" OFF)

include(GNUInstallDirs)
include(packaging/cmake/Dependencies.cmake)
include(packaging/cmake/Targets.cmake)

add_subdirectory(core)
add_subdirectory(translations)
add_subdirectory(qml)
add_subdirectory(app)
add_subdirectory(packaging/linux)
install(DIRECTORY docs/ DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/latchkey)

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
