add_executable(latchkey-window-bench WindowBench.cpp)
target_link_libraries(latchkey-window-bench PRIVATE latchkey_window)

add_executable(latchkey-timeline-bench TimelineBench.cpp)
target_link_libraries(latchkey-timeline-bench PRIVATE latchkey_test_desk)
target_precompile_headers(latchkey-timeline-bench REUSE_FROM latchkey_test_desk)

add_executable(latchkey-floor-bench FloorBench.cpp)
target_link_libraries(latchkey-floor-bench PRIVATE pugixml::pugixml SQLite3::SQLite3)
