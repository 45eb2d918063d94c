#include "core/fediverse/ObjectFetcher.h"

#include "core/access/LoginAuthoriser.h"
#include "core/access/membership/Discovery.h"
#include "core/access/membership/Notices.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/fediverse/Object.h"
#include "core/fediverse/WebFinger.h"
#include "core/http/Address.h"
#include "core/http/Challenge.h"
#include "core/http/Failures.h"

#include <QRegularExpression>

namespace latchkey::fediverse {

using access::Terms;
using library::FeedRecord;
using library::Method;

namespace {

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

/// The challenge decides. Mastodon sends none, so its words count where the publisher has named no other way.
bool demandsSignature(const http::Response& response, const FeedRecord& feed)
{
    if (!response.header("WWW-Authenticate").isEmpty())
        return http::hasChallenge(response, u"Signature"_s);
    static const QRegularExpression words(u"signature|not signed(?![ -]?(in|up))"_s,
                                          QRegularExpression::CaseInsensitiveOption);
    return json::text(feed.membership.discovery, {"activitypub.presentation_endpoint"}).isEmpty() &&
           json::text(json::parse(response.body), {"error"}).contains(words);
}

} // namespace

Task<Result<Answer>> ObjectFetcher::fetch(http::Request request, access::Grant grant)
{
    request.sizeLimit = 16 * http::megabyte;
    const auto response = co_await m_client.fetch(activityRequest(request));
    // The 401 made the login try to renew itself, which not every kind can.
    if (response.failedWith(Cause::LoginRequired))
        co_return Answer();
    if (!response)
        co_return response.error();
    if (const auto limit = access::deviceLimitIn(*response, grant.feed(), grant.concealer()))
        co_return *limit;
    Answer answer{.presentationEndpoint = http::linkTarget(*response, u"om-presentation"_s),
                  .lifetime = http::maxAge(*response).value_or(Answer::usualLifetime)};
    if (response->status >= 401 && response->status <= 403) {
        answer.kind = demandsSignature(*response, grant.feed()) && answer.presentationEndpoint.isEmpty()
                          ? Answer::Kind::NeedsSignature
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

Task<Result<Answer>> ObjectFetcher::fetchAsMember(access::Grant grant, Post post, Dealings& dealings)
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

Task<Result<Answer>> ObjectFetcher::fetchPresented(access::Grant grant, Post post, Dealings& dealings)
{
    const QDateTime expiry = dealings.scoped ? dealings.scoped->credential.expiresAt : QDateTime();
    for (bool presents = !dealings.scoped || (expiry.isValid() && expiry <= m_clock.now());; presents = true) {
        if (presents) {
            dealings.scoped.reset();
            const auto presented = co_await present(grant, post, dealings);
            if (presented.failedWith(Cause::LoginRequired)) {
                // The request names the post, so a 401 or 403 may be about that alone.
                if (presented.error().status == 400)
                    dealings.refusedUntil = m_clock.now().addSecs(Answer::refusalLifetime);
                co_return Answer();
            }
            if (!presented)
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

Task<Result<>> ObjectFetcher::present(access::Grant grant, Post post, Dealings& dealings)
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

} // namespace latchkey::fediverse
