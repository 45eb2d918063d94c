#pragma once

#include "tests/sandbox/Server.h"

namespace latchkey::sandbox {

/// Feeds as they are without any membership protocol: a blog, an open podcast, one at a personal address, and one
/// behind HTTP Basic.
class PlainPublisher {
public:
    static inline const QString user = u"listener"_s;
    static inline const QString password = u"open #sesame! @ü"_s;

    PlainPublisher();

    /// A web page that links the blog's feed.
    QString blogPage() const { return site.url("/blog/"); }
    QString openPodcast() const { return site.url("/harbour/feed.xml"); }
    QString personalFeed() const { return site.url("/kitchen/feed.xml?token=" + token); }
    QString passwordFeed() const { return site.url("/archive/feed.xml"); }

    /// It answers as Apple's does, and lists the open podcast.
    QString directory() const { return site.url("/directory"); }

    Server site;
    /// The one that the personal address must have. Changing it ends the old address.
    QString token = randomToken();

private:
    void publishBlog();
    void publishOpenPodcast();
    void publishDirectory();
    void publishPersonalFeed();
    void publishPasswordFeed();
};

} // namespace latchkey::sandbox
