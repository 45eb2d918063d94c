#include "core/base/Tr.h"
#include "core/feed/Duration.h"
#include "core/feed/Text.h"
#include "core/feed/namespaces/Namespaces.h"

namespace latchkey::feed {

namespace {

void readMediaDetail(const Element& element, ItemDraft& draft)
{
    if (element.is("thumbnail"))
        draft.image.offer(Rank::Usual, element.address("url"));
    else if (element.is("title"))
        draft.title.offer(Rank::LastResort, element.line());
    else if (element.is("description"))
        draft.summary.offer(Rank::Fallback, element.attribute("type") == u"html" ? element.markup()
                                                                                 : Markup{textToHtml(element.text())});
}

void readMediaContent(const Element& content, ItemDraft& draft)
{
    const QString medium = content.attribute("medium").toLower();
    Enclosure rendition =
        makeEnclosure(content.address("url"), content.attribute("type"), content.attribute("filesize"));
    if (medium == u"image" || rendition.type.startsWith(u"image/")) {
        draft.image.offer(Rank::Fallback, rendition.url);
        return;
    }
    if (rendition.type.isEmpty() && (medium == u"audio" || medium == u"video") && !rendition.isPlayable())
        rendition.type = medium + u"/*"_s;
    draft.renditions.append(rendition);
    draft.duration.offer(Rank::Fallback, parseDuration(content.attribute("duration")).value_or(0));
    for (const Element& element : content.children())
        readMediaDetail(element, draft);
}

} // namespace

void readMediaRss(const Element& element, FeedDraft& draft)
{
    if (element.is("thumbnail"))
        draft.image.offer(Rank::Fallback, element.address("url"));
}

void readMediaRss(const Element& element, ItemDraft& draft)
{
    for (const Element& member : element.is("group") ? element.children() : QList{element}) {
        if (member.is("content"))
            readMediaContent(member, draft);
        else
            readMediaDetail(member, draft);
    }
}

} // namespace latchkey::feed
