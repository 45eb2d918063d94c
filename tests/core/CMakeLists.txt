foreach(folder base crypto feed http secrets library access refresh login media transfer sync fediverse properties)
    add_subdirectory(${folder})
endforeach()
