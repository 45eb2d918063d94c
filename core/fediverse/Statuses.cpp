#include "core/fediverse/Statuses.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/fediverse/KeptDrafts.h"

namespace latchkey::fediverse {

using library::PostId;
using library::Tables;

namespace {

void changeCopies(Tables& tables, const QString& uri, const std::function<void(Post&)>& change)
{
    for (const PostId id : tables.posts.withUri(uri)) {
        const QJsonObject before = tables.posts.find(id).value_or(library::PostRecord()).body;
        Post post = Post::fromJson(before);
        change(post);
        if (const QJsonObject after = post.toJson(); after != before)
            tables.posts.setBody(id, after);
    }
}

/// Of an article, the home server has only the title, the summary and a link.
Post withOutboxText(const Tables& tables, Post post, const QString& origin)
{
    const auto stored = tables.posts.find(tables.posts.withEntry(post.entry));
    if (stored && stored->source != origin) {
        const Post whole = Post::fromJson(stored->body);
        std::tie(post.title, post.content, post.warning, post.attachments, post.isTeaser) =
            std::tie(whole.title, whole.content, whole.warning, whole.attachments, whole.isTeaser);
    }
    return post;
}

/// An edit or a vote counts for each boost too.
void passOn(Tables& tables, const Post& fresh)
{
    changeCopies(tables, fresh.uri, [&](Post& copy) {
        if (copy.entry == fresh.entry || copy.statusId.isEmpty())
            return;
        Post updated = fresh;
        for (const auto own : {&Post::entry, &Post::entryId, &Post::boostedBy, &Post::boosterId})
            updated.*own = copy.*own;
        updated.published = copy.published;
        copy = updated;
    });
}

} // namespace

void forgetDeleted(Tables& tables, const QString& uri)
{
    tables.posts.removeEverywhere(uri);
    tables.items.removeHeld(uri);
    orphanReply(tables, uri);
}

Error unknownPostError()
{
    return {Cause::NotFound, Tr::tr("Your server does not have this post.")};
}

Post Statuses::find(PostId id) const
{
    return Post::fromJson(m_library.read(
        [id](const Tables& tables) { return tables.posts.find(id).value_or(library::PostRecord()).body; }));
}

QString Statuses::warningOf(const QString& statusId) const
{
    return find(m_library.read([&](const Tables& tables) { return tables.posts.withMember(u"status"_s, statusId); }))
        .warning;
}

bool Statuses::isOwn(const Post& post) const
{
    const Profile profile = m_api.profile();
    return !post.statusId.isEmpty() &&
           (profile.id.isEmpty() ? post.handle == profile.handle.section(u'@', 1, 1) : post.accountId == profile.id);
}

Task<Result<QList<PostId>>> Statuses::store(QList<Post> posts, bool isListed)
{
    const auto write = [posts, isListed, origin = m_api.profile().server, now = m_clock.now()](Tables& tables) {
        QList<PostId> ids;
        QDateTime below;
        // Oldest first, since among posts of one second the higher id is shown above.
        for (auto post = posts.crbegin(); post != posts.crend(); ++post) {
            auto incoming = (isListed ? *post : withOutboxText(tables, *post, origin)).asIncoming(origin, isListed);
            // One that reached the server late stands where the server lists it, and not among those already read.
            if (isListed && below.isValid())
                incoming.published = std::max(incoming.published, below);
            below = incoming.published <= now ? incoming.published : below;
            tables.posts.store(incoming, true);
            passOn(tables, *post);
            ids.prepend(tables.posts.withEntry(post->entry));
        }
        return ids;
    };
    const auto ids = co_await m_library.write(write);
    for (const PostId id : ids ? *ids : QList<PostId>())
        m_seenAt.insert(id, m_clock.now());
    co_return ids;
}

bool Statuses::isDoubtful(PostId id) const
{
    constexpr int trustedSeconds = 15 * 60;
    return (!m_seenAt.contains(id) || m_seenAt.value(id).secsTo(m_clock.now()) > trustedSeconds) &&
           !find(id).statusId.isEmpty();
}

Task<Result<>> Statuses::verify(PostId id)
{
    const Post post = find(id);
    if (post.statusId.isEmpty())
        co_return Done();
    // Version 0.1.0 noted a boost's id only in its entry.
    const QString asked = post.isBoost() ? post.entry.section(u' ', 1) : post.statusId;
    const auto status = co_await m_api.get(apiPath("statuses", asked));
    if (status.failedWith(Cause::NotFound) || status.failedWith(Cause::Gone)) {
        // While a server is away, its proxy may say that of everything.
        const auto alive = co_await m_api.get(u"/api/v1/accounts/verify_credentials"_s);
        if (!alive)
            co_return alive.error();
        const auto forget = [id, post](Tables& tables) {
            post.isBoost() ? tables.posts.remove(id) : forgetDeleted(tables, post.uri);
        };
        co_return co_await m_library.write(forget);
    }
    // A post that the server stumbles over must not hold up the others.
    if (!status && !status.failedWith(Cause::Server) && !status.failedWith(Cause::Refused))
        co_return status.error();
    m_seenAt.insert(id, m_clock.now());
    if (!status)
        co_return Done();
    const QJsonArray one{*status};
    const QList<Post> posts = co_await m_api.read(one);
    const auto stored = co_await store(posts, false);
    co_return stored ? Result<>(Done()) : stored.error();
}

Task<Result<>> Statuses::change(QString uri, std::function<void(Post&)> change)
{
    return m_library.write(
        [uri = std::move(uri), change = std::move(change)](Tables& tables) { changeCopies(tables, uri, change); });
}

Task<Result<>> Statuses::setMark(PostId id, Mark mark, bool isSet)
{
    const Post post = find(id);
    if (post.statusId.isEmpty())
        co_return unknownPostError();
    const QString verb = (isSet ? u"/"_s : u"/un"_s) + QStringList{"favourite", "reblog", "bookmark"}.at(int(mark));
    const auto done = co_await m_api.send("POST", apiPath("statuses", post.statusId, verb));
    if (!done)
        co_return done.error();
    const auto set = [mark, isSet](Post& copy) {
        (mark == Mark::Favourite ? copy.favourited : mark == Mark::Boost ? copy.boosted : copy.bookmarked) = isSet;
    };
    co_return co_await change(post.uri, set);
}

Task<Result<>> Statuses::vote(PostId id, QList<int> choices)
{
    const Post post = find(id);
    Poll poll = post.poll;
    if (poll.id.isEmpty() || poll.hasVoted || poll.isOver(m_clock.now()))
        co_return Error{Cause::BadInput, Tr::tr("This post has no poll that you can still vote in.")};
    const auto isOption = [&](int choice) { return choice >= 0 && choice < poll.options.size(); };
    if (choices.isEmpty() || (choices.size() > 1 && !poll.takesSeveral) || !std::ranges::all_of(choices, isOption))
        co_return Error{Cause::BadInput, Tr::tr("The poll does not take this choice.")};
    // snac reads them only as strings, and the others read either.
    QJsonArray listed;
    for (const int choice : choices)
        listed.append(QString::number(choice));
    const QJsonObject body{{"choices", listed}};
    const auto answer = co_await m_api.send("POST", apiPath("polls", poll.id, u"/votes"_s), body);
    if (!answer)
        co_return answer.error();
    if (const Poll counted = Poll::fromJson(*answer); counted.options.size() == poll.options.size())
        poll = counted;
    poll.hasVoted = true;
    for (const int choice : choices)
        poll.options[choice].isChosen = true;
    const auto set = [poll](Post& copy) { copy.poll = poll; };
    co_return co_await change(post.uri, set);
}

Task<Result<>> Statuses::remove(PostId id)
{
    const Post post = find(id);
    if (!isOwn(post))
        co_return Error{Cause::BadInput, Tr::tr("Only your own posts can be changed.")};
    const QString path = apiPath("statuses", post.statusId);
    const auto deleted = co_await m_api.send("DELETE", path);
    if (deleted.failedWith(Cause::NotFound)) {
        // Older snac has no such call, and answers as if the post were gone.
        const auto still = co_await m_api.get(path);
        if (still)
            co_return Error{Cause::Refused,
                            Tr::tr("Your server does not let apps delete posts. Delete it on its website.")};
        if (!still.failedWith(Cause::NotFound))
            co_return still.error();
    } else if (!deleted) {
        co_return deleted.error();
    }
    const auto forget = [uri = post.uri](Tables& tables) { forgetDeleted(tables, uri); };
    co_return co_await m_library.write(forget);
}

} // namespace latchkey::fediverse
