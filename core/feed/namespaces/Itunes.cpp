#include "core/feed/Duration.h"
#include "core/feed/html/HtmlText.h"
#include "core/feed/namespaces/Namespaces.h"

namespace latchkey::feed {

namespace {

QString itunesImage(const Element& element)
{
    return element.hasAttribute("href") ? element.address("href") : element.resolve(element.text());
}

std::optional<int> ordinalIn(const Element& element)
{
    const int number = element.text().toInt();
    return number > 0 ? std::optional(number) : std::nullopt;
}

} // namespace

void readItunes(const Element& element, FeedDraft& draft)
{
    if (element.is("image"))
        draft.image.offer(Rank::Best, itunesImage(element));
    else if (element.is("author"))
        draft.author.offer(Rank::Usual, element.line());
    else if (element.is("title"))
        draft.title.offer(Rank::Fallback, element.line());
    else if (element.is("summary") || element.is("subtitle"))
        draft.description.offer(element.is("summary") ? Rank::Usual : Rank::LastResort,
                                htmlToText(element.markup().html));
    else if (element.is("new-feed-url"))
        draft.feed.newUrl = element.resolve(element.text());
    else if (element.is("type"))
        draft.feed.isSerial = element.text().toLower() == u"serial";
    else if (element.is("block"))
        draft.feed.blocked = QStringList{"yes", "true"}.contains(element.text(), Qt::CaseInsensitive);
}

void readItunes(const Element& element, ItemDraft& draft)
{
    if (element.is("duration"))
        draft.duration.offer(Rank::Best, parseDuration(element.text()).value_or(0));
    else if (element.is("episode"))
        draft.item.episode = ordinalIn(element);
    else if (element.is("episodetype"))
        draft.isTrailer = element.text().compare(u"trailer", Qt::CaseInsensitive) == 0;
    else if (element.is("season"))
        draft.item.season = ordinalIn(element);
    else if (element.is("image"))
        draft.image.offer(Rank::Best, itunesImage(element));
    else if (element.is("author"))
        draft.author.offer(Rank::Usual, element.line());
    else if (element.is("title"))
        draft.title.offer(Rank::Usual, element.line());
    else if (element.is("subtitle"))
        draft.summary.offer(Rank::LastResort, element.markup());
    else if (element.is("summary"))
        draft.itunesSummary.offer(Rank::Usual, element.markup());
}

} // namespace latchkey::feed
