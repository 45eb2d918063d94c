latchkey_library(secrets
    SOURCES Concealer.cpp Keychain.cpp SealedAddress.cpp Secrets.cpp SecretService.cpp
    PUBLIC latchkey_crypto
    PRIVATE latchkey_http Qt6::DBus Qt6Keychain::Qt6Keychain)
