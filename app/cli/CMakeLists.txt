add_executable(latchkey-cli
        Commands.cpp Context.cpp FediverseCommands.cpp FeedCommands.cpp Inspect.cpp ItemCommands.cpp Json.cpp
        LoginCommands.cpp MemoryCommands.cpp Output.cpp PostCommands.cpp RestoreCommand.cpp SettingsCommand.cpp
    SyncCommands.cpp TransferCommands.cpp main.cpp)
target_link_libraries(latchkey-cli PRIVATE latchkey_services)
target_precompile_headers(latchkey-cli REUSE_FROM latchkey_base)
install(TARGETS latchkey-cli)
