#include "core/feed/namespaces/Namespaces.h"

#include "core/feed/formats/Formats.h"

namespace latchkey::feed {

void readExtension(const Element& element, FeedDraft& draft)
{
    switch (element.space()) {
    case Namespace::Atom:
        return readAtomElement(element, draft, Rank::Fallback);
    case Namespace::DublinCore:
        return readDublinCore(element, draft);
    case Namespace::Itunes:
        return readItunes(element, draft);
    case Namespace::MediaRss:
        return readMediaRss(element, draft);
    case Namespace::OpenMembership:
        return readOpenMembership(element, draft);
    case Namespace::Podcast:
        return readPodcast(element, draft);
    case Namespace::PodPass:
        return readPodPass(element, draft);
    default:
        return;
    }
}

void readExtension(const Element& element, ItemDraft& draft)
{
    switch (element.space()) {
    case Namespace::Atom:
        return readAtomElement(element, draft, Rank::Fallback);
    case Namespace::Content:
        if (element.is("encoded"))
            draft.content.offer(Rank::Usual, element.markup());
        return;
    case Namespace::DublinCore:
        return readDublinCore(element, draft);
    case Namespace::Itunes:
        return readItunes(element, draft);
    case Namespace::MediaRss:
        return readMediaRss(element, draft);
    case Namespace::OpenMembership:
        return readOpenMembership(element, draft);
    case Namespace::Podcast:
        return readPodcast(element, draft);
    case Namespace::Podlove:
        return readPodlove(element, draft);
    default:
        return;
    }
}

} // namespace latchkey::feed
