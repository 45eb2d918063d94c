latchkey_library(access
    SOURCES Credential.cpp Credentials.cpp Grant.cpp HeaderAuthoriser.cpp PersonalAddress.cpp
            podpass/Adoption.cpp podpass/Identity.cpp
    PUBLIC latchkey_library latchkey_secrets)
