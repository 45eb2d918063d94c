#include "core/base/Tr.h"
#include "core/feed/Address.h"
#include "core/feed/Duration.h"
#include "core/feed/Text.h"
#include "core/feed/html/HtmlText.h"
#include "core/feed/namespaces/Namespaces.h"

namespace latchkey::feed {

namespace {

void readMediaDetail(const Element& element, ItemDraft& draft)
{
    if (element.is("thumbnail")) {
        draft.image.offer(Rank::Usual, element.address("url"));
        draft.pictures.append({{element.address("url"), u"image/*"_s}, element.attribute("width").toInt(), true});
    } else if (element.is("title")) {
        draft.title.offer(Rank::LastResort, element.line());
    } else if (element.is("description")) {
        draft.summary.offer(Rank::Fallback, element.attribute("type") == u"html" ? element.markup()
                                                                                 : Markup{textToHtml(element.text())});
    }
}

QString captionOf(const Element& content)
{
    QStringList parts;
    for (const Element& element : content.children()) {
        if (element.is("description"))
            parts.prepend(htmlToText(element.markup().html).simplified());
        else if (element.is("credit"))
            parts.append(element.line());
    }
    parts.removeAll(QString());
    return parts.join(u" — "_s);
}

void readMediaContent(const Element& content, ItemDraft& draft)
{
    const QString medium = content.attribute("medium").toLower();
    Enclosure rendition =
        makeEnclosure(content.address("url"), content.attribute("type"), content.attribute("filesize"));
    if (medium == u"image" || rendition.type.startsWith(u"image/") ||
        (rendition.type.isEmpty() && isPictureAddress(rendition.url))) {
        if (!rendition.url.contains(u"/avatar/"))
            draft.image.offer(Rank::Fallback, rendition.url);
        draft.pictures.append(
            {{rendition.url, rendition.type.startsWith(u"image/") ? rendition.type : u"image/*"_s, captionOf(content)},
             content.attribute("width").toInt()});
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
    const qsizetype known = draft.pictures.size();
    bool hasAlternatives = element.is("group");
    for (const Element& member : element.is("group") ? element.children() : QList{element}) {
        if (member.is("content"))
            readMediaContent(member, draft);
        else
            readMediaDetail(member, draft);
        hasAlternatives = hasAlternatives && (!member.is("content") || !member.attribute("width").isEmpty());
    }
    // A group is meant for one picture in several sizes. Galleries use it too, and give no sizes or the same.
    const QList<MediaPicture> sizes = draft.pictures.sliced(known);
    if (hasAlternatives && sizes.size() > 1 && sizes[0].width != sizes[1].width) {
        draft.pictures.resize(known);
        draft.pictures.append(std::ranges::max(sizes, {}, &MediaPicture::width));
    }
}

} // namespace latchkey::feed
