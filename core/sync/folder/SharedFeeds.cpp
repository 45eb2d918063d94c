#include "core/sync/folder/SharedFeeds.h"

#include "core/http/Address.h"
#include "core/refresh/FeedStore.h"
#include "core/sync/Merge.h"
#include "core/sync/folder/SharedItems.h"

namespace latchkey::sync {

using library::FeedFields;
using library::FeedRecord;
using library::Tables;

namespace {

class FeedMerger {
public:
    FeedMerger(Tables& tables, bool takesLogins) : m_tables(tables), m_index(tables), m_takesLogins(takesLogins) {}

    void take(SharedFeed& theirs);

    Merged merged;

private:
    /// Brings back a removed feed if its row is still there.
    std::optional<FeedRecord> subscribe(FeedId former, const SharedFeed& theirs, const FeedFields& all);
    void unsubscribe(const FeedRecord& feed, const FeedFields& all, bool wasSubscribed);
    void apply(FeedRecord& feed, const QString& field, const QJsonValue& value);
    void follow(FeedRecord& feed, const QString& address);
    /// Says whether the login is left for `takeLogin`.
    bool considerLogin(FeedRecord& feed, const SharedFeed& theirs, const FeedFields& all, bool isNewer);

    Tables& m_tables;
    FeedIndex m_index;
    bool m_takesLogins;
};

void FeedMerger::take(SharedFeed& theirs)
{
    namespace fields = library::fields;
    FeedId id = m_index.find(theirs.names);
    const FeedFields before = m_tables.feedFields.of(id);
    // Here the address has turned out to be a secret, which the library does not hold.
    if (before.contains(fields::address) && before[fields::address].value.isNull())
        theirs.fields.remove(fields::address);
    FeedFields all = before;
    QStringList taken = merge(all, theirs.fields);
    const bool isWanted = all.value(fields::subscribed).value.toBool();
    auto feed = m_tables.feeds.find(id);
    const bool isNew = !feed && isWanted;
    if (isNew) {
        if (feed = subscribe(id, theirs, all); !feed)
            return;
        taken = all.keys();
    }
    id = feed ? feed->id : id != 0 ? id : m_tables.feedFields.vacantId();

    if (feed && (!taken.isEmpty() || !theirs.login.isEmpty())) {
        for (const QString& field : std::as_const(taken))
            apply(*feed, field, all[field].value);
        if (considerLogin(*feed, theirs, all, taken.contains(fields::login)))
            taken.removeAll(fields::login);
        m_tables.feeds.update(*feed);
        const auto isChoice = [&](const QString& field) {
            return (field == fields::folder || field.startsWith(fields::preference)) &&
                   before[field].value != all[field].value;
        };
        if (!isNew && std::ranges::any_of(taken, isChoice))
            ++merged.report.others;
        if (!isWanted && taken.contains(fields::subscribed))
            unsubscribe(*feed, all, before[fields::subscribed].value.toBool());
    }
    if (!isNew && before[fields::subscribed].value.toBool() && isWanted && taken.removeOne(fields::subscribed))
        m_tables.feedFields.restamp(id, fields::subscribed, all[fields::subscribed].stamp, library::NoChannel);
    // Storing the feed has stamped these as changes made here.
    for (const QString& field : std::as_const(taken))
        m_tables.feedFields.put(id, field, all[field], library::ToServer);
    for (const FeedName name : std::as_const(theirs.names))
        m_tables.feedFields.addName(id, name);
    m_index.add(id, theirs.names, m_tables.feeds.isPresent(id));
    if (m_index.isPresent(id) && takeItems(m_tables, id, theirs.items, merged.report))
        merged.toRefresh.insert(id);
}

std::optional<FeedRecord> FeedMerger::subscribe(FeedId former, const SharedFeed& theirs, const FeedFields& all)
{
    const QString address = all[library::fields::address].value.toString();
    const QString site = address.isEmpty() ? http::redact(QUrl(theirs.site)) : address;
    m_tables.feeds.setRemoved(former, {});
    auto feed = m_tables.feeds.find(former);
    if (!feed && !http::isWebAddress(QUrl(site)))
        return std::nullopt;
    if (!feed) {
        // A personal feed has to do with a stand-in until its address comes.
        const Secret known(address.isEmpty() ? site + QString::number(theirs.names.first()) : address);
        feed = refresh::makeFeed(m_tables, refresh::addressKey(m_tables.settings.installationId(), known));
        if (feed->url.isEmpty()) {
            feed->url = site;
            feed->title = theirs.title.isEmpty() ? QUrl(site).host() : theirs.title;
            feed->hasSecretAddress = address.isEmpty();
            feed->access.method = theirs.method;
            feed->access = refresh::accessWithoutLogin(*feed);
        }
        for (const FeedName name : m_tables.feedFields.namesOf(former))
            m_tables.feedFields.addName(feed->id, name);
        m_tables.feedFields.forget(former);
    }
    // Its marks were passed over while it was away.
    if (former != 0)
        m_tables.folderFiles.markAllUnread();
    merged.toRefresh.insert(feed->id);
    ++merged.report.added;
    return feed;
}

void FeedMerger::unsubscribe(const FeedRecord& feed, const FeedFields& all, bool wasSubscribed)
{
    // Whoever removed a feed that was not connected there has not chosen to end its login.
    const bool endsLogin = m_takesLogins && feed.isLoggedIn() && isShareable(feed) &&
                           all[library::fields::removedLogin].stamp == all[library::fields::subscribed].stamp;
    if (wasSubscribed || endsLogin || !feed.isLoggedIn())
        removeFeed(m_tables, feed, endsLogin, merged.report);
    // Our own files hold the credential too.
    if (endsLogin)
        m_tables.folderFiles.askForSnapshot();
}

void FeedMerger::apply(FeedRecord& feed, const QString& field, const QJsonValue& value)
{
    if (field == library::fields::folder) {
        feed.folder = value.toVariant().toStringList();
        m_tables.changes.itemLists.insert(feed.id);
    } else if (field == library::fields::address) {
        follow(feed, value.toString());
    } else if (field.startsWith(library::fields::preference)) {
        const QString former = feed.chosen().name;
        const QString key = field.sliced(library::fields::preference.size());
        value.isNull() ? feed.preferences.remove(key) : void(feed.preferences.insert(key, value));
        const QString name = feed.chosen().name;
        if (!name.isEmpty()) {
            feed.title = name;
        } else if (!former.isEmpty()) {
            // The next fetch brings the publisher's title back.
            feed.validators = feed.validators.forgettingBody();
            merged.toRefresh.insert(feed.id);
        }
        m_tables.changes.itemLists.insert(feed.id);
    }
}

void FeedMerger::follow(FeedRecord& feed, const QString& address)
{
    if (!refresh::mayMove(feed, QUrl(address)) || !refresh::moveFeed(m_tables, feed, address))
        return;
    feed.validators = feed.validators.forgettingBody();
    feed.gone = false;
}

bool FeedMerger::considerLogin(FeedRecord& feed, const SharedFeed& theirs, const FeedFields& all, bool isNewer)
{
    const Stamped<QJsonValue> field = all[library::fields::login];
    const Stamped<QJsonValue> offered = theirs.fields[library::fields::login];
    const bool isLatest = offered == field && field.value.toBool() && !theirs.login.isEmpty();
    bool isTaken = m_takesLogins && holdsCredential(theirs.login);
    if (feed.isLoggedIn()) {
        isTaken = isTaken && isLatest && isShareable(feed) && (isNewer || !feed.hasWorkingLogin());
        // The machine that has logged out no longer offers the credential, so this one does.
        if (m_takesLogins && isNewer && !field.value.toBool() && isShareable(feed))
            m_tables.folderFiles.askForSnapshot();
    } else {
        // A login that another machine has ended may still be good on the one that offers it.
        const Stamp disconnected = all[library::fields::disconnected].stamp;
        isTaken = isTaken && (disconnected == 0 || (isLatest && offered.stamp > disconnected));
        if (isLatest || isTaken)
            takeDescription(feed, theirs.login);
        else if (isNewer && !field.value.toBool())
            takeDescription(feed, {});
    }
    if (isTaken)
        merged.logins.append({feed.id, theirs.login, field});
    return isTaken;
}

} // namespace

SharedFeed shareFeed(const Tables& tables, FeedId id)
{
    const FeedRecord feed = tables.feeds.find(id).value_or(FeedRecord());
    FeedFields shared = tables.feedFields.of(id);
    shared.remove(library::fields::disconnected);
    return {tables.feedFields.namesOf(id), shared, feed.title, feed.url, feed.access.method};
}

Merged takeFeeds(Tables& tables, const QByteArray& text, bool takesLogins)
{
    FeedMerger merger(tables, takesLogins);
    int taken = 0;
    for (const library::Memory& memory : forEachFeed(text, [&](SharedFeed& feed) { merger.take(feed); }))
        taken += int(tables.memories.merge(memory, library::NoChannel));
    if (taken > 0)
        tables.memories.attach();
    merger.merged.report.others += taken;
    return merger.merged;
}

} // namespace latchkey::sync
