#include "core/sync/account/AccountSync.h"

#include "core/base/ProcessLock.h"
#include "core/base/Tr.h"
#include "core/crypto/Bytes.h"
#include "core/sync/account/AccountArticles.h"
#include "core/sync/account/AccountFeeds.h"
#include "core/sync/account/ApiFinder.h"
#include "core/sync/account/ResetCheck.h"

namespace latchkey::sync {

using library::Tables;

namespace {

constexpr auto readerKind = access::Wallet::Kind::ReaderAccount;
const QString readerLock = u"sync-account"_s;
const QString readerSettings = u"local/account/"_s;
const QString readerStatus = readerSettings + u"status"_s;
/// When the marks were last listed for a sync that came to its end.
const QString lastSyncSetting = readerSettings + u"synced"_s;
/// A digest of the token under which the server was last seen to be the same.
const QString checkedToken = readerSettings + u"checked"_s;

QString digestOf(const Secret& token)
{
    return QString::number(crypto::shortDigest(token.reveal().toUtf8()) & 0xffffffff);
}

/// The unread first, and then the others by id, which keeps a feed's together.
QList<qint64> missingEntries(const Tables& tables, const ServerMarks& server)
{
    const QList<qint64> known = tables.account.entryIds();
    QList<qint64> missing = server.newestUnread;
    std::copy_if(server.all.crbegin(), server.all.crend(), std::back_inserter(missing),
                 [&](qint64 id) { return server.isRead(id); });
    QSet<qint64> seen;
    missing.removeIf([&](qint64 id) {
        const qsizetype before = seen.size();
        return std::ranges::binary_search(known, id) || (seen << id).size() == before;
    });
    return missing;
}

} // namespace

library::WalletRecord AccountSync::row() const
{
    return m_wallet.of(readerKind).value(0);
}

QString AccountSync::accountName() const
{
    return isSetUp() ? Tr::tr("%1 at %2").arg(user(), QUrl(address()).host()) : QString();
}

Status AccountSync::status() const
{
    return Status::load(m_library, readerStatus);
}

Task<Result<>> AccountSync::logIn(QString site, QString user, Secret password)
{
    const auto address = co_await findReaderApi(m_client, site);
    if (!address)
        co_return address.error();
    if (isSetUp() && (*address != this->address() || user != this->user()))
        co_return Error{Cause::BadInput,
                        Tr::tr("There is an account already: %1. Remove it first.").arg(accountName())};
    ReaderApi api(m_client, {*address, user, password});
    if (const auto accepted = co_await api.logIn(); !accepted)
        co_return accepted;
    const Gate::Permit lock = co_await lockAcrossProcesses(m_library.folder(), readerLock);
    m_library.setSetting(readerStatus, {});
    co_return co_await keep(api.login(), false);
}

Task<Result<>> AccountSync::keep(ReaderLogin login, bool isExpired)
{
    const library::WalletRecord wanted{.publisher = login.api,
                                       .details = {{"user", login.user}, {"expired", isExpired}}};
    const QJsonObject secret{{"password", login.password.reveal()}, {"token", login.token.reveal()}};
    const auto kept = co_await m_wallet.putOnly(readerKind, wanted, secret);
    co_return kept ? Result<>(Done()) : kept.error();
}

Task<Result<>> AccountSync::remove(bool keepsFeeds)
{
    const Gate::Permit lock = co_await lockAcrossProcesses(m_library.folder(), readerLock);
    if (!isSetUp())
        co_return Error{Cause::NotFound, Tr::tr("There is no reader account.")};
    const auto release = [keepsFeeds](Tables& tables) {
        tables.account.forgetServer();
        tables.settings.removeAllUnder(readerSettings);
        for (const library::FeedRecord& feed : tables.feeds.all()) {
            const bool goes = feed.account.isOwned && !keepsFeeds && !feed.isPrivate();
            tables.account.setTies(feed.id, {.isOwned = goes});
            if (goes)
                tables.feeds.setRemoved(feed.id, tables.changes.time);
            else if (feed.account.isOwned)
                tables.feedFields.noteSubscribed(feed.id, true);
        }
    };
    if (const auto released = co_await m_library.write(release); !released)
        co_return released;
    co_return co_await m_wallet.remove(row().entry);
}

void AccountSync::setInAccount(library::FeedId feed, bool isWanted)
{
    m_library.post([feed, isWanted](Tables& tables) {
        const auto record = tables.feeds.find(feed);
        if (!record || record->account.isWanted == isWanted || (isWanted && !mayJoinAccount(*record)))
            return;
        tables.account.setTies(feed, {isWanted, isWanted && record->account.isOwned});
        if (record->account.isOwned && !isWanted)
            tables.feedFields.noteSubscribed(feed, true);
    });
}

Task<Result<Report>> AccountSync::run(qsizetype mostArticles)
{
    const Gate::Permit lock = co_await lockAcrossProcesses(m_library.folder(), readerLock);
    if (!isSetUp())
        co_return Report();
    const auto secret = co_await m_wallet.reveal(row().entry);
    Result<Report> outcome = Report();
    if (secret) {
        const ReaderLogin stored{address(), user(), Secret((*secret)["password"].toString()),
                                 Secret((*secret)["token"].toString())};
        ReaderApi api(m_client, stored);
        outcome = co_await exchange(api, mostArticles);
        const bool isRefused = outcome.failedWith(Cause::LoginRequired) || (!outcome && isExpired());
        if (api.login().token != stored.token || isRefused != isExpired())
            std::ignore = co_await keep(api.login(), isRefused);
    } else {
        outcome = secret.error();
    }
    std::ignore = co_await Status::record(m_library, readerStatus, outcome, m_clock.now());
    co_return outcome;
}

Task<Result<>> AccountSync::begin(ReaderApi& api, QList<RemoteFeed> listed, Report& report)
{
    constexpr int firstPage = 100;
    AccountFeeds feeds(m_library, m_subscriber, api, report);
    if (const auto done = co_await feeds.run(listed); !done)
        co_return done;
    const auto newest = co_await api.ids(ReaderApi::Stream::Unread, firstPage);
    if (!newest)
        co_return newest.error();
    const auto added = co_await fetchEntries(m_library, api, *newest, false);
    if (!added)
        co_return added.error();
    report.articles += *added;
    co_return Done();
}

Task<Result<Report>> AccountSync::exchange(ReaderApi& api, qsizetype mostArticles)
{
    Report report;
    const auto listed = co_await api.subscriptions();
    if (!listed)
        co_return listed.error();
    // Something to read comes before the lists of everything.
    const bool isFirst = m_library.read([](const Tables& tables) { return tables.account.feeds().isEmpty(); });
    if (isFirst && !listed->isEmpty()) {
        if (const auto begun = co_await begin(api, *listed, report); !begun)
            co_return begun.error();
    }
    const library::Stamp listedAt =
        m_library.setting(library::clockOffsetSetting).toLongLong() * 1000 + m_clock.now().toMSecsSinceEpoch();
    auto server = co_await ServerMarks::fetch(api);
    if (!server)
        co_return server.error();

    if (!isFirst || listed->isEmpty()) {
        const auto isReset = co_await wasReset(m_library, api, *listed, *server,
                                               m_library.setting(checkedToken) != digestOf(api.login().token));
        if (!isReset)
            co_return isReset.error();
        if (*isReset) {
            m_library.post([](Tables& tables) {
                tables.account.forgetServer();
                tables.settings.set(lastSyncSetting, {});
            });
            report.warnings << Tr::tr("%1 no longer has what it had. Nothing was removed here, and the feeds that it "
                                      "lacks are fetched directly.")
                                   .arg(api.host());
        }
        const qsizetype sentBefore = report.sent;
        AccountFeeds feeds(m_library, m_subscriber, api, report);
        if (const auto done = co_await feeds.run(*listed); !done)
            co_return done.error();
        // A new subscription has brought entries.
        if (report.sent > sentBefore)
            server = co_await ServerMarks::fetch(api);
        if (!server)
            co_return server.error();
    }
    if (m_library.setting(checkedToken) != digestOf(api.login().token))
        m_library.setSetting(checkedToken, digestOf(api.login().token));

    const library::Stamp lastSync = m_library.setting(lastSyncSetting).toLongLong();
    const auto lacking = [marks = *server](const Tables& tables) { return missingEntries(tables, marks); };
    const auto missing = co_await m_library.readAtLength(lacking);
    if (!missing)
        co_return missing.error();
    const auto added = co_await fetchEntries(m_library, api, missing->mid(0, mostArticles), lastSync != 0);
    if (!added)
        co_return added.error();
    report.articles += *added;

    // Marks are sent against a fresh listing, and count as sent only once another shows them.
    constexpr int mostRounds = 3;
    for (int round = 0; round < mostRounds; ++round) {
        if (round > 0 || !missing->isEmpty())
            server = co_await ServerMarks::fetch(api);
        if (!server)
            co_return server.error();
        const auto hasSent = co_await exchangeMarks(m_library, api, *server, lastSync, report);
        if (!hasSent)
            co_return hasSent.error();
        if (!*hasSent)
            break;
    }
    if (missing->size() <= mostArticles)
        m_library.setSetting(lastSyncSetting, QString::number(listedAt));
    else
        report.warnings << Tr::tr("%Ln more article(s) will come with the next sync.", nullptr,
                                  int(missing->size() - mostArticles));
    co_return report;
}

} // namespace latchkey::sync
