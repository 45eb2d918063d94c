add_executable(latchkey-fuzz Targets.cpp)
target_link_libraries(latchkey-fuzz PRIVATE latchkey_fediverse latchkey_sync latchkey_transfer)
target_link_options(latchkey-fuzz PRIVATE -fsanitize=fuzzer)
