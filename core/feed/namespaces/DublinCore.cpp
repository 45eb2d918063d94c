#include "core/feed/Dates.h"
#include "core/feed/html/HtmlText.h"
#include "core/feed/namespaces/Namespaces.h"

namespace latchkey::feed {

void readDublinCore(const Element& element, FeedDraft& draft)
{
    if (element.is("title"))
        draft.title.offer(Rank::Fallback, element.line());
    else if (element.is("creator"))
        draft.author.offer(Rank::Fallback, element.line());
    else if (element.is("description"))
        draft.description.offer(Rank::Fallback, htmlToText(element.markup().html));
}

void readDublinCore(const Element& element, ItemDraft& draft)
{
    if (element.is("title"))
        draft.title.offer(Rank::Fallback, element.line());
    else if (element.is("creator"))
        draft.author.offer(Rank::Usual, element.line());
    else if (element.is("description"))
        draft.summary.offer(Rank::Fallback, element.markup());
    else if (element.is("date") || element.is("issued") || element.is("created"))
        draft.published.offer(Rank::Usual, parseDate(element.text()));
}

} // namespace latchkey::feed
