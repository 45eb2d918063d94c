#include "core/refresh/Arrivals.h"

#include "core/feed/html/HtmlText.h"
#include "core/library/SearchWords.h"

namespace latchkey::refresh {

Arrivals::Arrivals(library::Tables& tables, const library::FeedRecord& feed, bool isFirstFetch)
    : m_tables(tables), m_rules(feed.chosen().rules), m_isFirstFetch(isFirstFetch)
{
    const qint64 newest = feed.newestItem.isValid() ? feed.newestItem.toSecsSinceEpoch() : 0;
    // An item may be dated some days back and still be news.
    m_newsSince = std::min(newest, tables.changes.time.addDays(-7).toSecsSinceEpoch());
}

void Arrivals::take(library::ItemId id, const library::IncomingItem& incoming)
{
    if (!applyRules(id, incoming.item))
        return;
    const qint64 published = incoming.keys.published;
    if (m_isFirstFetch) {
        if (incoming.item.isPlayable())
            m_newestEpisode = std::max(m_newestEpisode, {published, id});
    } else if (published == 0 || published >= m_newsSince) {
        m_tables.changes.news.append(id);
        if (incoming.item.isPlayable())
            m_tables.lists.addToInbox(id);
    }
}

void Arrivals::finish()
{
    if (m_newestEpisode.second != 0)
        m_tables.lists.addToInbox(m_newestEpisode.second);
}

bool Arrivals::applyRules(library::ItemId id, const feed::Item& item)
{
    if (m_rules.isEmpty())
        return true;
    const QString words = library::searchWords(item.title + u' ' + item.author + u' ' +
                                               feed::skimText(item.content, item.content.size()));
    bool staysUnread = true;
    for (const library::Rule& rule : std::as_const(m_rules)) {
        if (library::searchWords(rule.words).isEmpty() || library::matchesSearch(words, rule.words) == rule.whenAbsent)
            continue;
        if (rule.action == library::Rule::Action::MarkRead) {
            m_tables.states.setRead({id}, true);
            staysUnread = false;
        } else if (rule.action == library::Rule::Action::Star) {
            m_tables.states.setStarred(id, true);
        } else if (item.isPlayable()) {
            m_tables.queue.append(id);
        }
    }
    // Each machine applies the rules when the item reaches it, which may be after the listener has been at it.
    m_tables.marks.weaken(id);
    return staysUnread;
}

} // namespace latchkey::refresh
