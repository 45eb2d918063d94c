#pragma once

#include "core/feed/Feed.h"

namespace latchkey::sync {

// What Miniflux and FreshRSS answer. Pure.

struct RemoteFeed {
    QString stream;
    QString url;
    QString site;
    QString title;
    /// Empty for the one that a server puts feeds in by itself.
    QString label;
};

struct RemoteEntry {
    qint64 id = 0;
    QString stream;
    qint64 crawled = 0;
    bool isRead = false;
    bool isStarred = false;
    feed::Item item;
};

struct IdPage {
    QList<qint64> ids;
    /// Empty on the last.
    QString continuation;
};

// Each gives nothing for a document of another kind. FreshRSS writes punctuation in titles as its wide twin.

std::optional<QList<RemoteFeed>> readSubscriptions(const QByteArray& body, bool isFreshRss);
std::optional<QList<RemoteEntry>> readEntries(const QByteArray& body, bool isFreshRss);
std::optional<IdPage> readIds(const QByteArray& body);

/// The one spelling that both read alike: Miniflux takes a bare number for hexadecimal, and FreshRSS for decimal.
QString longIdOf(qint64 id);

} // namespace latchkey::sync
