#pragma once

#include "tests/sandbox/Server.h"
#include "tests/sandbox/Show.h"

#include <QJsonArray>

namespace latchkey::sandbox {

/// One account's Google Reader API, with the habits of Miniflux 2.2 or of FreshRSS 1.24.
class ReaderServer {
public:
    enum class Kind { Miniflux, FreshRss };
    /// A show without a title is one that cannot be fetched.
    using Fetch = std::function<Show(QString address)>;

    struct Feed {
        QString url;
        QString title;
        QString label;
        bool isArchived = false;
    };

    struct Entry {
        int feed = 0;
        Episode episode;
        qint64 crawled = 0;
        bool isRead = false;
        bool isStarred = false;
    };

    static inline const QString user = u"reader"_s;

    ReaderServer(Kind kind, Fetch fetch);

    /// Zero if it cannot be fetched.
    int subscribe(const QString& address, const QString& label = {});
    void unsubscribe(int feed);
    /// Fetches every feed, and takes its new items.
    void crawl();
    Entry& entry(const QString& title);
    /// As a new installation: without feeds, and counting from the start.
    void reset();
    using Backup = std::pair<QMap<int, Feed>, QMap<qint64, Entry>>;
    void restore(const Backup& backup);

    QString password = u"api-sesame"_s;
    bool isSwitchedOn = true;
    /// The most ids in one answer, whatever was asked for.
    int pageLimit = 10'000;
    QMap<int, Feed> feeds;
    QMap<qint64, Entry> entries;
    Server site;

private:
    bool isFreshRss() const { return m_kind == Kind::FreshRss; }
    QString token() const;
    QString editToken() const;
    QString written(QString text) const;
    QString defaultLabel() const { return isFreshRss() ? u"Uncategorized"_s : u"All"_s; }
    QString firstLabel() const;
    QList<qint64> idsIn(const Request& request) const;
    Reply answer(const Request& request, const QString& call);
    Reply logIn(const Request& request) const;
    Reply listSubscriptions() const;
    Reply quickAdd(const Request& request);
    Reply editSubscription(const Request& request);
    Reply listIds(const Request& request) const;
    Reply listContents(const Request& request) const;
    Reply editTags(const Request& request);

    Kind m_kind;
    Fetch m_fetch;
    int m_lastFeed = 0;
    qint64 m_lastEntry = 0;
    qint64 m_time = 1'700'000'000;
};

} // namespace latchkey::sandbox
