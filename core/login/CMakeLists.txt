latchkey_library(login
    SOURCES
        Checkout.cpp Cleaner.cpp KeyRotation.cpp Logins.cpp MemberLogin.cpp PodPassLogin.cpp WebsiteLogin.cpp
    PUBLIC latchkey_refresh)
