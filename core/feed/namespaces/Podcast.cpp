#include "core/feed/Address.h"
#include "core/feed/namespaces/Namespaces.h"

namespace latchkey::feed {

void readPodcast(const Element& element, PodcastTags& tags)
{
    constexpr qsizetype listLimit = 50;
    const QString url = element.address(element.hasAttribute("url") ? "url" : "href");
    const QString type = element.attribute("type").toLower();
    if (element.is("person") && !element.line().isEmpty() && tags.people.size() < listLimit) {
        tags.people.append({element.line(), element.attribute("role").toLower(), url});
    } else if (element.is("guid")) {
        tags.guid = element.line().left(100).toLower();
    } else if (element.is("socialinteract")) {
        const QString post = element.hasAttribute("uri") ? element.address("uri") : element.line();
        const bool isPreferred = tags.commentsUrl.isEmpty() || element.attribute("priority") == u"1";
        if (element.attribute("protocol").toLower() == u"activitypub" && isWebAddress(post) && isPreferred)
            tags.commentsUrl = post;
    } else if (url.isEmpty()) {
        return;
    } else if (element.is("funding") && tags.funding.size() < listLimit) {
        tags.funding.append({element.line(), url});
    } else if (element.is("chapters")) {
        tags.chaptersUrl = url;
    } else if (element.is("transcript") && tags.transcriptUrls.size() < listLimit) {
        const bool isProse = type.contains(u"html") || type.contains(u"plain");
        tags.transcriptUrls.insert(isProse ? tags.transcriptUrls.size() : 0, url);
    }
}

} // namespace latchkey::feed
