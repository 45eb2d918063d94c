latchkey_library(services
    SOURCES
        BrowserCommand.cpp InputFile.cpp ItemContent.cpp Services.cpp
    PUBLIC latchkey_fediverse latchkey_login latchkey_translations latchkey_upkeep)

add_subdirectory(cli)
add_subdirectory(gui)
