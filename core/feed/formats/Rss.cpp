#include "core/feed/Address.h"
#include "core/feed/Dates.h"
#include "core/feed/formats/Formats.h"
#include "core/feed/html/HtmlText.h"
#include "core/feed/namespaces/Namespaces.h"

#include <QRegularExpression>

namespace latchkey::feed {

namespace {

/// RSS asks for "address (Name)".
QString personIn(const Element& element)
{
    static const QRegularExpression named(uR"(^\S+@\S+ \((.+)\)$)"_s);
    return element.line().replace(named, u"\\1"_s);
}

void readGuid(const Element& element, ItemDraft& draft)
{
    draft.item.guid = element.text();
    const QString permanent = element.attribute("ispermalink").toLower();
    if (permanent == u"true" && !draft.item.guid.contains(u':') && draft.item.guid.contains(u'/'))
        draft.link.offer(Rank::LastResort, element.resolve(draft.item.guid));
    else if (permanent != u"false" && isWebAddress(draft.item.guid))
        draft.link.offer(Rank::LastResort, draft.item.guid);
}

ItemDraft readRssItem(const Element& item)
{
    ItemDraft draft;
    draft.item.guid = item.attribute("about");
    for (const Element& element : item.children()) {
        // XHTML's element, and those of news aggregators, go by many namespaces or none.
        if (element.is("body") || element.is("full-text") || element.is("fulltext"))
            draft.content.offer(Rank::LastResort, element.markup());
        else if (element.space() != Namespace::Plain)
            readExtension(element, draft);
        else if (element.is("title"))
            draft.title.offer(Rank::Best, element.line());
        else if (element.is("link"))
            draft.link.offer(
                Rank::Best, element.resolve(element.hasAttribute("href") ? element.attribute("href") : element.text()));
        else if (element.is("guid"))
            readGuid(element, draft);
        else if (element.is("pubdate"))
            draft.published.offer(Rank::Best, parseDate(element.text()));
        else if (element.is("description"))
            draft.summary.offer(Rank::Best, element.markup());
        else if (element.is("enclosure"))
            draft.enclosures.append(readEnclosure(element, "url"));
        else if (element.is("author"))
            draft.author.offer(Rank::Fallback, personIn(element));
    }
    return draft;
}

void readChannel(const Element& channel, FeedDraft& draft)
{
    const QList<Element> children = channel.children();
    draft.expect(children.size());
    for (const Element& element : children) {
        if (element.space() != Namespace::Plain) {
            readExtension(element, draft);
        } else if (element.is("item")) {
            draft.add(readRssItem(element));
            element.discard();
        } else if (element.is("title")) {
            draft.title.offer(Rank::Best, element.line());
        } else if (element.is("link")) {
            draft.link.offer(Rank::Best, element.resolve(element.text()));
        } else if (element.is("description")) {
            draft.description.offer(Rank::Best, htmlToText(element.markup().html));
        } else if (element.is("language")) {
            draft.feed.podcast.language = element.text().left(20).toLower().replace(u'_', u'-');
        } else if (element.is("managingeditor")) {
            draft.author.offer(Rank::LastResort, personIn(element));
        } else if (element.is("newlocation")) {
            draft.feed.newUrl = element.resolve(element.text());
        } else if (const auto url = element.is("image") ? element.child("url") : std::nullopt) {
            draft.image.offer(Rank::Usual, url->resolve(url->text()));
        }
    }
}

} // namespace

Enclosure readEnclosure(const Element& element, const char* addressAttribute)
{
    return makeEnclosure(element.address(addressAttribute), element.attribute("type"), element.attribute("length"));
}

Feed readRss(const Element& root)
{
    FeedDraft draft;
    draft.feed.format = root.is("rdf") ? Format::Rdf : Format::Rss;
    if (const auto channel = root.child("channel"))
        readChannel(*channel, draft);
    if (const auto redirect = root.child("redirect"))
        readChannel(*redirect, draft);
    // RSS 1.0 has its items and its image beside the channel.
    readChannel(root, draft);
    return draft.finish();
}

} // namespace latchkey::feed
