latchkey_library(secrets
    SOURCES
        Cleared.h Concealer.cpp Keychain.cpp SealedAddress.cpp SecretService.cpp Secrets.cpp Spelling.cpp Vault.cpp
    PUBLIC latchkey_crypto
    PRIVATE latchkey_http Qt6::DBus Qt6Keychain::Qt6Keychain)
