#include "core/library/tables/FeedFieldTable.h"

#include "core/base/Json.h"
#include "core/library/Database.h"

namespace latchkey::library {

namespace {

QJsonObject fieldValues(const FeedRecord& feed)
{
    QJsonObject values{{fields::address, feed.hasSecretAddress ? QJsonValue() : QJsonValue(feed.url)}};
    if (!feed.folder.isEmpty())
        values.insert(fields::folder, QJsonArray::fromStringList(feed.folder));
    if (feed.isLoggedIn())
        values.insert(fields::login, true);
    for (const QString& name : feed.preferences.keys())
        values.insert(fields::preference + name, feed.preferences[name]);
    return values;
}

} // namespace

FeedFields FeedFieldTable::of(FeedId id) const
{
    FeedFields found;
    for (Rows rows = m_database.query("SELECT field, value, stamp FROM feed_fields WHERE feed_id = ?", id);
         rows.next();) {
        Stamped<QJsonValue>& field = found[rows.value<QString>()];
        field.value = json::parseValue(rows.value<QByteArray>());
        rows.read(field.stamp);
    }
    return found;
}

void FeedFieldTable::put(FeedId id, const QString& field, const Stamped<QJsonValue>& stamped, Channels unsent)
{
    m_database.run("INSERT OR REPLACE INTO feed_fields VALUES (?, ?, ?, ?, ?)", id, field,
                   json::compactValue(stamped.value), stamped.stamp, int(unsent));
    m_changes.unsent |= field == fields::subscribed ? unsent : unsent & folderChannels;
}

void FeedFieldTable::restamp(FeedId id, const QString& field, Stamp stamp, Channels unsent)
{
    m_database.run(
        "UPDATE feed_fields SET stamp = ?1, unsent = unsent | ?2 WHERE (feed_id, field) = (?3, ?4) AND stamp < ?1",
        stamp, int(unsent), id, field);
}

void FeedFieldTable::note(FeedId id, const QString& field, const QJsonValue& value)
{
    put(id, field, {value, stampAfter(of(id).value(field).stamp, now())}, allChannels);
}

std::optional<FeedRecord> FeedFieldTable::storedChoices(FeedId id) const
{
    Rows rows = m_database.query("SELECT url, secret_address, credential, folder, preferences FROM feeds"
                                 " WHERE id = ? AND url != '' AND NOT internal AND NOT from_account",
                                 id);
    if (!rows.next())
        return std::nullopt;
    FeedRecord feed{.id = id};
    rows.read(feed.url, feed.hasSecretAddress, feed.credential);
    feed.folder = rows.value<QString>().split(u'\n', Qt::SkipEmptyParts);
    feed.preferences = json::parse(rows.value<QByteArray>());
    return feed;
}

void FeedFieldTable::noteChanges(const FeedRecord& feed)
{
    if (feed.isInternal || feed.account.isOwned || feed.id == 0)
        return;
    const auto before = storedChoices(feed.id);
    const QJsonObject former = before ? fieldValues(*before) : QJsonObject();
    const QJsonObject values = fieldValues(feed);
    if (feed.isLoggedIn() && before && before->isLoggedIn() && before->credential != feed.credential)
        note(feed.id, fields::login, true);
    if (former == values)
        return;
    for (const QJsonValue& address : {former[fields::address], values[fields::address]}) {
        if (address.isString())
            addName(feed.id, feedNameOf(address.toString()));
    }
    QStringList names = former.keys() + values.keys();
    names.removeDuplicates();
    for (const QString& name : std::as_const(names)) {
        if (former[name] != values[name])
            note(feed.id, name, values[name].isUndefined() ? QJsonValue() : values[name]);
    }
    if (before && before->isLoggedIn() && !feed.isLoggedIn())
        put(feed.id, fields::disconnected, {true, of(feed.id).value(fields::login).stamp}, NoChannel);
    if (!before) {
        note(feed.id, fields::subscribed, true);
        // It may be one that the feed has left, so a move that another machine has seen counts for more.
        put(feed.id, fields::address, {values[fields::address], weakestStamp}, allChannels);
    }
}

void FeedFieldTable::noteSubscribed(FeedId id, bool isSubscribed)
{
    const auto feed = storedChoices(id);
    if (!feed)
        return;
    if (!feed->hasSecretAddress)
        addName(id, feedNameOf(feed->url));
    if (!of(id).contains(fields::address))
        put(id, fields::address, {fieldValues(*feed).value(fields::address), weakestStamp}, allChannels);
    note(id, fields::subscribed, isSubscribed);
    if (!isSubscribed && feed->isLoggedIn())
        put(id, fields::removedLogin, {true, of(id).value(fields::subscribed).stamp}, folderChannels);
}

void FeedFieldTable::fillIn()
{
    const QList<FeedId> lacking = m_database.column<FeedId>(
        "SELECT id FROM feeds WHERE removed_at IS NULL AND NOT internal AND NOT from_account AND NOT has_fields");
    for (const FeedId id : lacking) {
        const auto feed = storedChoices(id);
        if (!feed)
            continue;
        if (!feed->hasSecretAddress)
            addName(id, feedNameOf(feed->url));
        const FeedFields present = of(id);
        QJsonObject values = fieldValues(*feed);
        values.insert(fields::subscribed, true);
        for (const QString& name : values.keys()) {
            if (!present.contains(name))
                put(id, name, {values.value(name), weakestStamp}, folderChannels);
        }
        m_database.run("UPDATE feeds SET has_fields = 1 WHERE id = ?", id);
    }
}

QList<FeedId> FeedFieldTable::unsent(Channel channel, const QString& field) const
{
    return m_database.column<FeedId>("SELECT DISTINCT feed_id FROM feed_fields WHERE unsent & ? AND ? IN ('', field)",
                                     int(channel), field);
}

void FeedFieldTable::noteSent(Channels channels)
{
    m_database.run("UPDATE feed_fields SET unsent = unsent & ~?1 WHERE unsent & ?1", int(channels));
}

void FeedFieldTable::noteSentToServer(FeedId id, Stamp stamp)
{
    m_database.run(
        "UPDATE feed_fields SET unsent = unsent & ~?1 WHERE unsent & ?1 AND (feed_id, field, stamp) = (?2, ?3, ?4)",
        int(ToServer), id, fields::subscribed, stamp);
}

QMultiMap<FeedName, FeedId> FeedFieldTable::names() const
{
    QMultiMap<FeedName, FeedId> found;
    for (Rows rows = m_database.query("SELECT name, feed_id FROM feed_names"); rows.next();) {
        const auto name = rows.value<FeedName>();
        found.insert(name, rows.value<FeedId>());
    }
    return found;
}

QList<FeedName> FeedFieldTable::namesOf(FeedId id) const
{
    return m_database.column<FeedName>("SELECT name FROM feed_names WHERE feed_id = ?", id);
}

FeedId FeedFieldTable::presentFeedNamed(FeedName name) const
{
    return m_database
        .column<FeedId>(
            "SELECT id FROM feed_names CROSS JOIN feeds ON id = feed_id WHERE name = ? AND removed_at IS NULL", name)
        .value(0);
}

QList<FeedId> FeedFieldTable::toBeNamed() const
{
    return m_database.column<FeedId>("SELECT id FROM feeds WHERE secret_address AND removed_at IS NULL AND (id NOT IN "
                                     "(SELECT feed_id FROM feed_names)"
                                     " OR id IN (SELECT feed_id FROM feed_fields WHERE field = ? AND unsent & ?))",
                                     fields::login, int(ToFolder));
}

void FeedFieldTable::addName(FeedId id, FeedName name)
{
    m_database.run("INSERT OR IGNORE INTO feed_names VALUES (?, ?)", id, name);
    // Another device follows it too.
    m_database.run("UPDATE feeds SET from_account = 0, served = 0 WHERE id = ? AND from_account", id);
}

FeedId FeedFieldTable::vacantId() const
{
    return m_database.column<FeedId>("SELECT min(0, ifnull(min(feed_id), 0)) - 1 FROM feed_names").first();
}

void FeedFieldTable::forget(FeedId id)
{
    m_database.run("DELETE FROM feed_fields WHERE feed_id = ?", id);
    m_database.run("DELETE FROM feed_names WHERE feed_id = ?", id);
    m_database.run("UPDATE feeds SET has_fields = 0 WHERE id = ?", id);
}

} // namespace latchkey::library
