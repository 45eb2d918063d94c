#include "core/sync/server/EpisodeFinder.h"

#include "core/base/Tr.h"
#include "core/refresh/IncomingItems.h"
#include "core/secrets/SealedAddress.h"

namespace latchkey::sync {

using library::ItemId;

namespace {

/// A members' episode has no public address, so it goes by its feed's and a digest of its id or title.
const QString standIn = u"#latchkey-"_s;

template <typename Key>
void insertIfUnique(QHash<Key, ItemId>& index, const Key& key, ItemId id)
{
    if (key != Key())
        index.insert(key, index.value(key, id) == id ? id : 0);
}

library::ItemKeys keysFor(const QString& guid, const QString& address)
{
    return refresh::keysOf({.guid = guid, .enclosure = feed::Enclosure{address}});
}

} // namespace

EpisodeFinder::EpisodeFinder(const QList<library::Episode>& episodes)
    : m_isLoneWithQuery(episodes.size() == 1 && episodes.first().enclosure.url.contains(u'?'))
{
    for (const library::Episode& episode : episodes) {
        insertIfUnique(m_byGuid, episode.keys.guid, episode.id);
        m_keys.insert(episode.id, episode.keys);
        insertIfUnique(m_byTitle, episode.keys.title, episode.id);
        insertIfUnique(m_byPath, episode.keys.enclosure, episode.id);
        if (secrets::isSealed(episode.enclosure.url))
            continue;
        insertIfUnique(m_byAddress, library::plainSpelling(episode.enclosure.url), episode.id);
        insertIfUnique(m_byPath, keysFor({}, episode.enclosure.url).enclosure, episode.id);
    }
}

ItemId EpisodeFinder::find(const Action& action) const
{
    if (action.episode.contains(standIn)) {
        const qint64 key = action.episode.section(standIn, -1).toLongLong();
        return m_byGuid.value(key, m_byTitle.value(key));
    }
    const library::ItemKeys keys = keysFor(action.guid, action.episode);
    const bool hasOwnGuid = !action.guid.isEmpty() && action.guid != action.episode;
    ItemId found = hasOwnGuid ? m_byGuid.value(keys.guid) : 0;
    // What was done to another file before this episode came out is about an earlier one under the same guid.
    if (const library::ItemKeys ours = m_keys.value(found);
        action.time > 0 && action.time < ours.published && ours.enclosure != keys.enclosure)
        found = 0;
    if (found == 0)
        found = m_byAddress.value(library::plainSpelling(action.episode));
    // The query may be a signature, which each device gets anew.
    if (found == 0 && !hasOwnGuid && !(m_isLoneWithQuery && action.episode.contains(u'?')))
        found = m_byPath.value(keys.enclosure);
    return found;
}

Action EpisodeFinder::actionFor(const library::Episode& episode, const QString& podcast, bool isGuidUnique)
{
    if (secrets::isSealed(episode.enclosure.url))
        return {podcast, podcast + standIn + QString::number(isGuidUnique ? episode.keys.guid : episode.keys.title)};
    return {podcast, episode.enclosure.url, isGuidUnique ? episode.guid : QString()};
}

} // namespace latchkey::sync
