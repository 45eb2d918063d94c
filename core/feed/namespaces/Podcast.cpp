#include "core/feed/Address.h"
#include "core/feed/Dates.h"
#include "core/feed/formats/Formats.h"
#include "core/feed/namespaces/Namespaces.h"
#include <cmath>

namespace latchkey::feed {

namespace {

constexpr qsizetype tagLimit = 50;

/// What shows and episodes have in common.
void readSharedTag(const Element& element, PodcastTags& tags)
{
    const QString url = element.address(element.hasAttribute("url") ? "url" : "href");
    if (element.is("person") && !element.line().isEmpty() && tags.people.size() < tagLimit) {
        tags.people.append({element.line(), element.attribute("role").toLower(), url, element.address("img")});
    } else if (element.is("funding") && !url.isEmpty() && tags.funding.size() < tagLimit) {
        tags.funding.append({element.line(), url});
    }
}

void readTranscript(const Element& element, QList<TranscriptFile>& files, qsizetype& timedCount)
{
    const QString type = element.attribute("type").toLower();
    const TranscriptFile file{element.address(element.hasAttribute("url") ? "url" : "href"),
                              element.attribute("language").left(20).toLower().replace(u'_', u'-')};
    if (!file.url.isEmpty() && files.size() < tagLimit)
        files.insert(type.contains(u"html") || type.contains(u"plain") ? files.size() : timedCount++, file);
}

/// Its first source on the web. The others are torrents and the like.
std::optional<Rendition> readRendition(const Element& element)
{
    for (const Element& source : element.children()) {
        Enclosure file = makeEnclosure(source.address(source.hasAttribute("uri") ? "uri" : "url"),
                                       element.attribute("type"), element.attribute("length"));
        if (source.hasAttribute("contenttype"))
            file.type = source.attribute("contenttype").toLower();
        if (!source.is("source") || !isWebAddress(file.url) || !file.isPlayable() || file.type.contains(u"torrent") ||
            QUrl(file.url).host().endsWith(u".onion"))
            continue;
        file.title = element.attribute("title").simplified().left(100);
        const QString relation = element.attribute("rel").toLower();
        return Rendition{file, std::clamp(element.attribute("height").toInt(), 0, 10'000),
                         qint64(std::fmin(std::fmax(element.attribute("bitrate").toDouble(), 0), 1e10)),
                         !relation.isEmpty() && relation != u"default", element.attribute("lang").left(20).toLower()};
    }
    return std::nullopt;
}

void readBroadcast(const Element& liveItem, QList<Broadcast>& broadcasts)
{
    const QString status = liveItem.attribute("status").toLower();
    Broadcast broadcast{.start = parseDate(liveItem.attribute("start")),
                        .end = parseDate(liveItem.attribute("end")),
                        .isLive = status == u"live"};
    QString title;
    for (const Element& element : liveItem.children()) {
        if (element.is("title"))
            title = element.line();
        else if (element.is("enclosure") && isWebAddress(element.address("url")))
            broadcast.stream = readEnclosure(element, "url");
        else if (element.is("alternateenclosure") && broadcast.stream.url.isEmpty())
            broadcast.stream = readRendition(element).value_or(Rendition()).file;
        else if (element.is("contentlink") && broadcast.link.isEmpty())
            broadcast.link = element.address("href");
    }
    broadcast.stream.title = title;
    if ((broadcast.isLive || status == u"pending") && broadcasts.size() < tagLimit)
        broadcasts.insert(broadcast.isLive ? 0 : broadcasts.size(), broadcast);
}

void readPodroll(const Element& podroll, QList<Recommendation>& shows)
{
    for (const Element& remote : podroll.children()) {
        const QString url = remote.address("feedurl");
        if (remote.is("remoteitem") && shows.size() < tagLimit)
            shows.append({remote.attribute("feedguid").left(100).toLower(), isWebAddress(url) ? url : QString(),
                          remote.attribute("title").simplified()});
    }
}

} // namespace

void readPodcast(const Element& element, FeedDraft& draft)
{
    PodcastTags& tags = draft.feed.podcast;
    if (element.is("guid")) {
        tags.guid = element.line().left(100).toLower();
    } else if (element.is("trailer")) {
        Enclosure trailer = readEnclosure(element, "url");
        trailer.title = element.line();
        draft.addTrailer(trailer, parseDate(element.attribute("pubdate")));
    } else if (element.is("liveitem")) {
        readBroadcast(element, tags.broadcasts);
    } else if (element.is("podroll")) {
        readPodroll(element, tags.podroll);
    } else {
        readSharedTag(element, tags);
    }
}

void readPodcast(const Element& element, ItemDraft& draft)
{
    PodcastTags& tags = draft.item.podcast;
    if (element.is("socialinteract")) {
        const QString post = element.hasAttribute("uri") ? element.address("uri") : element.line();
        const bool isPreferred = tags.commentsUrl.isEmpty() || element.attribute("priority") == u"1";
        if (element.attribute("protocol").toLower() == u"activitypub" && isWebAddress(post) && isPreferred)
            tags.commentsUrl = post;
    } else if (element.is("chapters")) {
        if (const QString url = element.address(element.hasAttribute("url") ? "url" : "href"); !url.isEmpty())
            tags.chaptersUrl = url;
    } else if (element.is("transcript")) {
        readTranscript(element, tags.transcripts, draft.timedTranscripts);
    } else if (element.is("alternateenclosure")) {
        const bool isDefault = element.attribute("default").toLower() == u"true";
        if (const auto rendition = readRendition(element); rendition && tags.renditions.size() < tagLimit)
            tags.renditions.insert(isDefault ? 0 : tags.renditions.size(), *rendition);
    } else {
        readSharedTag(element, tags);
    }
}

} // namespace latchkey::feed
