#include "core/feed/FeedParser.h"

#include "core/base/Tr.h"
#include "core/feed/Encoding.h"
#include "core/feed/formats/Formats.h"
#include "core/feed/xml/XmlDocument.h"

#include <QMimeDatabase>

#include <QRegularExpression>

namespace latchkey::feed {

namespace {

Error notAFeed(const QByteArray& bytes, const QByteArray& text)
{
    const QByteArray start = text.left(4096).toLower();
    if (start.trimmed().isEmpty())
        return {Cause::NotAFeed, Tr::tr("This is not a feed: it is empty.")};
    if (start.contains("<opml"))
        return {Cause::NotAFeed, Tr::tr("This is not a feed, but a list of feeds (OPML).")};
    if (start.contains("<html") || start.contains("<!doctype html") || start.contains("<body"))
        return {Cause::NotAFeed, Tr::tr("This is a web page, not a feed.")};
    return {Cause::NotAFeed, Tr::tr("This is not a feed (RSS, Atom or JSON Feed). It seems to be %1.")
                                 .arg(QMimeDatabase().mimeTypeForData(bytes.left(4096)).name())};
}

Result<Feed> parseAnyFormat(const QByteArray& bytes, const Source& source)
{
    const QByteArray text = toUtf8(bytes, source.contentType);
    // Behind a warning from the server, a JSON Feed is known by its version.
    static const QRegularExpression jsonFeed(uR"(^\s*\{|^[^{]*\{\s*"version"\s*:\s*"[^"]*jsonfeed)"_s);
    static const QRegularExpression xmlRoot(uR"(<(rss|feed|rdf))"_s, QRegularExpression::CaseInsensitiveOption);
    const QString start = QString::fromLatin1(text.left(4096));
    if (const QRegularExpressionMatch match = jsonFeed.match(start);
        match.hasMatch() && !start.first(match.capturedEnd()).contains(xmlRoot))
        return readJsonFeed(text.sliced(text.indexOf('{')), source.url);

    const XmlDocument document(text, {{"rss", "feed", "rdf", "channel", "redirect"}, {"item", "entry"}});
    if (document.refusal())
        return *document.refusal();
    const auto root = document.root(source.url);
    if (!root || (root->is("rdf") && !root->child("channel") && !root->child("item")))
        return notAFeed(bytes, text);
    if (document.damage() == XmlDocument::Damage::CutOff && document.wholeRecords() == 0)
        return Error{Cause::NotAFeed, Tr::tr("The feed is cut off before the end of its first item.")};
    Feed feed = root->is("feed") ? readAtom(*root) : readRss(*root);
    if (document.damage() == XmlDocument::Damage::CutOff)
        feed.warnings.append(cutOffWarning());
    else if (document.damage() == XmlDocument::Damage::PartsLost)
        feed.warnings.append(Tr::tr("The feed is not well-formed XML, and parts of it could not be read."));
    else if (document.damage() == XmlDocument::Damage::Repaired)
        feed.warnings.append(Tr::tr("The feed is not well-formed XML, and was repaired."));
    return feed;
}

} // namespace

Result<Feed> parseFeed(const QByteArray& bytes, const Source& source)
{
    auto feed = parseAnyFormat(bytes, source);
    if (feed && feed->items.size() > itemLimit)
        return Error{Cause::TooLarge, Tr::tr("The feed has more items than the limit of %L1.").arg(itemLimit)};
    return feed;
}

} // namespace latchkey::feed
