#include "core/feed/FeedGuesses.h"

#include "core/base/Tr.h"

#include <QRegularExpression>

namespace latchkey::feed {

namespace {

struct Site {
    /// Of the host without `www.`, the path and the query.
    const char* pattern;
    const char* feed;
};

constexpr Site sites[] = {
    {R"(^youtube\.com/channel/([\w-]+))", R"(https://www.youtube.com/feeds/videos.xml?channel_id=\1)"},
    {R"(^youtube\.com/user/([\w.-]+))", R"(https://www.youtube.com/feeds/videos.xml?user=\1)"},
    {R"(^youtube\.com/(?:playlist|watch)\?(?:.*&)?list=([\w-]+))",
     R"(https://www.youtube.com/feeds/videos.xml?playlist_id=\1)"},
    {R"(^reddit\.com/(r|user)/([\w+/-]+?)/?(?:\?|$))", R"(https://www.reddit.com/\1/\2/.rss)"},
    {R"(^reddit\.com/u/([\w-]+)/?(?:\?|$))", R"(https://www.reddit.com/user/\1/.rss)"},
    {R"(^github\.com/([\w-]+)/?(?:\?|$))", R"(https://github.com/\1.atom)"},
    {R"(^github\.com/([\w-]+/[\w.-]+/(?:releases|tags|commits(?:/[\w/-]+?)?))/?(?:\?|$))",
     R"(https://github.com/\1.atom)"},
    {R"(^github\.com/([\w-]+/[\w.-]+?)(?:\.git)?/?(?:\?|$))", R"(https://github.com/\1/releases.atom)"},
    {R"(^bsky\.app/profile/([\w.:-]+)/?(?:\?|$))", R"(https://bsky.app/profile/\1/rss)"},
};

} // namespace

QString knownFeedOf(const QUrl& page)
{
    static const QRegularExpression alias(uR"(^(www|m|old|new|music)\.)"_s);
    const QString address =
        page.host().remove(alias) + page.path() + (page.hasQuery() ? u'?' + page.query() : QString());
    const auto isOfSite = [&](const Site& site) { return address.startsWith(QLatin1StringView(site.pattern + 1, 4)); };
    for (const Site& site : sites) {
        if (!isOfSite(site))
            continue;
        const QRegularExpression pattern(QString::fromLatin1(site.pattern));
        if (const QRegularExpressionMatch match = pattern.match(address); match.hasMatch())
            return match.captured().replace(pattern, QString::fromLatin1(site.feed));
    }
    return {};
}

QStringList usualFeedsOf(const QUrl& page)
{
    static const QRegularExpression profile(uR"(^/(?:@|users/)([\w.-]+)(?:@([\w.-]+))?/?$)"_s);
    static const QRegularExpression fileName(uR"([^/]*\.[^/]*$)"_s);
    const QString root =
        page.adjusted(QUrl::RemoveUserInfo | QUrl::RemovePath | QUrl::RemoveQuery | QUrl::RemoveFragment)
            .toString(QUrl::FullyEncoded);
    QStringList guesses;
    // Mastodon shows people of other servers too, whose feeds are at home.
    if (const QRegularExpressionMatch person = profile.match(page.path()); person.hasMatch())
        guesses.append((person.hasCaptured(2) ? u"https://"_s + person.captured(2) : root) + u"/@"_s +
                       person.captured(1) + u".rss"_s);
    QString folder = page.path(QUrl::FullyEncoded).remove(fileName);
    folder += folder.endsWith(u'/') ? u"" : u"/";
    for (const QString& base : {folder, u"/"_s}) {
        for (const char* name : {"feed", "rss", "feed.xml", "rss.xml", "atom.xml", "index.xml", "feed.json"})
            guesses.append(root + base + QLatin1StringView(name));
    }
    guesses.removeDuplicates();
    return guesses;
}

} // namespace latchkey::feed
