# Each library links only to those listed above it.
add_subdirectory(base)
add_subdirectory(feed)
