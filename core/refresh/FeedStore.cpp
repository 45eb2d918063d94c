#include "core/refresh/FeedStore.h"

#include "core/access/Credentials.h"
#include "core/access/PersonalAddress.h"
#include "core/access/membership/Discovery.h"
#include "core/access/membership/Notices.h"
#include "core/access/website/Cookies.h"
#include "core/base/Tr.h"
#include "core/crypto/Bytes.h"
#include "core/http/Address.h"
#include "core/refresh/Arrivals.h"
#include "core/refresh/IncomingItems.h"
#include "core/refresh/ItemMatcher.h"

namespace latchkey::refresh {

using library::AccessState;
using library::FeedRecord;
using library::Method;
using library::Tables;

namespace {

/// The reference publisher still answers a member who has cancelled, with teasers for what it had sent in full.
bool wouldLoseText(const Tables& tables, const FeedRecord& record, library::ItemId id, const feed::Item& incoming)
{
    if (!record.isLoggedIn() || !incoming.gating.isEverGated() || incoming.gating.admitted)
        return false;
    const auto stored = tables.items.find(id);
    return stored && stored->gating.hasFullText &&
           access::Terms::of(record.membership).revocationPolicy != u"full-revocation";
}

int storeItems(Tables& tables, const FeedRecord& record, const PreparedFeed& prepared, const QDateTime& now)
{
    const auto& items = prepared.items;
    // What a lapsed member already has is not replaced by its teaser.
    const bool isLapsed = prepared.loaded->isRefusal && record.isLoggedIn();
    const QList<library::KnownItem> known = tables.items.known(record.id);
    QList<qsizetype> matches = matchStored(tables, pointersTo(items), known);
    matchServed(pointersTo(items), known, matches);
    Arrivals arrivals(tables, record, known.isEmpty());
    int added = 0;
    int updated = 0;
    for (qsizetype index = items.size() - 1; index >= 0; --index) {
        // A website's feed is mostly the public one, and its old articles have to outlast the login.
        const bool isFromLogin =
            record.isLoggedIn() && (record.access.method != Method::Website || items[index]->item.isPlayable());
        if (matches[index] == noMatch) {
            arrivals.take(tables.items.insert(record.id, items[index], isFromLogin && !isLapsed, now), *items[index]);
            ++added;
        } else if (const library::KnownItem& match = known[matches[index]];
                   match.fingerprint != items[index]->fingerprint && !match.isExpired && !isLapsed &&
                   !wouldLoseText(tables, record, match.id, items[index]->item)) {
            tables.items.update(match.id, items[index], isFromLogin);
            ++updated;
        }
    }
    arrivals.finish();
    if (added + updated > 0)
        tables.items.finishStoring(record.id);
    return added;
}

void takeDeclared(FeedRecord& record, const QJsonObject& tags)
{
    library::Membership& membership = record.membership;
    // A members' feed may leave out any of what the public one declared.
    QJsonObject declared = record.isLoggedIn() ? membership.declared : QJsonObject();
    for (const QString& name : tags.keys())
        declared[name] = tags[name];
    if (access::providerIn(declared) == access::providerIn(membership.declared))
        membership.declared = declared;
    else
        membership = {.declared = tags, .standing = membership.standing, .since = membership.since};
}

void takeDetails(FeedRecord& record, const feed::Feed& feed)
{
    if (!feed.title.isEmpty() && record.chosen().name.isEmpty())
        record.title = feed.title;
    if (!feed.image.isEmpty())
        record.image = feed.image;
    record.link = feed.link;
    record.description = feed.description;
    record.author = feed.author;
    record.isSerial = feed.isSerial;
    record.podcast = feed.podcast;
    takeDeclared(record, feed.membership);
    if (!record.isLoggedIn()) {
        record.podPass = feed.podPass;
        record.podPass.manageUrl.clear();
        record.access = accessWithoutLogin(record);
    } else if (record.access.method == Method::PodPass) {
        record.podPass.manageUrl = feed.podPass.manageUrl;
        record.access.label = feed.podPass.label;
        record.access.labelImage = feed.podPass.labelImage;
    }
}

library::Access offeredAccess(const FeedRecord& record)
{
    const feed::PodPassTags& tags = record.podPass;
    if (record.hasSecretAddress)
        return {record.access.method, AccessState::Disconnected};
    if (!tags.identifyUrl.isEmpty() || !tags.adoptUrl.isEmpty())
        return {Method::PodPass, AccessState::Disconnected, tags.label, tags.labelImage};
    if (const QList<Method> methods = access::Terms::of(record.membership).methods; !methods.isEmpty())
        return {methods.first(), AccessState::Disconnected};
    if (record.access.method == Method::HttpBasic || record.access.method == Method::Website)
        return {record.access.method, AccessState::Disconnected};
    return {};
}

/// That its feed answers says nothing of a website login.
bool hasSessionEnded(const FeedRecord& record, const QDateTime& now)
{
    const library::Access& access = record.access;
    return access.method == Method::Website &&
           (access.state == AccessState::Expired || (access.endsAt.isValid() && access.endsAt <= now));
}

QString anotherDeviceWarning(const FeedRecord& record)
{
    return (Tr::tr("You are logged in on another machine. Connecting here counts as another device.") + u' ' +
            access::Terms::of(record.membership).sharing.warning())
        .trimmed();
}

} // namespace

void connectFeed(Tables& tables, FeedRecord& record, const QString& entry, const access::Credential& credential)
{
    access::Credentials::attach(tables, record, entry);
    // A personal feed is known by its address, which may be a new one.
    const qint64 key = addressKey(tables.settings.installationId(), credential.address);
    if (record.hasSecretAddress && !credential.address.isEmpty() && tables.feeds.withAddressKey(key) == 0)
        record.addressKey = key;
    record.access = {credential.method, AccessState::Identified};
    if (credential.method == Method::Website) {
        record.access.label = QUrl(credential.site).host();
        record.access.endsAt = access::Cookies::parse(credential.cookies).end();
    }
    record.validators = {};
    tables.items.showPrivate(record.id);
    tables.posts.forgetChecks(record.id);
}

bool mayMove(const FeedRecord& record, const QUrl& target)
{
    const QUrl current(record.url);
    return !record.isPrivate() && target != current && http::mayLeadTo(current, target) &&
           target.userInfo().isEmpty() && (http::isSecure(target) || current.scheme() == u"http") &&
           !access::looksPersonal(Secret(target.toString()));
}

bool moveFeed(const Tables& tables, FeedRecord& record, const QString& address)
{
    const qint64 key = addressKey(tables.settings.installationId(), Secret(address));
    if (const library::FeedId other = tables.feeds.withAddressKey(key); other != 0 && other != record.id)
        return false;
    record.url = address;
    record.addressKey = key;
    return true;
}

FeedRecord makeFeed(Tables& tables, qint64 addressKey)
{
    const library::FeedId id = tables.feeds.withAddressKey(addressKey);
    if (id != 0)
        tables.feeds.setRemoved(id, {});
    return *tables.feeds.find(id != 0 ? id : tables.feeds.insert(addressKey));
}

int storeFeed(Tables& tables, FeedRecord& record, const PreparedFeed& prepared, const QDateTime& now)
{
    const LoadedFeed& loaded = *prepared.loaded;
    // An imported name turns out to be the publisher's when the feed is first read, and then follows theirs.
    if (loaded.feed && !record.validators.wasEverRead() && loaded.validators.wasEverRead() &&
        record.chosen().name == loaded.feed->title.simplified())
        record.preferences.remove(u"name");
    if (loaded.feed)
        takeDetails(record, *loaded.feed);
    if (record.title.isEmpty())
        record.title = QUrl(record.url).host();
    if (record.isLoggedIn())
        record.access.state = hasSessionEnded(record, now) ? AccessState::Expired : AccessState::Identified;
    else
        record.access = accessWithoutLogin(record);
    if (record.isLoggedIn() && record.membership.exists() && record.access.method != Method::PodPass &&
        record.access.method != Method::Website) {
        record.access.label = access::labelOf(record.membership);
        if (!record.membership.since.isValid())
            record.membership.since = now;
    }
    if (record.isLoggedIn())
        record.access.notice = access::advisoryNotice(record, prepared.remark);
    record.validators = loaded.isRefusal ? library::Validators() : loaded.validators;
    record.validators.freshUntil = now.addSecs(loaded.isRefusal ? 0 : loaded.freshSeconds);
    record.refreshedAt = now;
    record.error = loaded.shortfall.isEmpty() ? record.validators.shortfall : loaded.shortfall;
    if (!loaded.shortfall.isEmpty())
        tables.problems.add(record.id, {}, loaded.shortfall);
    record.gone = false;
    record.failures = 0;
    record.refusedCertificate.clear();
    if (loaded.isRefusal && record.isLoggedIn()) {
        record.access.state = AccessState::Expired;
        record.error = lapsedError().message;
    }
    tables.feeds.update(record);
    return loaded.feed ? storeItems(tables, record, prepared, now) : 0;
}

void storeFailure(Tables& tables, FeedRecord& record, const Error& error, const QDateTime& now)
{
    const bool isRefused = error.cause == Cause::LoginRequired || error.cause == Cause::SecretMissing;
    // A feed with no public face refuses everyone until they log in, which its badge says.
    const bool isExpected = isRefused && !record.isLoggedIn() && record.access.state == AccessState::Disconnected &&
                            record.membership.exists();
    record.error = isExpected ? QString() : error.message;
    if (!isExpected)
        tables.problems.add(record.id, {}, error.message);
    record.refusedCertificate = error.certificate;
    record.gone = record.gone || error.cause == Cause::Gone;
    if (isRefused && record.isLoggedIn())
        record.access.state = AccessState::Expired;
    else if (error.cause == Cause::KeychainLocked && record.isLoggedIn())
        record.access.state = AccessState::KeychainLocked;
    if (!access::takeRefusal(record, error, now) && record.access.state != AccessState::DeviceLimit)
        record.access.notice = record.isLoggedIn() ? std::nullopt : accessWithoutLogin(record).notice;
    tables.feeds.update(record);
}

void noteRefusal(library::Library& library, library::FeedId feed, const Error& error, const QDateTime& now)
{
    library.post([feed, error, now](Tables& tables) {
        if (auto record = tables.feeds.find(feed); record && access::takeRefusal(*record, error, now))
            tables.feeds.update(*record);
    });
}

Error lapsedError()
{
    return {Cause::LoginRequired, Tr::tr("The membership has lapsed, so the publisher sends only what is public.")};
}

library::Access accessWithoutLogin(const FeedRecord& record)
{
    library::Access access = offeredAccess(record);
    if (record.hasLoginElsewhere)
        access.notice = library::Notice{.text = anotherDeviceWarning(record)};
    return access;
}

qint64 addressKey(const QString& installationId, const Secret& address)
{
    const QUrl url = QUrl(address.reveal()).adjusted(QUrl::RemoveFragment | QUrl::StripTrailingSlash);
    return crypto::shortDigest(installationId.toUtf8() + url.toEncoded());
}

bool isLeftToAccount(const library::FeedRecord& feed)
{
    return feed.account.isServed && feed.validators.wasEverRead();
}

} // namespace latchkey::refresh
