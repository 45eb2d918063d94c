#include "core/fediverse/Timeline.h"

#include "core/access/membership/Discovery.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/feed/html/HtmlText.h"
#include "core/http/Address.h"
#include "core/refresh/FeedStore.h"
#include "core/refresh/IncomingItems.h"
#include "core/refresh/LooseSounds.h"

namespace latchkey::fediverse {

using library::PostId;
using library::Tables;

Task<Result<QList<PostId>>> Timeline::ids()
{
    return m_library.readAtLength([now = m_clock.now()](const Tables& tables) { return tables.posts.listed(now); });
}

ShownPost Timeline::show(PostId id, const QString& context)
{
    ShownPost shown{
        m_library.read([id](const Tables& tables) { return tables.posts.find(id); }).value_or(library::PostRecord())};
    Post& post = shown.post = Post::fromJson(shown.record.body);
    shown.publisher = m_publishers.of(post);
    const library::PostCheck& check = shown.record.check;
    shown.isGated = shown.publisher && (check.feed != 0 ? check.isGated : post.isTeaser);
    bool isOpen = shown.publisher && !check.opened.isEmpty();
    if (const access::Terms terms = access::Terms::of(isOpen ? shown.publisher->membership : library::Membership());
        shown.isGated && terms.revocationPolicy == u"full-revocation")
        isOpen = m_clock.now() <= check.validUntil.addSecs(3600 * terms.revocationGraceHours + 60);
    shown.isUnlocked = shown.isGated && isOpen;
    if ((shown.publisher ? post.isTeaser : post.isBareSummary()) && !post.warning.isEmpty())
        post.content = std::exchange(post.warning, {}).toHtmlEscaped();
    if (isOpen) {
        const Post whole = Post::fromJson(check.opened);
        post.title = whole.title;
        post.content = whole.content;
        post.attachments = whole.attachments.isEmpty() ? post.attachments : whole.attachments;
    }
    // A publisher folds a teaser away only for clients that know no better.
    post.isSensitive = post.isSensitive && !shown.isGated;
    for (const FilterMatch& match : std::as_const(post.filters)) {
        if (match.applies(context, m_clock.now()) && match.action == u"blur")
            post.isSensitive = true;
        else if (match.applies(context, m_clock.now()))
            post.filter = match.title;
    }
    for (const QList<FilterMatch> inQuote = Post::fromJson(post.quote).filters; const FilterMatch& match : inQuote) {
        if (match.applies(context, m_clock.now()) && match.action != u"blur")
            post.quote["filter"] = match.title;
    }
    return shown;
}

Task<Result<>> Timeline::catchUp()
{
    std::vector<Task<Result<>>> fetches;
    fetches.push_back(m_home.catchUp());
    for (const Actor& actor : m_actors.all())
        fetches.push_back(m_actors.catchUp(actor));
    Result<> outcome = Done();
    for (const auto& fetch : fetches) {
        const auto fetched = co_await fetch;
        outcome = outcome ? fetched : outcome;
    }
    co_return outcome;
}

Task<Result<bool>> Timeline::goBack()
{
    std::vector<Task<Result<bool>>> fetches;
    fetches.push_back(m_home.goBack());
    for (const Actor& actor : m_actors.all())
        fetches.push_back(m_actors.goBack(actor));
    Result<bool> outcome = false;
    for (const auto& fetch : fetches) {
        const auto fetched = co_await fetch;
        if (outcome && (!fetched || *fetched))
            outcome = fetched;
    }
    co_return outcome;
}

Task<Result<library::ItemId>> Timeline::episodeFor(PostId id)
{
    const ShownPost shown = show(id);
    const Post& post = shown.post;
    const auto sound =
        std::find_if(post.attachments.begin(), post.attachments.end(), std::mem_fn(&Attachment::isPlayable));
    if (sound == post.attachments.end())
        co_return Error{Cause::NotFound, Tr::tr("This post has no sound.")};
    // The title can be shared, so it takes nothing from what a membership has opened.
    const Post open = Post::fromJson(shown.record.body);
    const QString title =
        !open.title.isEmpty() ? open.title
        : !shown.isUnlocked && !sound->description.isEmpty()
            ? sound->description
            : feed::excerptOf(
                  (open.isTeaser && !open.warning.isEmpty() ? open.warning.toHtmlEscaped() : open.content).toUtf8());
    feed::Feed carrier{
        .items = {{.guid = post.uri,
                   .title = title,
                   .link = post.url,
                   .author = post.author,
                   .image = post.avatar,
                   // As the publisher's episode, it would outlast the post.
                   .content = shown.isUnlocked ? QByteArray() : post.content.toUtf8(),
                   .published = post.published,
                   .enclosure = feed::Enclosure{sound->url, sound->kind == u"audio" ? u"audio/*"_s : u"video/*"_s}}}};
    // A members' sound needs the publisher's login, so it becomes an episode of that feed.
    secrets::Concealer concealer;
    if (shown.isUnlocked) {
        const auto grant = co_await m_credentials.grantFor(*shown.publisher);
        if (!grant)
            co_return grant.error();
        concealer = grant->concealer();
    }
    const auto place = [incoming = refresh::takeIncomingItems(carrier, concealer).first(), source = shown.record.source,
                        publisher = shown.isUnlocked ? shown.publisher->id : 0](Tables& tables) {
        const library::FeedId feed =
            publisher != 0
                ? publisher
                : refresh::holderOfSounds(tables, u"timeline"_s, {.url = source, .title = Tr::tr("Timeline")});
        return refresh::placeSound(tables, feed, incoming, publisher != 0);
    };
    co_return co_await m_library.write(place);
}

Task<Result<QString>> Timeline::findMembership(PostId id)
{
    const ShownPost shown = show(id);
    const QString origin = http::originOf(QUrl(shown.post.uri));
    const library::FeedRecord asking{.url = shown.record.source};
    const auto document = co_await access::fetchObject(
        m_client,
        access::mindingPrivacy(access::publicRequest(asking, QUrl(origin + u"/.well-known/open-membership"_s)),
                               m_library.feedsWithMembership()),
        Tr::tr("discovery document"));
    if (document.failedWith(Cause::NotFound) || document.failedWith(Cause::BadInput) ||
        (document && !http::isWithinOrigin(QUrl(origin), QUrl(access::providerIn(*document)))))
        co_return Error{Cause::NotFound, Tr::tr("%1 offers no membership.").arg(QUrl(origin).host())};
    if (!document)
        co_return document.error();
    const QString feed = json::text(*document, {"feed_url", "feed", "endpoints.feed"});
    co_return feed.isEmpty() ? access::providerIn(*document) : feed;
}

} // namespace latchkey::fediverse
