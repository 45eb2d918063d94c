#include "core/fediverse/HomeTimeline.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"

namespace latchkey::fediverse {

using library::PostId;
using library::Tables;

namespace {

constexpr qsizetype pageSize = 40;
const QString olderPageSetting = accountSettings + u"older"_s;
const QString landmarksSetting = accountSettings + u"landmarks"_s;

/// The first page of the last catching up that came to its end.
struct Landmarks {
    QStringList ids;
    QDateTime oldest;

    static Landmarks of(const QList<Post>& posts)
    {
        Landmarks found;
        for (const Post& post : posts)
            found.ids.append(post.entryId);
        found.oldest = posts.isEmpty() ? QDateTime() : posts.last().published;
        return found;
    }

    /// Some servers list by arrival, so one old post does not show that the new ones are through.
    bool areReachedBy(const QList<Post>& posts) const
    {
        const auto isKnown = [this](const Post& post) { return ids.contains(post.entryId); };
        const auto isOlder = [this](const Post& post) { return post.published < oldest; };
        return !posts.isEmpty() && (isKnown(posts.last()) || std::ranges::all_of(posts, isOlder) ||
                                    (isOlder(posts.last()) && std::ranges::any_of(posts, isKnown)));
    }

    QString toText() const
    {
        return QString::fromUtf8(
            json::compact({{"ids", QJsonArray::fromStringList(ids)}, {"oldest", json::fromTime(oldest)}}));
    }

    static Landmarks fromText(const QString& text)
    {
        const QJsonObject stored = json::parse(text.toUtf8());
        return {json::words(stored, {"ids"}), json::time(stored, {"oldest"})};
    }
};

} // namespace

Task<Result<StatusPage>> HomeTimeline::takePage(QString address)
{
    const auto page = co_await m_api.getPage(address);
    if (!page)
        co_return page;
    const auto stored = co_await m_statuses.store(page->posts, true);
    co_return stored ? page : stored.error();
}

Task<Result<>> HomeTimeline::catchUp()
{
    constexpr int pageLimit = 50;
    const Gate::Permit turn = co_await m_paging.enter();
    const QString origin = m_api.profile().server;
    if (origin.isEmpty())
        co_return Done();
    m_api.forgetFilters();
    m_statuses.doubtAll();
    const Landmarks known = Landmarks::fromText(m_library.setting(landmarksSetting));

    QList<Post> posts;
    Landmarks top;
    QString next = newestAtHome;
    bool isJoined = false;
    for (int count = 0; count < (known.oldest.isValid() ? pageLimit : 1) && !next.isEmpty() && !isJoined; ++count) {
        const auto page = co_await m_api.getPage(next);
        if (!page)
            co_return page.error();
        top = count == 0 ? Landmarks::of(page->posts) : top;
        posts += page->posts;
        next = page->next;
        isJoined = known.areReachedBy(page->posts);
    }
    // All at once, so that a failure on the way leaves no gap.
    if (const auto stored = co_await m_statuses.store(posts, true); !stored)
        co_return stored.error();
    const QDateTime oldest = next.isEmpty() || posts.isEmpty() ? QDateTime() : posts.last().published;
    const auto note = [=](Tables& tables) {
        tables.settings.set(landmarksSetting, top.toText());
        if (isJoined || next.isEmpty())
            return;
        // What lies beyond a gap is reached by going back.
        tables.settings.set(olderPageSetting, next);
        if (known.oldest.isValid())
            tables.posts.unlistBefore(origin, oldest);
    };
    if (const auto noted = co_await m_library.write(note); !noted)
        co_return noted;
    co_return co_await verifyMissing(oldest);
}

Task<Result<>> HomeTimeline::verifyMissing(QDateTime oldest)
{
    const QList<PostId> expected = m_library.read([&](const Tables& tables) {
        return tables.posts.listedFrom(m_api.profile().server, oldest.addSecs(1), library::unlimited);
    });
    // Being left out is no proof, since servers also drop from a timeline what is old or no longer followed.
    qsizetype asked = 0;
    for (const PostId id : expected) {
        if (!m_statuses.isDoubtful(id))
            continue;
        if (const auto verified = co_await m_statuses.verify(id);
            !verified || ++asked == pageSize || m_api.isShortOfRequests())
            co_return verified;
    }
    co_return Done();
}

PostId HomeTimeline::oldestPost() const
{
    return m_library.read([this](const Tables& tables) { return tables.posts.oldestFrom(m_api.profile().server); });
}

Task<Result<bool>> HomeTimeline::goBack()
{
    const Gate::Permit turn = co_await m_paging.enter();
    const QString address = m_library.setting(olderPageSetting);
    if (address.isEmpty())
        co_return false;
    auto page = co_await takePage(address);
    // snac has nothing below a post that is deleted, so the end counts only below one that is there.
    for (QString tried = address; page && page->posts.isEmpty();) {
        if (const auto verified = co_await m_statuses.verify(oldestPost()); !verified)
            co_return verified.error();
        const QString id = m_statuses.find(oldestPost()).entryId;
        if (id.isEmpty() || std::exchange(tried, homeBelow(id)) == homeBelow(id))
            break;
        page = co_await takePage(tried);
    }
    if (!page)
        co_return page.error();
    const auto note = [next = page->next](Tables& tables) {
        tables.settings.set(olderPageSetting, next);
        return !next.isEmpty();
    };
    co_return co_await m_library.write(note);
}

Task<Result<>> HomeTimeline::revisit(QList<PostId> ids)
{
    const Gate::Permit turn = co_await m_paging.enter();
    // One page brings the forty below a post, where asking for each would soon meet the rate limit.
    qsizetype covered = 0;
    for (qsizetype index = 0; index < ids.size() && !m_api.isShortOfRequests(); ++index) {
        if (!m_statuses.isDoubtful(ids[index]))
            continue;
        if (const auto verified = co_await m_statuses.verify(ids[index]); !verified)
            co_return verified;
        const QString id = m_statuses.find(ids[index]).entryId;
        if (index < covered || id.isEmpty() || !m_statuses.isDoubtful(ids.value(index + 1)))
            continue;
        const auto page = co_await m_api.getPage(homeBelow(id));
        if (!page)
            co_return page.error();
        if (const auto stored = co_await m_statuses.store(page->posts, false); !stored)
            co_return stored.error();
        covered = index + pageSize;
    }
    co_return Done();
}

} // namespace latchkey::fediverse
