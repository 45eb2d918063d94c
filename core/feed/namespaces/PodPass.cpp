#include "core/feed/namespaces/Namespaces.h"

namespace latchkey::feed {

void readPodPass(const Element& element, FeedDraft& draft)
{
    PodPassTags& tags = draft.feed.podPass;
    if (element.is("id")) {
        tags.identifyUrl = element.address("href");
    } else if (element.is("adopt")) {
        tags.adoptUrl = element.address("href");
    } else if (element.is("manage")) {
        tags.manageUrl = element.address("href");
    } else if (element.is("label")) {
        tags.label = element.line();
        tags.labelImage = element.address("image-url");
    }
}

} // namespace latchkey::feed
