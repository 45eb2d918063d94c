latchkey_library(login
    SOURCES Logins.cpp PodPassLogin.cpp
    PUBLIC latchkey_refresh)
