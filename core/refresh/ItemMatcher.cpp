#include "core/refresh/ItemMatcher.h"

#include "core/base/Tr.h"
#include "core/refresh/IncomingItems.h"

#include <QRegularExpression>
#include <QUrlQuery>

namespace latchkey::refresh {

namespace {

using library::ItemKeys;
using KeyFunction = size_t (*)(const ItemKeys&);

/// Zero, which matches nothing, unless both parts are there.
size_t both(qint64 first, qint64 second)
{
    return first != 0 && second != 0 ? qHashMulti(0, first, second) : 0;
}

class Matching {
public:
    Matching(const QList<ItemKeys>& incoming, const QList<ItemKeys>& known)
        : m_incoming(incoming), m_known(known), m_matches(incoming.size(), noMatch), m_taken(known.size(), false)
    {}

    /// Pairs items with equal keys in their order.
    void pairInOrder(KeyFunction key)
    {
        if (isComplete())
            return;
        QMultiHash<size_t, qsizetype> candidates;
        for (qsizetype index = m_known.size() - 1; index >= 0; --index) {
            if (!m_taken[index])
                candidates.insert(key(m_known[index]), index);
        }
        for (qsizetype index = 0; index < m_incoming.size(); ++index) {
            const size_t value = key(m_incoming[index]);
            if (value != 0 && m_matches[index] == noMatch && candidates.contains(value))
                pair(index, candidates.take(value));
        }
    }

    /// Pairs items whose key nothing else has on either side, provided that there are `fewest` such pairs.
    void pairUnique(KeyFunction key, qsizetype fewest = 1, const GuidJudge& objects = {})
    {
        if (isComplete())
            return;
        const auto known = uniqueIndex(m_known, key);
        const auto incoming = uniqueIndex(m_incoming, key);
        QList<std::pair<qsizetype, qsizetype>> pairs;
        for (auto entry = incoming.begin(); entry != incoming.end(); ++entry) {
            const qsizetype other = known.value(entry.key(), noMatch);
            if (*entry != noMatch && other != noMatch && m_matches[*entry] == noMatch && !m_taken[other] &&
                !(objects && objects(*entry, other)))
                pairs.emplaceBack(*entry, other);
        }
        if (pairs.size() < fewest)
            return;
        for (const auto& [index, other] : pairs)
            pair(index, other);
    }

    qsizetype count() const { return m_count; }
    const QList<qsizetype>& matches() const { return m_matches; }

private:
    static QHash<size_t, qsizetype> uniqueIndex(const QList<ItemKeys>& items, KeyFunction key)
    {
        QHash<size_t, qsizetype> index;
        for (qsizetype position = 0; position < items.size(); ++position) {
            if (const size_t value = key(items[position]); value != 0)
                index.insert(value, index.contains(value) ? noMatch : position);
        }
        return index;
    }

    bool isComplete() const { return m_count == std::min(m_incoming.size(), m_known.size()); }

    void pair(qsizetype incoming, qsizetype known)
    {
        m_matches[incoming] = known;
        m_taken[known] = true;
        ++m_count;
    }

    const QList<ItemKeys>& m_incoming;
    const QList<ItemKeys>& m_known;
    QList<qsizetype> m_matches;
    QList<bool> m_taken;
    qsizetype m_count = 0;
};

/// What in a query may say which file is meant, as against who may have it and until when.
QList<std::pair<QString, QString>> choosingPart(const QString& address)
{
    static const QRegularExpression passing(
        u"sig|token|hash|policy|auth|expir|time|updated|^(x-|utm_|key-pair|(api_?)?key$|ts$|exp$)"_s,
        QRegularExpression::CaseInsensitiveOption);
    // One letter may also name an episode's number, which is shorter than a time or a signature.
    constexpr qsizetype longestNumber = 8;
    auto items = QUrlQuery(QUrl(address)).queryItems();
    items.removeIf([](const std::pair<QString, QString>& item) {
        return item.first.contains(passing) || (item.first.size() == 1 && item.second.size() > longestNumber);
    });
    return items;
}

bool isAnotherFile(const library::IncomingItem& incoming, const ItemKeys& formerKeys, const feed::Enclosure& former)
{
    const feed::Enclosure file = incoming.item.enclosure.value_or(feed::Enclosure());
    return incoming.keys.enclosure != formerKeys.enclosure || choosingPart(file.url) != choosingPart(former.url) ||
           (file.length && former.length && file.length != former.length);
}

bool isGuidReused(const library::IncomingItem& incoming, const ItemKeys& formerKeys, const feed::Item& former)
{
    const feed::Item& item = incoming.item;
    // Without a date only a guid of the publisher's says that it is a correction, and not one made from its file.
    const bool hasOwnGuid = incoming.keys.guid != incoming.keys.enclosure;
    // A date of the future is not stored as it came, but is part of the title's key.
    const bool hasSameDate =
        incoming.keys.published == 0
            ? hasOwnGuid
            : incoming.keys.published == formerKeys.published ||
                  keysOf({.title = former.title, .published = item.published}).title == formerKeys.title;
    if (hasSameDate || item.title == former.title)
        return false;
    // An article's page stands for its file.
    return incoming.keys.enclosure != 0 && formerKeys.enclosure != 0
               ? isAnotherFile(incoming, formerKeys, former.enclosure.value_or(feed::Enclosure()))
               : item.link != former.link;
}

/// A new host may round each date, or read it in another zone.
void matchByTitleAndDay(const library::Tables& tables, const QList<const library::IncomingItem*>& incoming,
                        const QList<library::KnownItem>& known, QList<qsizetype>& matches)
{
    constexpr qint64 day = qint64(24) * 60 * 60;
    QMultiHash<QString, qsizetype> byTitle;
    QSet<qint64> dates;
    for (qsizetype index = 0; index < incoming.size(); ++index) {
        byTitle.insert(incoming[index]->item.title, index);
        dates.insert(incoming[index]->keys.published / day);
    }
    const QSet<qsizetype> taken(matches.cbegin(), matches.cend());
    QMultiMap<qint64, std::pair<qsizetype, qsizetype>> pairsByTime;
    for (qsizetype other = 0; other < known.size(); ++other) {
        const qint64 time = known[other].keys.published;
        if (taken.contains(other) || !dates.intersects({time / day - 1, time / day, time / day + 1}))
            continue;
        const QString title = tables.items.outline(known[other].id).title;
        const qsizetype index = !title.isEmpty() && byTitle.count(title) == 1 ? byTitle.value(title) : noMatch;
        if (index != noMatch && matches[index] == noMatch && std::abs(incoming[index]->keys.published - time) < day)
            pairsByTime.insert(time, {index, other});
    }
    // Bulletins come again under their titles within a day, but a whole archive does not.
    if (pairsByTime.isEmpty() || pairsByTime.lastKey() - pairsByTime.firstKey() < 2 * day)
        return;
    for (const auto& [index, other] : std::as_const(pairsByTime))
        matches[index] = other;
}

} // namespace

QList<qsizetype> matchItems(const QList<ItemKeys>& incoming, const QList<ItemKeys>& known, const GuidJudge& isReused)
{
    Matching matching(incoming, known);
    matching.pairInOrder([](const ItemKeys& keys) { return qHashMulti(0, keys.guid, keys.title, keys.enclosure); });
    matching.pairInOrder([](const ItemKeys& keys) { return both(keys.guid, keys.title); });
    matching.pairUnique([](const ItemKeys& keys) { return size_t(keys.guid); }, 1, isReused);
    matching.pairUnique([](const ItemKeys& keys) { return both(keys.guid, keys.enclosure); }, 1, isReused);
    matching.pairUnique([](const ItemKeys& keys) { return both(keys.guid, keys.published); });
    const bool everyGuidChanged = matching.count() == 0;

    matching.pairUnique([](const ItemKeys& keys) { return both(keys.enclosure, keys.title); });
    matching.pairUnique([](const ItemKeys& keys) { return both(keys.enclosure, keys.published); });
    matching.pairUnique([](const ItemKeys& keys) { return size_t(keys.title); });
    // A news bulletin puts each new episode at the same address, so the address alone counts only for a whole move.
    if (everyGuidChanged)
        matching.pairUnique([](const ItemKeys& keys) { return size_t(keys.enclosure); }, matching.count() > 0 ? 1 : 2);
    return matching.matches();
}

QList<qsizetype> matchStored(const library::Tables& tables, const QList<const library::IncomingItem*>& incoming,
                             const QList<library::KnownItem>& known)
{
    QList<ItemKeys> incomingKeys;
    for (const library::IncomingItem* item : incoming)
        incomingKeys.append(item->keys);

    QList<qsizetype> matches = matchItems(incomingKeys, keysIn(known), [&](qsizetype index, qsizetype other) {
        return isGuidReused(*incoming[index], known[other].keys, tables.items.outline(known[other].id));
    });
    bool keepsAGuid = false;
    for (qsizetype index = 0; index < matches.size() && !keepsAGuid; ++index)
        keepsAGuid = matches[index] != noMatch && known[matches[index]].keys.guid == incomingKeys[index].guid;
    if (!keepsAGuid && !known.isEmpty() && matches.contains(noMatch))
        matchByTitleAndDay(tables, incoming, known, matches);
    return matches;
}

QList<ItemKeys> keysIn(const QList<library::KnownItem>& items)
{
    QList<ItemKeys> keys;
    keys.reserve(items.size());
    for (const library::KnownItem& item : items)
        keys.append(item.keys);
    return keys;
}

void matchServed(const QList<const library::IncomingItem*>& incoming, const QList<library::KnownItem>& known,
                 QList<qsizetype>& matches)
{
    if (known.isEmpty() || !matches.contains(noMatch))
        return;
    const QSet<qsizetype> taken(matches.cbegin(), matches.cend());
    QMultiHash<qint64, qsizetype> left;
    for (qsizetype index = 0; index < known.size(); ++index) {
        if (!taken.contains(index))
            left.insert(known[index].keys.guid, index);
    }
    for (qsizetype index = 0; index < incoming.size(); ++index) {
        if (const qint64 key = matches[index] == noMatch ? keyOfServedLink(incoming[index]->item.link) : 0;
            key != 0 && left.count(key) == 1)
            matches[index] = left.take(key);
    }
}

} // namespace latchkey::refresh
