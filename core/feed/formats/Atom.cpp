#include "core/feed/Address.h"
#include "core/feed/Dates.h"
#include "core/feed/Text.h"
#include "core/feed/formats/Formats.h"
#include "core/feed/html/HtmlText.h"
#include "core/feed/namespaces/Namespaces.h"

namespace latchkey::feed {

namespace {

bool isAtom(const Element& element)
{
    return element.space() == Namespace::Atom || element.space() == Namespace::Plain;
}

bool holdsHtml(const Element& element)
{
    return element.attribute("type").contains(u"html", Qt::CaseInsensitive) || !element.children().isEmpty();
}

bool isBase64(const Element& element)
{
    return element.attribute("mode") == u"base64" || element.attribute("type") == u"application/octet-stream";
}

QString atomText(const Element& element)
{
    if (isBase64(element))
        return htmlToText(QByteArray::fromBase64(element.markup().html));
    return holdsHtml(element) ? htmlToText(element.markup().html) : decodeEntities(element.text(), Entities::HtmlOnly);
}

Markup atomMarkup(const Element& element)
{
    Markup markup = element.markup();
    if (isBase64(element))
        markup.html = QByteArray::fromBase64(markup.html);
    // Without a type it should be text, but closing tags show what was meant.
    else if (!holdsHtml(element) && (element.hasAttribute("type") || !markup.html.contains("</")))
        markup.html = textToHtml(atomText(element));
    return markup;
}

QString atomPerson(const Element& element)
{
    const auto name = element.child("name");
    return name ? name->line() : QString();
}

QString relationOf(const Element& link)
{
    const QString relation = link.attribute("rel").toLower();
    return relation.isEmpty() ? u"alternate"_s : relation;
}

void offerPage(Ranked<QString>& page, const Element& link, Rank rank)
{
    const QString type = link.attribute("type");
    page.offer(type.isEmpty() || type.contains(u"html") ? rank : Rank::LastResort, link.address("href"));
}

ItemDraft readEntry(const Element& entry)
{
    ItemDraft draft;
    for (const Element& element : entry.children()) {
        if (isAtom(element))
            readAtomElement(element, draft, Rank::Best);
        else
            readExtension(element, draft);
    }
    return draft;
}

} // namespace

void readAtomElement(const Element& element, FeedDraft& draft, Rank rank)
{
    if (element.is("title"))
        draft.title.offer(rank, atomText(element).simplified());
    else if (element.is("subtitle") || element.is("tagline"))
        draft.description.offer(rank, atomText(element));
    else if (element.is("author"))
        draft.author.offer(rank, atomPerson(element));
    else if (element.is("icon") || element.is("logo"))
        draft.image.offer(element.is("icon") ? Rank::Fallback : Rank::LastResort, element.resolve(element.text()));
    else if (element.is("link") && relationOf(element) == u"alternate")
        offerPage(draft.link, element, rank);
    else if (element.is("link") && relationOf(element) == u"next")
        draft.feed.nextUrl = element.address("href");
}

void readAtomElement(const Element& element, ItemDraft& draft, Rank rank)
{
    if (element.is("id") && draft.item.guid.isEmpty()) {
        draft.item.guid = element.text();
        if (isWebAddress(draft.item.guid))
            draft.link.offer(Rank::LastResort, draft.item.guid);
    } else if (element.is("title")) {
        draft.title.offer(rank, atomText(element).simplified());
    } else if (element.is("published") || element.is("issued")) {
        draft.published.offer(rank, parseDate(element.text()));
    } else if (element.is("updated") || element.is("modified")) {
        draft.published.offer(Rank::LastResort, parseDate(element.text()));
    } else if (element.is("author")) {
        draft.author.offer(rank, atomPerson(element));
    } else if (element.is("summary")) {
        draft.summary.offer(rank, atomMarkup(element));
    } else if (element.is("content")) {
        if (element.hasAttribute("src"))
            draft.renditions.append(makeEnclosure(element.address("src"), element.attribute("type"), {}));
        if (!element.hasAttribute("src") || !element.text().isEmpty())
            draft.content.offer(rank, atomMarkup(element));
    } else if (element.is("link") && relationOf(element) == u"alternate") {
        offerPage(draft.link, element, rank);
    } else if (element.is("link") && relationOf(element) == u"enclosure") {
        draft.enclosures.append(readEnclosure(element, "href"));
        draft.enclosures.last().title = element.attribute("title").simplified();
    } else if (element.is("enclosure")) {
        draft.enclosures.append(readEnclosure(element, "url"));
    }
}

Feed readAtom(const Element& root)
{
    FeedDraft draft;
    draft.feed.format = Format::Atom;
    const QList<Element> children = root.children();
    draft.expect(children.size());
    for (const Element& element : children) {
        if (!isAtom(element)) {
            readExtension(element, draft);
        } else if (element.is("entry")) {
            draft.add(readEntry(element));
            element.discard();
        } else {
            readAtomElement(element, draft, Rank::Best);
        }
    }
    return draft.finish();
}

} // namespace latchkey::feed
