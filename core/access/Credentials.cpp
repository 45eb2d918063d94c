#include "core/access/Credentials.h"

#include "core/access/membership/Sessions.h"
#include "core/base/Tr.h"
#include "core/crypto/Bytes.h"
#include "core/secrets/SealedAddress.h"

namespace latchkey::access {

using library::AccessState;
using library::FeedRecord;
using library::Tables;

Task<Result<Grant>> Credentials::grantFor(FeedRecord feed)
{
    if (!feed.isLoggedIn())
        co_return Grant(feed, std::nullopt);
    const auto entry = co_await m_secrets.read(feed.credential);
    const auto credential = entry ? Credential::parse(*entry) : std::nullopt;
    std::optional<Error> failure;
    if (!entry)
        failure = entry.error();
    else if (!credential)
        failure = {Cause::SecretMissing, Tr::tr("This login's keychain entry is damaged. Connect again.")};
    co_await recordKeychainState(feed, failure);
    if (failure)
        co_return *failure;
    co_return Grant(feed, credential, &m_sessions);
}

Task<Result<Grant>> Credentials::grantForAddress(library::FeedId feed, QString stored)
{
    const auto record = m_library.feed(feed);
    if (!record)
        co_return library::unknownFeedError(feed);
    if (secrets::isSealed(stored))
        co_return co_await grantFor(*record);
    co_return Grant(*record, std::nullopt);
}

Grant Credentials::trialGrant(FeedRecord feed, Credential credential)
{
    feed.credential.clear();
    return {std::move(feed), std::move(credential), &m_sessions};
}

Task<> Credentials::recordKeychainState(FeedRecord feed, std::optional<Error> failure)
{
    if (!failure && feed.access.state != AccessState::KeychainLocked)
        co_return;
    const auto record = [feed, failure](Tables& tables) {
        auto current = tables.feeds.find(feed.id);
        if (!current || current->credential != feed.credential)
            return Done();
        current->error = failure ? failure->message : QString();
        if (!failure)
            current->access.state = AccessState::Identified;
        else
            current->access.state =
                failure->cause == Cause::KeychainLocked ? AccessState::KeychainLocked : AccessState::Expired;
        tables.feeds.update(*current);
        return Done();
    };
    // The credential is as usable, or not, whether or not the library could take note.
    [[maybe_unused]] const auto recorded = co_await m_library.write(record);
}

Task<Result<QUrl>> Credentials::reveal(library::FeedId feed, QString stored)
{
    if (!secrets::isSealed(stored))
        co_return QUrl(stored);
    const auto grant = co_await grantForAddress(feed, stored);
    if (!grant)
        co_return grant.error();
    co_return grant->reveal(stored);
}

Task<Credential> Credentials::keepingSeals(FeedRecord feed, Credential successor)
{
    if (!feed.isLoggedIn())
        co_return successor;
    const auto entry = co_await m_secrets.read(feed.credential);
    if (const auto present = entry ? Credential::parse(*entry) : std::nullopt) {
        successor.sealKey = present->sealKey;
        const Login former{feed, *present};
        m_sessions.ledger().note(former, former.secrets());
    }
    co_return successor;
}

Task<Result<library::Standing>> Credentials::standingByExchange(Login login)
{
    const QJsonObject body{{"feed_token", login.feedToken().reveal()}};
    const auto exchanged = co_await m_sessions.issuing().exchange(login, body);
    if (!exchanged)
        co_return exchanged.error();
    co_return login.feed.membership.standing;
}

Task<Result<>> Credentials::checkWritable()
{
    const auto entry = co_await addEntry(Secret(u"-"_s));
    if (!entry)
        co_return entry.error();
    const auto removed = co_await m_secrets.remove(*entry);
    if (removed)
        m_library.post([name = *entry](Tables& tables) { tables.staleSecrets.remove(name); });
    co_return removed;
}

Task<Result<QString>> Credentials::addEntry(Secret content)
{
    const QString name = u"login-"_s + QString::fromLatin1(crypto::randomBytes(8).toHex());
    // Not due at once, or another process could sweep the entry away before it is attached.
    const auto announce = [name, due = m_clock.now().addDays(1)](Tables& tables) {
        tables.staleSecrets.add(name, due);
        return Done();
    };
    const auto announced = co_await m_library.write(announce);
    if (!announced)
        co_return announced.error();
    const auto written = co_await m_secrets.write(name, content);
    if (written)
        co_return name;
    m_library.post([name](Tables& tables) { tables.staleSecrets.remove(name); });
    co_return written.error();
}

void Credentials::attach(Tables& tables, FeedRecord& feed, const QString& name)
{
    tables.staleSecrets.add(feed.credential, QDateTime::fromSecsSinceEpoch(0));
    tables.staleSecrets.remove(name);
    feed.credential = name;
}

Task<Result<>> Credentials::sweep()
{
    const QStringList names =
        m_library.read([this](const Tables& tables) { return tables.staleSecrets.dueAt(m_clock.now()); });
    for (const QString& name : names) {
        if (m_library.read([&](const Tables& tables) { return tables.staleSecrets.isToBeRevoked(name); })) {
            m_secrets.forget(name);
            const auto entry = co_await m_secrets.read(name);
            if (entry.failedWith(Cause::KeychainLocked))
                co_return entry.error();
            if (const auto credential = entry ? Credential::parse(*entry) : std::nullopt)
                co_await m_sessions.issuing().revoke(*credential);
        }
        const auto removed = co_await m_secrets.remove(name);
        if (!removed)
            co_return removed;
        const auto forget = [name](Tables& tables) {
            tables.staleSecrets.remove(name);
            return Done();
        };
        const auto forgotten = co_await m_library.write(forget);
        if (!forgotten)
            co_return forgotten;
    }
    co_return Done();
}

} // namespace latchkey::access
