#include "core/sync/server/ServerSync.h"

#include "core/access/membership/Terms.h"
#include "core/base/ProcessLock.h"
#include "core/base/Tr.h"
#include "core/refresh/TypedAddress.h"
#include "core/sync/server/Devices.h"
#include "core/sync/server/ProgressSync.h"
#include "core/sync/server/SubscriptionSync.h"

#include <QElapsedTimer>

namespace latchkey::sync {

namespace {

constexpr auto accountKind = access::Wallet::Kind::SyncAccount;
const QString serverStatusSetting = u"local/sync/server-status"_s;
const QString serverLock = u"sync"_s;

Result<QString> serverAddress(const QString& typed)
{
    const auto parsed = refresh::parseTypedAddress(Secret(typed));
    if (!parsed)
        return parsed.error();
    // As copied from a Nextcloud's address bar.
    return access::canonicalProvider(parsed->address.reveal().section(u"/index.php"_s, 0, 0));
}

} // namespace

library::WalletRecord ServerSync::row() const
{
    return m_wallet.of(accountKind).value(0);
}

QString ServerSync::accountName() const
{
    const library::WalletRecord stored = row();
    return stored.entry.isEmpty()
               ? QString()
               : Tr::tr("%1 at %2").arg(stored.details["user"].toString(), QUrl(stored.publisher).host());
}

Status ServerSync::status() const
{
    return Status::load(m_library, serverStatusSetting);
}

Task<Result<>> ServerSync::logIn(QString server, QString user, Secret password)
{
    const auto address = serverAddress(server);
    if (!address)
        co_return address.error();
    Server asked(m_client, {*address, user, password});
    if (const auto accepted = co_await asked.logIn(); !accepted)
        co_return accepted;
    co_return co_await keep(asked.account(), false);
}

Task<Result<Account>> ServerSync::askBrowser(QString server, PageOpener open)
{
    const auto address = serverAddress(server);
    if (!address)
        co_return address.error();
    co_return co_await runLoginFlow(m_client, *address, open);
}

Task<Result<>> ServerSync::logInWithAppPassword(Account account)
{
    Server asked(m_client, account);
    const auto listed = co_await asked.subscriptionsSince(0);
    if (listed.failedWith(Cause::NotFound)) {
        std::ignore = co_await asked.revokeAppPassword();
        co_return Error{Cause::NotFound,
                        Tr::tr("%1 lacks the gpoddersync app. Install it in Nextcloud, and log in again.")
                            .arg(QUrl(account.server).host())};
    }
    if (!listed)
        co_return listed.error();
    co_return co_await keep(account, true);
}

Task<Result<>> ServerSync::keep(Account account, bool isAppPassword)
{
    const Gate::Permit lock = co_await lockAcrossProcesses(m_library.folder(), serverLock);
    // With only a new password, what is waiting to be sent still holds.
    const library::WalletRecord former = row();
    const bool isSame = former.publisher == account.server && former.details["user"] == account.user;
    const auto forget = [isSame](library::Tables& tables) {
        tables.settings.set(serverStatusSetting, {});
        if (!isSame)
            ServerState::forget(tables);
    };
    if (const auto forgotten = co_await m_library.write(forget); !forgotten)
        co_return forgotten;
    const QJsonObject secret{{"password", account.password.reveal()}};
    const library::WalletRecord wanted{
        .publisher = account.server,
        .details = {{"user", account.user}, {"nextcloud", account.isNextcloud}, {"app_password", isAppPassword}}};
    const auto kept = co_await m_wallet.putOnly(accountKind, wanted, secret);
    if (!kept)
        co_return kept.error();
    co_return Done();
}

Task<Result<>> ServerSync::logOut()
{
    const Gate::Permit lock = co_await lockAcrossProcesses(m_library.folder(), serverLock);
    const library::WalletRecord stored = row();
    if (stored.details["app_password"].toBool()) {
        if (const auto login = co_await account(); login) {
            Server server(m_client, *login);
            std::ignore = co_await server.revokeAppPassword();
        }
    }
    m_library.post(&ServerState::forget);
    co_return co_await m_wallet.remove(stored.entry);
}

Task<Result<Account>> ServerSync::account()
{
    const library::WalletRecord stored = row();
    const auto secret = co_await m_wallet.reveal(stored.entry);
    if (!secret)
        co_return secret.error();
    co_return Account{stored.publisher, stored.details["user"].toString(), Secret((*secret)["password"].toString()),
                      stored.details["nextcloud"].toBool()};
}

Task<Result<Report>> ServerSync::run()
{
    const Gate::Permit lock = co_await lockAcrossProcesses(m_library.folder(), serverLock);
    if (!isSetUp())
        co_return Report();
    const auto outcome = co_await exchange();
    std::ignore = co_await Status::record(m_library, serverStatusSetting, outcome, m_clock.now());
    co_return outcome;
}

Task<Result<Report>> ServerSync::exchange()
{
    const auto login = co_await account();
    if (!login)
        co_return login.error();
    Server server(m_client, *login);
    ServerState state = ServerState::load(m_library);
    if (const auto welcomed = co_await welcomeDevices(server, state); !welcomed)
        co_return welcomed.error();
    const auto listing = co_await server.subscriptionsSince(0);
    if (!listing)
        co_return listing.error();
    QElapsedTimer sinceListing;
    sinceListing.start();
    const ProgressSync::ServerClock serverClock = [&] { return listing->time + sinceListing.elapsed() / 1000; };
    // A slow answer must not pass for a wrong clock.
    constexpr qint64 tolerance = 30;
    const qint64 offset = listing->time - m_clock.now().toSecsSinceEpoch();
    m_library.setSetting(library::clockOffsetSetting, QString::number(std::abs(offset) > tolerance ? offset : 0));

    Report report;
    SubscriptionSync subscriptions(m_library, server, state, m_newcomers, report);
    const auto podcasts = co_await subscriptions.run(*listing);
    if (!podcasts)
        co_return podcasts.error();
    auto done = co_await state.save(m_library);
    ProgressSync progress(m_library, m_refresher, server, state, report);
    if (done)
        done = co_await progress.run(*podcasts, listing->added, serverClock);
    if (done)
        done = co_await state.save(m_library);
    if (!done)
        co_return done.error();
    co_return report;
}

} // namespace latchkey::sync
