#pragma once

#include "core/access/Credentials.h"

namespace latchkey::login {

/// Takes out of a library what version 0.1.0 let a publisher put there: secrets that it repeated, and its claim to a
/// provider that never vouched for it.
class Cleaner {
public:
    Cleaner(library::Library& library, secrets::Secrets& secrets) : m_library(library), m_secrets(secrets) {}

    /// Does nothing once it has been done, or while the logins cannot be read without asking the listener.
    Task<Result<>> cleanIfDue();

private:
    library::Library& m_library;
    secrets::Secrets& m_secrets;
    Gate m_turn;
};

} // namespace latchkey::login
