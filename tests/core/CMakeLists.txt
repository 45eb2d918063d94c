foreach(folder base crypto feed http secrets library access refresh login media)
    add_subdirectory(${folder})
endforeach()
