add_executable(latchkey-window-bench WindowBench.cpp)
target_link_libraries(latchkey-window-bench PRIVATE latchkey_window)
