latchkey_library(login
    SOURCES
        Checkout.cpp Logins.cpp MemberLogin.cpp PodPassLogin.cpp
    PUBLIC latchkey_refresh)
