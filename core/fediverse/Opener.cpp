#include "core/fediverse/Opener.h"

#include "core/access/LoginAuthoriser.h"
#include "core/access/membership/Discovery.h"
#include "core/access/membership/Notices.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/fediverse/WebFinger.h"
#include "core/http/Address.h"
#include "core/http/Challenge.h"
#include "core/http/Failures.h"
#include "core/refresh/FeedStore.h"

namespace latchkey::fediverse {

using access::Terms;
using library::FeedRecord;
using library::Method;
using library::Tables;

namespace {

constexpr qint64 usualLifetime = 3600;
constexpr qint64 refusalLifetime = 300;

enum class Pattern { Bearer, Presentation, LinkedDocument };

/// The decision table of section 5.4, within what the publisher prefers.
Pattern patternFor(const FeedRecord& feed, const access::Credential& credential)
{
    const QString preferred = json::text(feed.membership.discovery, {"activitypub.preferred_pattern"}).toLower();
    const bool hasDocument =
        !feed.membership.standing.entitlementUrl.isEmpty() && !Terms::of(feed.membership).isPseudonymous();
    if ((preferred.contains(u"entitlement") || preferred == u"c") && hasDocument && credential.method != Method::Dpop &&
        credential.bundle.isEmpty())
        return Pattern::LinkedDocument;
    const bool mustPresent = credential.method == Method::Dpop ||
                             (credential.method == Method::VcPresentation && credential.bundle.isEmpty());
    return mustPresent || preferred.contains(u"presentation") || preferred == u"b" ? Pattern::Presentation
                                                                                   : Pattern::Bearer;
}

bool isMember(const FeedRecord& feed)
{
    return feed.isLoggedIn() && !feed.publisher.isEmpty();
}

} // namespace

std::optional<FeedRecord> Opener::publisherOf(const Post& post)
{
    std::optional<FeedRecord> found;
    for (const FeedRecord& feed : m_library.feedsWithMembership()) {
        const QUrl publisher(isMember(feed) ? feed.publisher : access::publisherOf(feed));
        if (http::isWithinOrigin(publisher, QUrl(post.uri)) && (!found || (isMember(feed) && !isMember(*found))))
            found = feed;
    }
    return found;
}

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
    const auto feed = publisherOf(post);
    if (!feed)
        co_return Done();
    Dealings& dealings = m_dealings[{feed->credential, feed->membership.sharesActor}];
    const Gate::Permit turn = co_await dealings.turn.enter();
    const library::PostRecord record = read();
    if (!isDue(record, *feed))
        co_return Done();

    // What anyone may have needs no credential, so a post that may be open is first asked for without one.
    bool isGated = post.isTeaser || record.check.isGated;
    Result<Answer> answer = Answer();
    Result<access::Grant> grant = access::Grant(*feed, std::nullopt);
    if (!isGated) {
        answer = co_await fetch(access::publicRequest(*feed, QUrl(post.uri)), *grant);
        isGated = answer && answer->kind != Answer::Kind::Whole;
        if (answer && !answer->presentationEndpoint.isEmpty() && feed->access.method == Method::Dpop)
            dealings.presentationEndpoint = answer->presentationEndpoint;
    }
    if (isGated && isMember(*feed) && !(dealings.refusedUntil > m_clock.now())) {
        if (feed->membership.sharesActor && !feed->membership.isActorTold &&
            !std::exchange(dealings.hasTriedBinding, true))
            std::ignore = co_await setSharesActor(feed->id, true);
        grant = co_await m_credentials.grantFor(m_library.feed(feed->id).value_or(*feed));
        if (!grant || !grant->credential())
            co_return grant ? Result<>(Done()) : grant.error();
        answer = co_await fetchAsMember(*grant, post, dealings);
        if (answer && answer->kind == Answer::Kind::NeedsSignature)
            answer = co_await takeFromFeed(*feed, post);
    }
    if (answer.failedWith(Cause::LoginRequired)) {
        dealings.refusedUntil = m_clock.now().addSecs(refusalLifetime);
        answer = Answer();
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
    return {feed.id, isGated, now.addSecs(refusalLifetime), isKept ? record.check.openedAt : QDateTime(),
            isKept ? record.check.opened : QJsonObject()};
}

Task<Result<Opener::Answer>> Opener::fetch(http::Request request, access::Grant grant)
{
    request.sizeLimit = 16 * http::megabyte;
    const auto response = co_await m_client.fetch(activityRequest(request));
    if (!response)
        co_return response.error();
    if (const auto limit = access::deviceLimitIn(*response, grant.feed(), grant.concealer()))
        co_return *limit;
    Answer answer{.presentationEndpoint = http::linkTarget(*response, u"om-presentation"_s),
                  .lifetime = http::maxAge(*response).value_or(usualLifetime)};
    if (response->status >= 401 && response->status <= 403) {
        const bool wantsSignature =
            http::hasChallenge(*response, u"Signature"_s) || response->body.toLower().contains("sign");
        answer.kind = wantsSignature && answer.presentationEndpoint.isEmpty() ? Answer::Kind::NeedsSignature
                                                                              : Answer::Kind::Withheld;
        co_return answer;
    }
    if (!response->isSuccess())
        co_return http::statusError(*response);
    const auto post = readObject(json::parse(response->body),
                                 http::isWithinOrigin(request.url, response->url) ? response->url : request.url);
    if (!post || !http::isWithinOrigin(request.url, response->url))
        co_return post
            ? Error{Cause::Refused, Tr::tr("%1 sent a post that claims to be from somewhere else, and it was refused.")
                                        .arg(response->url.host())}
            : post.error();
    answer.post = *post;
    answer.kind = post->isTeaser || (post->content.isEmpty() && post->attachments.isEmpty()) ? Answer::Kind::Withheld
                                                                                             : Answer::Kind::Whole;
    co_return answer;
}

Task<Result<Opener::Answer>> Opener::fetchAsMember(access::Grant grant, Post post, Dealings& dealings)
{
    const FeedRecord& feed = grant.feed();
    const Pattern pattern = patternFor(feed, *grant.credential());
    const auto revealed = grant.reveal(json::text(feed.membership.discovery, {"activitypub.presentation_endpoint"}));
    const QUrl named = revealed ? *revealed : QUrl();
    if (dealings.presentationEndpoint.isEmpty() && pattern == Pattern::Presentation)
        dealings.presentationEndpoint = named;
    if (!dealings.presentationEndpoint.isEmpty())
        co_return co_await fetchPresented(grant, post, dealings);

    http::Request request = pattern == Pattern::Bearer ? grant.endpointRequest(QUrl(post.uri))
                                                       : access::publicRequest(feed, QUrl(post.uri));
    if (pattern == Pattern::LinkedDocument) {
        const auto document = grant.reveal(feed.membership.standing.entitlementUrl);
        request.headers.emplaceBack("Link", '<' + (document ? document->toEncoded() : QByteArray()) +
                                                ">; rel=\"om-entitlement\"");
        request.followsRedirects = false;
    }
    const auto answer = co_await fetch(request, grant);
    if (!answer || answer->kind != Answer::Kind::Withheld)
        co_return answer;
    dealings.presentationEndpoint = answer->presentationEndpoint.isEmpty() ? named : answer->presentationEndpoint;
    if (!dealings.presentationEndpoint.isEmpty())
        co_return co_await fetchPresented(grant, post, dealings);
    // With nowhere to present, the login itself is all that is left to try.
    if (pattern != Pattern::Bearer)
        co_return co_await fetch(grant.endpointRequest(QUrl(post.uri)), grant);
    co_return answer;
}

Task<Result<Opener::Answer>> Opener::fetchPresented(access::Grant grant, Post post, Dealings& dealings)
{
    const QDateTime expiry = dealings.scoped ? dealings.scoped->credential.expiresAt : QDateTime();
    for (bool presents = !dealings.scoped || (expiry.isValid() && expiry <= m_clock.now());; presents = true) {
        if (presents) {
            dealings.scoped.reset();
            if (const auto presented = co_await present(grant, post, dealings); !presented)
                co_return presented.error();
        }
        http::Request request = access::publicRequest(grant.feed(), QUrl(post.uri));
        request.authoriser = std::make_shared<access::LoginAuthoriser>(
            &m_sessions, std::make_shared<access::Login>(*dealings.scoped), access::LoginAuthoriser::Mode::AsItIs);
        const auto answer = co_await fetch(request, grant);
        // A token that was issued a moment ago is good, so the post is beyond the member's tier.
        const bool isRecent = dealings.scoped->credential.issuedAt.secsTo(m_clock.now()) < 60;
        if (!answer || answer->kind != Answer::Kind::Withheld || isRecent)
            co_return answer;
    }
}

Task<Result<>> Opener::present(access::Grant grant, Post post, Dealings& dealings)
{
    access::Login login = grant.login();
    if (!http::isWithinOrigin(QUrl(login.feed.publisher), dealings.presentationEndpoint))
        co_return Error{Cause::Refused,
                        Tr::tr("The publisher's presentation endpoint is on another host, so nothing was sent there.")};
    QJsonObject body{{"object", post.uri}};
    if (login.credential.method == Method::VcPresentation && login.credential.bundle.isEmpty()) {
        const auto shown = co_await m_sessions.issuing().presentation(login, dealings.presentationEndpoint);
        if (!shown)
            co_return shown.error();
        body["presentation"] = shown->reveal();
    }
    const auto issued =
        co_await m_sessions.issuing().post(login, grant.endpointRequest(dealings.presentationEndpoint), body, true);
    if (issued)
        dealings.scoped = login;
    if (login.feed.membership.isActorTold && !grant.feed().membership.isActorTold)
        m_library.postToFeed(login.feed.id,
                             [](FeedRecord& feed) { feed.membership.isActorTold = feed.membership.sharesActor; });
    co_return issued;
}

Task<Opener::Answer> Opener::takeFromFeed(FeedRecord feed, Post post)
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
                  .lifetime = usualLifetime};
    if (item->isPlayable())
        answer.post.attachments.append({u"audio"_s, item->enclosure->url});
    co_return answer;
}

bool Opener::mayBeToldActor(const FeedRecord& feed)
{
    access::Login login{feed};
    login.feed.publisher = isMember(feed) ? feed.publisher : access::publisherOf(feed);
    login.feed.membership.consentTo(m_account.profile().actor);
    return feed.membership.exists() && !login.actorFor(QUrl(login.feed.publisher)).isEmpty();
}

Task<Result<>> Opener::setConsent(library::FeedId feed, bool shares)
{
    return m_library.write([feed, actor = shares ? m_account.profile().actor : QString()](Tables& tables) {
        if (auto record = tables.feeds.find(feed);
            record && (record->membership.actor != actor || record->membership.sharesActor == actor.isEmpty())) {
            record->membership.consentTo(actor);
            tables.feeds.update(*record);
            tables.posts.forgetChecks(feed);
        }
    });
}

Task<Result<>> Opener::setSharesActor(library::FeedId feed, bool shares)
{
    if (const auto noted = co_await setConsent(feed, shares); !noted || !shares)
        co_return noted;
    const auto grant = co_await m_credentials.grantFor(m_library.feed(feed).value_or(FeedRecord()));
    if (!grant)
        co_return grant.error();
    if (!grant->credential() || !grant->login().owesActor())
        co_return Done();
    const auto bound = co_await m_sessions.bound(grant->login());
    if (!bound)
        co_return Error{bound.error().cause,
                        Tr::tr("The publisher has not been told your account yet. %1").arg(bound.error().message)};
    // Posts that were asked for meanwhile were refused for the lack of it.
    m_dealings[{grant->feed().credential, true}].refusedUntil = {};
    const auto askAgain = [feed](Tables& tables) { tables.posts.forgetChecks(feed); };
    co_return co_await m_library.write(askAgain);
}

} // namespace latchkey::fediverse
