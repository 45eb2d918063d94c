#include "core/sync/folder/SharedLogins.h"

#include "core/access/membership/Terms.h"
#include "core/base/Json.h"
#include "core/refresh/FeedStore.h"

namespace latchkey::sync {

using access::Credential;
using library::FeedRecord;
using library::Method;
using library::Tables;

namespace {

QJsonObject essenceOf(const Credential& credential)
{
    return json::withoutEmpty({{"method", nameOf(credential.method)},
                               {"address", credential.address.reveal()},
                               {"user", credential.user},
                               {"password", credential.password.reveal()},
                               {"token", credential.token.reveal()},
                               {"feed_token", credential.feedToken.reveal()}});
}

Credential credentialIn(const QJsonObject& essence)
{
    return {.method = library::methodNamed(essence["method"].toString()),
            .address = Secret(essence["address"].toString()),
            .token = Secret(essence["token"].toString()),
            .user = essence["user"].toString(),
            .password = Secret(essence["password"].toString()),
            .feedToken = Secret(essence["feed_token"].toString())};
}

void attachLogin(Tables& tables, FeedRecord& feed, const QString& entry, const QJsonObject& login)
{
    refresh::connectFeed(tables, feed, entry, credentialIn(login["credential"].toObject()));
    feed.access.label = login["label"].toString();
    feed.publisher = login["publisher"].toString();
    feed.allowsHttp = login["allows_http"].toBool();
    feed.membership.trustedOrigin = login["trusted_origin"].toString();
    feed.error.clear();
    feed.gone = false;
    tables.feeds.update(feed);
}

} // namespace

bool isShareable(const FeedRecord& feed)
{
    return QList{Method::UrlToken, Method::HttpBasic, Method::PodPass}.contains(feed.access.method) &&
           !access::Terms::of(feed.membership).sharing.countsKeys();
}

QJsonObject describeLogin(const FeedRecord& feed, const Credential* credential)
{
    const library::Membership& known = feed.membership;
    const library::Membership published{.declared = known.declared,
                                        .discovery = known.discovery,
                                        .isVerified = known.isVerified,
                                        .discoveredAt = known.discoveredAt};
    QJsonObject login{{"for_one_device", !isShareable(feed)},
                      {"identify_url", feed.podPass.identifyUrl},
                      {"adopt_url", feed.podPass.adoptUrl}};
    if (feed.access.method == Method::Website)
        login = {{"website", true}};
    if (known.exists())
        login["membership"] = published.toJson();
    if (credential && isShareable(feed) && !credential->isKeyBound && credential->refreshToken.isEmpty()) {
        login["credential"] = essenceOf(*credential);
        login["label"] = feed.access.label;
        login["publisher"] = feed.publisher;
        login["allows_http"] = feed.allowsHttp;
        login["trusted_origin"] = known.trustedOrigin;
    }
    return json::withoutEmpty(login);
}

void takeDescription(FeedRecord& feed, const QJsonObject& login)
{
    if (feed.membership.discovery.isEmpty() && login.contains(u"membership"))
        feed.membership = library::Membership::fromJson(login["membership"].toObject());
    if (!feed.refreshedAt.isValid()) {
        feed.podPass.identifyUrl = login["identify_url"].toString();
        feed.podPass.adoptUrl = login["adopt_url"].toString();
    }
    if (login["website"].toBool() && feed.access.method == Method::None)
        feed.access.method = Method::Website;
    feed.hasLoginElsewhere = login["for_one_device"].toBool();
    feed.access = refresh::accessWithoutLogin(feed);
}

bool holdsCredential(const QJsonObject& login)
{
    return login["credential"].isObject();
}

Task<Result<bool>> takeLogin(library::Library& library, access::Credentials& credentials, LoginOffer offer)
{
    const auto before = library.feed(offer.feed);
    if (!before)
        co_return false;
    const auto present = co_await credentials.grantFor(*before);
    if (present.failedWith(Cause::KeychainLocked))
        co_return present.error();
    Credential wanted = credentialIn(offer.login.value(u"credential").toObject());
    Result<QString> entry = QString();
    if (!present || !present->credential() || essenceOf(*present->credential()) != essenceOf(wanted)) {
        wanted = co_await credentials.keepingSeals(*before, wanted);
        entry = co_await credentials.add(wanted);
    }
    if (!entry)
        co_return entry.error();
    const auto attach = [offer, name = *entry, former = before->credential](Tables& tables) {
        auto feed = tables.feeds.find(offer.feed);
        if (!feed || feed->credential != former)
            return false;
        if (!name.isEmpty())
            attachLogin(tables, *feed, name, offer.login);
        tables.feedFields.put(feed->id, library::fields::login, offer.field, library::NoChannel);
        return !name.isEmpty();
    };
    const auto attached = co_await library.write(attach);
    if (before->isLoggedIn())
        std::ignore = co_await credentials.sweep();
    co_return attached;
}

Task<Result<>> namePersonalFeeds(library::Library& library, access::Credentials& credentials)
{
    const QList<FeedId> due = library.read([](const Tables& tables) { return tables.feedFields.toBeNamed(); });
    QList<std::pair<FeedId, FeedName>> names;
    for (const FeedId id : due) {
        const FeedRecord feed = library.feed(id).value_or(FeedRecord());
        const auto grant = co_await credentials.grantFor(feed);
        if (grant.failedWith(Cause::KeychainLocked))
            co_return grant.error();
        if (grant && grant->credential())
            names.emplaceBack(id, library::feedNameOf(grant->credential()->address.reveal()));
        else if (library.read([id](const Tables& tables) { return tables.feedFields.namesOf(id); }).isEmpty())
            names.emplaceBack(id,
                              library::feedNameOf(feed.url + QString::fromLatin1(QUrl::toPercentEncoding(feed.title))));
    }
    const auto store = [names](Tables& tables) {
        for (const auto& [id, name] : names)
            tables.feedFields.addName(id, name);
        reuniteFeeds(tables);
    };
    co_return co_await library.write(store);
}

} // namespace latchkey::sync
