# Every build of the tests compiles the targets, so that they keep up with the parsers.
add_library(latchkey_fuzz_targets OBJECT Targets.cpp)
target_link_libraries(latchkey_fuzz_targets PUBLIC latchkey_fediverse latchkey_sync latchkey_transfer)

if(LATCHKEY_FUZZ)
    add_executable(latchkey-fuzz)
    target_link_libraries(latchkey-fuzz PRIVATE latchkey_fuzz_targets)
    target_link_options(latchkey-fuzz PRIVATE -fsanitize=fuzzer)
endif()
