#pragma once

#include "core/library/Library.h"

namespace latchkey::fediverse {

/// Finds feeds by a host without reading them all, and follows the library as it changes.
class FeedsByHost : public QObject {
public:
    /// The hosts under which a feed is to be found, if any.
    using Naming = std::function<QStringList(const library::Tables&, const library::FeedRecord&)>;
    using Reading = QList<library::FeedRecord> (library::FeedTable::*)() const;

    /// `all` reads the feeds that may have such hosts.
    FeedsByHost(library::Library& library, Reading all, Naming naming);

    /// In the order of their ids.
    QList<library::FeedId> at(const QString& host);

private:
    library::Library& m_library;
    Reading m_all;
    Naming m_naming;
    QMultiHash<QString, library::FeedId> m_feeds;
    QSet<library::FeedId> m_changed;
    bool m_isRead = false;
};

} // namespace latchkey::fediverse
