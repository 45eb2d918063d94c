# These run the built programs beside real ones, which only `packaging/dev interop` installs.
foreach(suite keychains opodsync orca shells snac syncthing window_manager)
    add_test(NAME interop/${suite}
        COMMAND ${PROJECT_SOURCE_DIR}/tests/support/private-session --screen /usr/bin/python3 -B -m unittest -v ${suite}_test
        WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
    set_tests_properties(interop/${suite} PROPERTIES LABELS interop TIMEOUT 300
        ENVIRONMENT "PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/support;LATCHKEY_PROGRAMS=$<TARGET_FILE_DIR:latchkey-cli>")
endforeach()

# A program that is not packaged is started by the user, so its test stays in the user's network.
add_test(NAME interop/om-ghost
    COMMAND ${PROJECT_SOURCE_DIR}/tests/support/private-session $<TARGET_FILE:test_login> ReferencePublisherTest
            joinReadManageAndLapse:om-ghost)
set_tests_properties(interop/om-ghost interop/opodsync PROPERTIES LABELS interop TIMEOUT 300
    ENVIRONMENT_MODIFICATION LATCHKEY_NETWORK=set:host SKIP_REGULAR_EXPRESSION "No [A-Za-z-]+ is running")
