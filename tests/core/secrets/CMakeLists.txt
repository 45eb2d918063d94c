latchkey_tests(secrets SOURCES SecretsTest.cpp LIBRARIES latchkey_secrets)
