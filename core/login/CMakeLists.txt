latchkey_library(login
    SOURCES
        Checkout.cpp Cleaner.cpp Logins.cpp MemberLogin.cpp PodPassLogin.cpp
    PUBLIC latchkey_refresh)
