set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

set(CMAKE_AUTOMOC ON)
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF)
set(CMAKE_AUTOMOC_MOC_OPTIONS --include ${CMAKE_CURRENT_LIST_DIR}/MocPrelude.h)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

if(LATCHKEY_QUICK_TOOLS)
    find_program(CCACHE ccache)
    find_program(MOLD mold)
    if(CCACHE)
        set(CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_SLOPPINESS=pch_defines,time_macros ccache)
    endif()
    if(MOLD)
        add_link_options(-fuse-ld=mold)
    endif()
endif()

include_directories(${PROJECT_SOURCE_DIR})
add_compile_definitions(QT_DISABLE_DEPRECATED_BEFORE=0x060400 QT_NO_URL_CAST_FROM_STRING
                        LATCHKEY_VERSION="${PROJECT_VERSION}")
# Designated initialisers leave out the members that keep their defaults.
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers $<$<BOOL:${LATCHKEY_WERROR}>:-Werror>)

# In a unity build GCC takes every source for a header, and warns of each coroutine that holds a lambda.
if(CMAKE_UNITY_BUILD AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    add_compile_options(-Wno-subobject-linkage)
endif()

# A static library of core/, named latchkey_<name>.
function(latchkey_library name)
    cmake_parse_arguments(arg "" "" "SOURCES;PUBLIC;PRIVATE" ${ARGN})
    add_library(latchkey_${name} STATIC ${arg_SOURCES})
    target_link_libraries(latchkey_${name} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
    if(NOT name STREQUAL base)
        target_precompile_headers(latchkey_${name} REUSE_FROM latchkey_base)
    endif()
endfunction()
