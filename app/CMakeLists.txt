latchkey_library(services
    SOURCES
        BrowserCommand.cpp InputFile.cpp ItemContent.cpp Services.cpp
    PUBLIC latchkey_fediverse latchkey_login latchkey_media latchkey_sync latchkey_transfer latchkey_translations)

add_subdirectory(cli)
add_subdirectory(gui)
