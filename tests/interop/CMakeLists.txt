# These run the built programs beside real ones, which only `packaging/dev interop` installs.
foreach(suite keychains orca shells snac window_manager)
    add_test(NAME interop/${suite}
        COMMAND ${PROJECT_SOURCE_DIR}/tests/support/private-session --screen /usr/bin/python3 -B -m unittest -v ${suite}_test
        WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
    set_tests_properties(interop/${suite} PROPERTIES LABELS interop TIMEOUT 300
        ENVIRONMENT "PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/support;LATCHKEY_PROGRAMS=$<TARGET_FILE_DIR:latchkey-cli>")
endforeach()
