latchkey_tests(library SOURCES LibraryTest.cpp MigrationsTest.cpp LIBRARIES latchkey_library)
