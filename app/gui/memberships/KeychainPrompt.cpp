#include "app/gui/memberships/KeychainPrompt.h"

#include <QScopeGuard>

namespace latchkey::gui {

KeychainPrompt::KeychainPrompt(secrets::Secrets& secrets) : m_secrets(secrets)
{
    if (const auto locked = secrets.vault().read({}); hasVault() && locked.failedWith(Cause::KeychainLocked))
        m_scope.start(ask(locked.error().message));
}

void KeychainPrompt::openVault(const QString& passphrase)
{
    if (!m_busy)
        m_scope.start(open(Secret(passphrase)));
}

Task<> KeychainPrompt::open(Secret passphrase)
{
    m_busy = true;
    emit changed();
    const auto opened = co_await m_secrets.vault().open(passphrase);
    m_busy = false;
    m_error = opened ? QString() : opened.error().message;
    emit changed();
    if (opened) {
        tryAgain();
        emit vaultOpened();
    }
}

void KeychainPrompt::useUntilClosed()
{
    m_secrets.allowMemoryOnly();
    tryAgain();
}

Task<bool> KeychainPrompt::ask(QString problem)
{
    const Gate::Permit turn = co_await m_turn.enter();
    const auto show = [this](const QString& text) {
        m_problem = text;
        emit changed();
    };
    m_answer = {};
    show(problem);
    auto hide = qScopeGuard([&] { show({}); });
    const bool goesOn = co_await m_answer.wait();
    if (goesOn)
        std::ignore = co_await m_secrets.retry(); // The step itself says whether it worked.
    co_return goesOn;
}

} // namespace latchkey::gui
