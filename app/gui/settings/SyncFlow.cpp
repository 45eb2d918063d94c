#include "app/gui/settings/SyncFlow.h"

#include "app/gui/desktop/Browser.h"

namespace latchkey::gui {

using namespace std::chrono_literals;

SyncFlow::SyncFlow(app::Services& services, KeychainPrompt& keychain)
    : SyncRunner(services.library, library::ToServer, {30s, 10min}), m_sync(services.serverSync), m_keychain(keychain)
{}

void SyncFlow::logIn(const QString& server, const QString& user, const QString& password)
{
    const auto step = [=, this, secret = Secret(password)] {
        return m_sync.logIn(server.trimmed(), user.trimmed(), secret);
    };
    if (!isBusy())
        m_scope.start(setUpBy(m_keychain.insist(step)));
}

void SyncFlow::logInInBrowser(const QString& server)
{
    if (!isBusy())
        m_scope.start(setUpBy(followBrowser(server.trimmed())));
}

Task<Result<>> SyncFlow::followBrowser(QString server)
{
    m_granted = {};
    m_waitsForBrowser = true;
    m_asking = askBrowser(server);
    const Result<sync::Account> account = co_await m_granted.wait();
    m_waitsForBrowser = false;
    if (account.failedWith(Cause::Cancelled))
        m_asking = {};
    if (!account)
        co_return account.error();
    const auto step = [&] { return m_sync.logInWithAppPassword(*account); };
    co_return co_await m_keychain.insist(step);
}

Task<> SyncFlow::askBrowser(QString server)
{
    const sync::PageOpener open = &openInBrowser;
    const auto account = co_await m_sync.askBrowser(server, open);
    m_granted.resolve(account);
}

} // namespace latchkey::gui
