#include "tests/sandbox/sync/ReaderServer.h"

#include <QCryptographicHash>
#include <QUrlQuery>

namespace latchkey::sandbox {
namespace {

const QString longIdStart = u"tag:google.com,2005:reader/item/"_s;

Reply plainly(const QString& text, int status = 200)
{
    return Reply::of("text/plain", text.toUtf8(), status);
}

QString streamOf(int feed)
{
    return u"feed/%1"_s.arg(feed);
}

} // namespace

ReaderServer::ReaderServer(Kind kind, Fetch fetch) : m_kind(kind), m_fetch(std::move(fetch))
{
    const QString root = isFreshRss() ? u"/api/greader.php"_s : QString();
    site.route(root + "/accounts/ClientLogin", [this](const Request& request) { return logIn(request); });
    site.route(root + "/reader/api/0/*",
               [this](const Request& request) { return answer(request, request.path().section(u"/api/0/"_s, 1)); });
}

int ReaderServer::subscribe(const QString& address, const QString& label)
{
    const Show show = m_fetch(address);
    if (show.title.isEmpty() || std::ranges::any_of(feeds, [&](const Feed& feed) { return feed.url == address; }))
        return 0;
    feeds.insert(++m_lastFeed, {address, show.title, label.isEmpty() ? firstLabel() : label});
    crawl();
    return m_lastFeed;
}

void ReaderServer::unsubscribe(int feed)
{
    feeds.remove(feed);
    entries.removeIf([feed](const auto& each) { return each.value().feed == feed; });
}

void ReaderServer::crawl()
{
    QSet<std::pair<int, QString>> known;
    for (const Entry& each : std::as_const(entries))
        known.insert({each.feed, each.episode.guid});
    for (auto feed = feeds.cbegin(); feed != feeds.cend(); ++feed) {
        const Show show = m_fetch(feed->url);
        for (auto episode = show.episodes.crbegin(); episode != show.episodes.crend(); ++episode) {
            // FreshRSS names an entry by the microsecond of its arrival.
            if (!known.contains({feed.key(), episode->guid})) {
                ++m_time;
                entries.insert(isFreshRss() ? m_time * 1'000'000 : ++m_lastEntry,
                               {feed.key(), *episode, m_time * 1000});
            }
        }
    }
}

ReaderServer::Entry& ReaderServer::entry(const QString& title)
{
    const auto found = std::ranges::find_if(entries, [&](const Entry& each) { return each.episode.title == title; });
    if (found == entries.end())
        qFatal("The server has no entry %s", qPrintable(title));
    return *found;
}

/// Miniflux puts a new feed into the category that sorts first.
QString ReaderServer::firstLabel() const
{
    QString first = defaultLabel();
    for (const Feed& feed : feeds)
        first = isFreshRss() ? first : std::min(first, feed.label);
    return first;
}

void ReaderServer::restore(const ReaderServer::Backup& backup)
{
    std::tie(feeds, entries) = backup;
    m_lastFeed = feeds.lastKey();
    m_lastEntry = entries.lastKey();
}

void ReaderServer::reset()
{
    feeds.clear();
    entries.clear();
    m_lastFeed = 0;
    m_lastEntry = 0;
}

/// Both derive it from the password, so it lasts until that is changed.
QString ReaderServer::token() const
{
    return user + u'/' + QCryptographicHash::hash(password.toUtf8(), QCryptographicHash::Sha1).toHex();
}

QString ReaderServer::editToken() const
{
    return isFreshRss() ? token().section(u'/', 1).leftJustified(57, u'Z') : token();
}

QString ReaderServer::written(QString text) const
{
    return isFreshRss() ? text.replace(u'&', u'＆').replace(u'<', u'＜').replace(u'>', u'＞') : text;
}

QList<qint64> ReaderServer::idsIn(const Request& request) const
{
    QList<qint64> ids;
    for (const QString& id : QUrlQuery(QString::fromUtf8(request.body)).allQueryItemValues("i", QUrl::FullyDecoded)) {
        const bool isDecimal = isFreshRss() && !id.startsWith(longIdStart) && !id.startsWith(u'0');
        ids.append(id.section(u'/', -1).toLongLong(nullptr, isDecimal ? 10 : 16));
    }
    ids.removeIf([this](qint64 id) { return !entries.contains(id); });
    return ids;
}

Reply ReaderServer::logIn(const Request& request) const
{
    if (isFreshRss() && !isSwitchedOn)
        return plainly("Service Unavailable!", 503);
    if (!isSwitchedOn || request.field("Email") != user || request.field("Passwd") != password)
        return isFreshRss() ? plainly("Unauthorized!", 401)
                            : Reply::json({{"error_message", "access unauthorized"}}, 401);
    return plainly(u"SID=%1\nLSID=%2\nAuth=%1\n"_s.arg(token(), isFreshRss() ? u"null"_s : token()));
}

Reply ReaderServer::answer(const Request& request, const QString& call)
{
    if (isFreshRss() && !isSwitchedOn)
        return plainly("Service Unavailable!", 503);
    const bool hasHeader = request.authorisation() == "GoogleLogin auth=" + token().toUtf8();
    const bool hasEditToken = request.field("T") == editToken();
    const bool isKnown = isFreshRss()               ? hasHeader && (call != u"edit-tag" || hasEditToken)
                         : request.method == "POST" ? hasEditToken
                                                    : hasHeader;
    if (!isKnown || !isSwitchedOn)
        return plainly(isFreshRss() ? "Unauthorized!" : "Unauthorized", 401).with("X-Reader-Google-Bad-Token", "true");
    if (call == u"token")
        return plainly(editToken() + (isFreshRss() ? "\n" : ""));
    if (call == u"subscription/list")
        return listSubscriptions();
    if (call == u"subscription/quickadd")
        return quickAdd(request);
    if (call == u"subscription/edit")
        return editSubscription(request);
    if (call == u"stream/items/ids")
        return listIds(request);
    if (call == u"stream/items/contents")
        return listContents(request);
    if (call == u"edit-tag")
        return editTags(request);
    return isFreshRss() ? plainly("Bad Request!", 400) : Reply::of("application/json", "[]");
}

Reply ReaderServer::listSubscriptions() const
{
    QJsonArray listed;
    for (auto feed = feeds.cbegin(); feed != feeds.cend(); ++feed) {
        if (feed->isArchived)
            continue;
        const QJsonObject label{{"id", (isFreshRss() ? "user/-/label/" : "user/1/label/") + feed->label},
                                {"label", feed->label}};
        listed.append(QJsonObject{{"id", streamOf(feed.key())},
                                  {"title", written(feed->title)},
                                  {"url", feed->url},
                                  {"categories", QJsonArray{label}}});
    }
    return Reply::json({{"subscriptions", listed}});
}

Reply ReaderServer::quickAdd(const Request& request)
{
    if (const int feed = subscribe(request.field("quickadd")))
        return Reply::json({{"numResults", 1}, {"streamId", streamOf(feed)}});
    return isFreshRss() ? Reply::json({{"numResults", 0}, {"error", "Bad feed"}})
                        : Reply::json({{"error_message", "unable to fetch"}}, 500);
}

Reply ReaderServer::editSubscription(const Request& request)
{
    const int id = request.field("s").section(u'/', 1).toInt();
    if (!feeds.contains(id))
        return isFreshRss() ? plainly("Bad Request!", 400) : Reply::json({{"error_message", "feed not found"}}, 500);
    if (request.field("ac") == u"unsubscribe") {
        unsubscribe(id);
        return plainly("OK");
    }
    if (!request.field("t").isEmpty())
        feeds[id].title = request.field("t");
    if (!request.field("a").isEmpty())
        feeds[id].label = request.field("a").section(u"/label/"_s, 1);
    else if (isFreshRss() && !request.field("r").isEmpty())
        feeds[id].label = defaultLabel();
    return plainly("OK");
}

Reply ReaderServer::listIds(const Request& request) const
{
    QList<qint64> ids;
    for (auto each = entries.cbegin(); each != entries.cend(); ++each) {
        const bool isInStream = request.field("s").startsWith(u"feed/") ? request.field("s") == streamOf(each->feed)
                                                                        : !feeds[each->feed].isArchived;
        if (isInStream && (each->isStarred || !request.field("s").endsWith(u"starred")) &&
            !(each->isRead && request.field("xt").endsWith(u"/read")))
            ids.prepend(each.key());
    }
    // Miniflux goes on from an offset, and FreshRSS from the last id.
    const qint64 from = request.field("c").toLongLong();
    if (isFreshRss() && from != 0)
        ids.removeIf([from](qint64 id) { return id >= from; });
    else
        ids = ids.mid(from);
    const int wanted = std::min(request.field("n").toInt(), pageLimit);
    const QList<qint64> page = ids.mid(0, wanted);
    QJsonArray references;
    for (const qint64 id : page)
        references.append(QJsonObject{{"id", QString::number(id)}});
    QJsonObject result{{"itemRefs", references}};
    if (isFreshRss() ? page.size() == wanted : page.size() < ids.size())
        result["continuation"] = QString::number(isFreshRss() ? page.last() : from + page.size());
    return Reply::json(result);
}

Reply ReaderServer::listContents(const Request& request) const
{
    const QString state = isFreshRss() ? u"user/-/state/com.google/"_s : u"user/1/state/com.google/"_s;
    QJsonArray items;
    for (const qint64 id : idsIn(request)) {
        const Entry each = entries[id];
        QJsonArray categories{state + "reading-list"};
        if (each.isRead)
            categories.append(state + "read");
        if (each.isStarred)
            categories.append(state + "starred");
        // Miniflux leaves the enclosures out of this answer.
        QJsonArray enclosures;
        if (isFreshRss() && !each.episode.audio.isEmpty())
            enclosures.append(QJsonObject{{"href", each.episode.audio.toHtmlEscaped()}, {"type", "audio/wav"}});
        items.append(QJsonObject{{"id", longIdStart + u"%1"_s.arg(id, 16, 16, QChar(u'0'))},
                                 {"title", written(each.episode.title)},
                                 {"published", each.episode.published.toSecsSinceEpoch()},
                                 {"crawlTimeMsec", QString::number(each.crawled)},
                                 {"categories", categories},
                                 {"enclosure", enclosures},
                                 {"summary", QJsonObject{{"content", each.episode.notes}}},
                                 {"origin", QJsonObject{{"streamId", streamOf(each.feed)}}}});
    }
    if (items.isEmpty() && !isFreshRss())
        return Reply::json({{"error_message", "googlereader: no items returned from the database for item IDs"}}, 400);
    return Reply::json({{"items", items}});
}

Reply ReaderServer::editTags(const Request& request)
{
    const bool isAdded = !request.field("a").isEmpty();
    const bool isStar = request.field(isAdded ? "a" : "r").endsWith(u"starred");
    for (const qint64 id : idsIn(request)) {
        bool& mark = isStar ? entries[id].isStarred : entries[id].isRead;
        // Miniflux takes a mark away that is set a second time.
        mark = isAdded && (isFreshRss() || !mark);
    }
    return plainly("OK");
}

} // namespace latchkey::sandbox
