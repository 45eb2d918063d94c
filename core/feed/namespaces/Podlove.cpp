#include "core/feed/Duration.h"
#include "core/feed/namespaces/Namespaces.h"

namespace latchkey::feed {

void readPodlove(const Element& element, ItemDraft& draft)
{
    if (!element.is("chapters"))
        return;
    for (const Element& chapter : element.children()) {
        if (const auto start = parseDuration(chapter.attribute("start")))
            draft.item.chapters.append(
                {*start, chapter.attribute("title"), chapter.address("href"), chapter.address("image")});
    }
}

} // namespace latchkey::feed
