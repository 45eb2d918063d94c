#include "core/fediverse/Opener.h"

#include "core/access/membership/Discovery.h"
#include "core/base/Tr.h"
#include "core/fediverse/Statuses.h"
#include "core/refresh/FeedStore.h"

namespace latchkey::fediverse {

using access::Terms;
using library::FeedRecord;
using library::Method;
using library::Tables;

bool Opener::isDue(const library::PostRecord& record, const FeedRecord& feed) const
{
    if (!access::federatesGatedPosts(feed.membership))
        return false;
    const library::PostCheck& check = record.check;
    if (check.feed == 0)
        return isMember(feed) || !record.body["teaser"].toBool();
    return check.isGated && isMember(feed) && (check.feed != feed.id || check.validUntil <= m_clock.now());
}

Task<Result<>> Opener::check(library::PostId id)
{
    const auto read = [this, id] {
        return m_library.read([id](const Tables& tables) { return tables.posts.find(id); })
            .value_or(library::PostRecord());
    };
    const Post post = Post::fromJson(read().body);
    const auto feed = m_publishers.of(post);
    if (!feed)
        co_return Done();
    Dealings& dealings = m_fetcher.dealingsOf(*feed);
    const Gate::Permit turn = co_await dealings.turn.enter();
    const library::PostRecord record = read();
    if (!isDue(record, *feed))
        co_return Done();

    // What anyone may have needs no credential, so a post that may be open is first asked for without one.
    bool isGated = post.isTeaser || record.check.isGated;
    Result<Answer> answer = Answer();
    Result<access::Grant> grant = access::Grant(*feed, std::nullopt);
    if (!isGated) {
        answer = co_await m_fetcher.fetch(access::publicRequest(*feed, QUrl(post.uri)), *grant);
        isGated = answer && answer->kind != Answer::Kind::Whole;
        if (answer && !answer->presentationEndpoint.isEmpty() && feed->access.method == Method::Dpop)
            dealings.presentationEndpoint = answer->presentationEndpoint;
    }
    if (isGated && isMember(*feed) && !(dealings.refusedUntil > m_clock.now())) {
        if (feed->membership.sharesActor && !feed->membership.isActorTold &&
            !std::exchange(dealings.hasTriedBinding, true))
            std::ignore = co_await m_disclosure.setSharesActor(feed->id, true);
        grant = co_await m_credentials.grantFor(m_library.feed(feed->id).value_or(*feed));
        if (!grant || !grant->credential())
            co_return grant ? Result<>(Done()) : grant.error();
        answer = co_await m_fetcher.fetchAsMember(*grant, post, dealings);
        if (answer && answer->kind == Answer::Kind::NeedsSignature)
            answer = co_await takeFromFeed(*feed, post);
    }
    if (answer.failedWith(Cause::Gone)) {
        const auto forget = [uri = post.uri](Tables& tables) { forgetDeleted(tables, uri); };
        co_return co_await m_library.write(forget);
    }
    if (!answer) {
        refresh::noteRefusal(m_library, feed->id, answer.error(), m_clock.now());
        co_return answer.error();
    }
    if (answer->kind == Answer::Kind::NeedsSignature) {
        const auto item = m_library.item(m_library.read([&](const Tables& tables) {
            return tables.items.withAddress(feed->id, {post.url, post.uri});
        }));
        isGated = post.isTeaser || (item && item->gating.isEverGated());
    }
    const auto store = [uri = post.uri, login = feed->credential,
                        check = grant->concealer().clear(judge(record, *feed, *answer, isGated))](Tables& tables) {
        if (const auto current = tables.feeds.find(check->feed); current && current->credential == login)
            tables.posts.setCheck(uri, check);
    };
    co_return co_await m_library.write(store);
}

library::PostCheck Opener::judge(const library::PostRecord& record, const FeedRecord& feed, const Answer& answer,
                                 bool isGated) const
{
    const QDateTime now = m_clock.now();
    if (answer.kind == Answer::Kind::Whole)
        return {feed.id, isGated, now.addSecs(std::max<qint64>(answer.lifetime, 1)), now, answer.post.toJson()};
    // A publisher that lets readers keep what was delivered has it stay through its hours of grace.
    const Terms terms = Terms::of(feed.membership);
    const bool isKept = terms.revocationPolicy == u"prospective-only" && record.check.openedAt.isValid() &&
                        now < record.check.openedAt.addSecs(3600 * terms.revocationGraceHours);
    return {feed.id, isGated, now.addSecs(Answer::refusalLifetime), isKept ? record.check.openedAt : QDateTime(),
            isKept ? record.check.opened : QJsonObject()};
}

Task<Answer> Opener::takeFromFeed(FeedRecord feed, Post post)
{
    const library::ItemId id = m_library.read([&](const Tables& tables) {
        return tables.items.withAddress(feed.id, {post.url, post.uri});
    });
    std::ignore = co_await m_unlocker.unlock(id);
    const auto item = m_library.itemWithText(id);
    if (!item || !item->gating.admitted || feed.access.state != library::AccessState::Identified)
        co_return Answer{Answer::Kind::NeedsSignature};
    Answer answer{.kind = Answer::Kind::Whole,
                  .post = {.title = item->title, .content = QString::fromUtf8(item->content)},
                  .lifetime = Answer::usualLifetime};
    if (item->isPlayable())
        answer.post.attachments.append({u"audio"_s, item->enclosure->url});
    co_return answer;
}

} // namespace latchkey::fediverse
