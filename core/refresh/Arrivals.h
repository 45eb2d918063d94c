#pragma once

#include "core/library/Tables.h"

namespace latchkey::refresh {

/// Decides what becomes of the items that one fetch adds to a feed: the listener's rules apply to all of them, and
/// those that are news rather than back catalogue are announced and, if they are episodes, put in the inbox.
class Arrivals {
public:
    Arrivals(library::Tables& tables, const library::FeedRecord& feed, bool isFirstFetch);

    void take(library::ItemId id, const library::IncomingItem& incoming);
    /// A new subscription starts with its newest episode in the inbox.
    void finish();

private:
    /// False if a rule has marked it as read.
    bool applyRules(library::ItemId id, const feed::Item& item);

    library::Tables& m_tables;
    QList<library::Rule> m_rules;
    bool m_isFirstFetch;
    qint64 m_newsSince;
    std::pair<qint64, library::ItemId> m_newestEpisode;
};

} // namespace latchkey::refresh
