latchkey_library(access
    SOURCES
        Concealing.cpp Credential.cpp Credentials.cpp Grant.cpp HeaderAuthoriser.cpp Login.cpp LoginAuthoriser.cpp
        PersonalAddress.cpp Recipients.cpp SecretLedger.cpp Wallet.cpp
        membership/DeviceKeys.cpp membership/Discovery.cpp membership/HeldCredential.cpp membership/Issuing.cpp
        membership/Notices.cpp membership/Prover.cpp membership/Sessions.cpp
        membership/Terms.cpp oauth/AuthorisationServer.cpp oauth/BrowserConsent.cpp podpass/Adoption.cpp
        podpass/Identity.cpp website/CookieKeeper.cpp website/Cookies.cpp
    PUBLIC latchkey_library latchkey_secrets PRIVATE Qt6::Network)
