# These run the built programs beside real ones, which only `packaging/dev interop` installs.
set(environment "PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/support;LATCHKEY_PROGRAMS=$<TARGET_FILE_DIR:latchkey-cli>")
foreach(suite keychains opodsync orca shells snac syncthing window_manager)
    add_test(NAME interop/${suite}
        COMMAND ${PROJECT_SOURCE_DIR}/tests/support/private-session --screen /usr/bin/python3 -B -m unittest -v ${suite}_test
        WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
    set_tests_properties(interop/${suite} PROPERTIES LABELS interop TIMEOUT 300
        ENVIRONMENT "${environment}")
endforeach()

foreach(server Miniflux FreshRss)
    string(TOLOWER ${server} name)
    add_test(NAME interop/${name}
        COMMAND ${PROJECT_SOURCE_DIR}/tests/support/private-session /usr/bin/python3 -B -m unittest -v accounts_test.${server}Test
        WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
    set_tests_properties(interop/${name} PROPERTIES LABELS interop TIMEOUT 300 ENVIRONMENT "${environment}")
endforeach()

# A program that is not packaged is started by the user, so its test stays in the user's network.
add_test(NAME interop/om-ghost
    COMMAND ${PROJECT_SOURCE_DIR}/tests/support/private-session $<TARGET_FILE:test_login> ReferencePublisherTest
            joinReadManageAndLapse:om-ghost)
set_tests_properties(interop/freshrss interop/om-ghost interop/opodsync PROPERTIES LABELS interop TIMEOUT 300
    ENVIRONMENT_MODIFICATION LATCHKEY_NETWORK=set:host SKIP_REGULAR_EXPRESSION "No [A-Za-z-]+ is running")

# The window test of video, under a Wayland compositor and with the default graphics under X11.
add_test(NAME interop/wayland
    COMMAND ${PROJECT_SOURCE_DIR}/tests/support/private-session --wayland $<TARGET_FILE:test_ui> VideoTest
        aGatedVideoIsInStepWithItsSoundAfterASeek)
add_test(NAME interop/opengl
    COMMAND ${PROJECT_SOURCE_DIR}/tests/support/private-session --screen $<TARGET_FILE:test_ui> VideoTest
        aGatedVideoIsInStepWithItsSoundAfterASeek)
# Fresh memory is filled with junk, so that a picture which depends on it fails every time.
set_tests_properties(interop/wayland interop/opengl PROPERTIES
    LABELS interop TIMEOUT 300 ENVIRONMENT "QT_QUICK_BACKEND=;MALLOC_PERTURB_=1")
