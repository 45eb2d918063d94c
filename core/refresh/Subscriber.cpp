#include "core/refresh/Subscriber.h"

#include "core/access/membership/Discovery.h"
#include "core/base/Tr.h"
#include "core/http/Address.h"
#include "core/refresh/Directory.h"
#include "core/refresh/FeedStore.h"
#include "core/refresh/MembershipUpdate.h"
#include "core/refresh/Twins.h"
#include "core/refresh/TypedAddress.h"

namespace latchkey::refresh {

using access::Credentials;
using access::Grant;
using library::FeedId;
using library::FeedRecord;
using library::Tables;

Task<Result<Subscription>> Subscriber::subscribe(Wish wish)
{
    if (const QString show = Directory::showIdIn(wish.address); !show.isEmpty()) {
        Directory directory(m_library, m_loader.client());
        const auto listing = co_await directory.lookUp(show);
        if (!listing)
            co_return listing.error();
        wish.address = Secret(listing->feedUrl);
        wish.source = directory.address();
    }
    auto found = co_await locate(wish);
    if (!found)
        co_return found.error();
    co_return co_await subscribe(std::move(*found));
}

Task<Result<Subscription>> Subscriber::subscribe(FoundFeed found)
{
    const bool bringsLogin = grantFor(found.wish).credential() != nullptr;
    FeedId existing = find(found.wish.address);
    if (existing == 0 && !bringsLogin && !found.loaded.movedTo.isEmpty())
        existing = find(Secret(found.loaded.movedTo.toString()));
    if (existing == 0 && !bringsLogin && found.loaded.feed && !found.loaded.feed->newUrl.isEmpty()) {
        const auto successor = m_library.feed(find(Secret(found.loaded.feed->newUrl)));
        existing = successor && successor->title == found.loaded.feed->title ? successor->id : 0;
    }

    if (existing == 0 && bringsLogin) {
        if (const FeedId holder = co_await findLoginAt(found.wish.address); holder != 0)
            co_return Subscription{holder, false};
    }
    // Asking again for a public address must not end the login that goes with it.
    if (!bringsLogin && m_library.feed(existing))
        co_return Subscription{existing, false};
    co_return co_await store(std::move(found), existing);
}

Task<Result<Subscription>> Subscriber::subscribeOrKeep(Wish wish, QString title)
{
    auto found = co_await locate(wish);
    if (found)
        co_return co_await subscribe(std::move(*found));
    const auto typed = parseTypedAddress(wish.address);
    if (!typed || found.failedWith(Cause::Refused))
        co_return found.error();
    wish.address = typed->address;
    if (!typed->user.isEmpty() || !typed->password.isEmpty()) {
        wish.user = typed->user;
        wish.password = typed->password;
    }
    const FoundFeed unread{wish, {.feed = feed::Feed{.title = title}}};
    auto kept = co_await subscribe(unread);
    if (kept)
        kept->wasFetched = false;
    const auto explain = [id = kept ? kept->feed : 0, error = found.error(), now = m_clock.now()](Tables& tables) {
        if (auto record = tables.feeds.find(id))
            storeFailure(tables, *record, error, now);
    };
    if (kept && kept->isNew)
        std::ignore = co_await m_library.write(explain);
    co_return kept;
}

Task<Result<Subscription>> Subscriber::reconnect(FeedId feed, Wish wish)
{
    const auto record = m_library.feed(feed);
    if (!record)
        co_return library::unknownFeedError(feed);
    wish.allowsHttp = wish.allowsHttp || record->allowsHttp;
    wish.pin = wish.pin.fingerprint.isEmpty() ? record->chosen().pin : wish.pin;
    if (wish.address.isEmpty()) {
        const auto grant = co_await m_credentials.grantFor(*record);
        const auto request = grant ? grant->feedRequest() : grant.error();
        if (record->hasSecretAddress && !request)
            co_return request.error();
        wish.address = Secret(record->hasSecretAddress ? request->url.toString(QUrl::FullyEncoded) : record->url);
        wish.isPrivate = record->hasSecretAddress;
    } else if (!wish.isPrivate && record->hasSecretAddress) {
        wish.isPrivate = true;
    }

    auto found = co_await locate(wish, record->membership);
    if (!found)
        co_return found.error();
    if (const FeedId other = find(found->wish.address); other != 0 && other != feed)
        co_return Error{Cause::BadInput, Tr::tr("Another feed in the library already has this address.")};
    co_return co_await store(std::move(*found), feed);
}

Task<Result<FoundFeed>> Subscriber::locate(Wish wish, std::optional<library::Membership> known)
{
    auto found = co_await findFeed(m_loader, wish);
    const auto typed = parseTypedAddress(wish.address);
    if (!found.failedWith(Cause::LoginRequired) || !typed || !typed->user.isEmpty())
        co_return found;
    wish.address = typed->address;
    const Grant plain = grantFor(wish);
    if (!plain.credential())
        co_return found;

    // A publisher that counts devices by their keys refuses a request that has no proof.
    FeedRecord record = plain.feed();
    record.membership = known.value_or(library::Membership());
    if (!record.membership.exists() || access::publisherOf(record) != access::providerIn(record.membership.declared)) {
        record.membership = {.declared = {{"provider", http::originOf(QUrl(record.url))}}};
        access::takeDiscovery(record, co_await access::discover(m_loader.client(), record, plain.concealer()),
                              m_clock.now());
    }
    if (!access::Terms::of(record.membership).sharing.countsKeys())
        co_return found;
    record.publisher = access::publisherOf(record);
    const Grant proving = m_credentials.trialGrant(record, *plain.credential());
    const library::Validators none;
    auto loaded = co_await m_loader.fetchAndParse(*proving.feedRequest(), none);
    if (!loaded)
        co_return *proving.concealer().clear(loaded.error());
    if (loaded->isRefusal)
        co_return found;
    wish.isPrivate = record.hasSecretAddress;
    co_return FoundFeed{wish, std::move(*loaded), proving};
}

FeedId Subscriber::find(const Secret& address)
{
    return m_library.read([&](const Tables& tables) {
        return tables.feeds.withAddressKey(addressKey(tables.settings.installationId(), address));
    });
}

Task<FeedId> Subscriber::findLoginAt(Secret address)
{
    const QList<FeedRecord> feeds = m_library.feedsWithMembership();
    for (const FeedRecord& feed : feeds) {
        if (feed.hasSecretAddress || !feed.hasWorkingLogin())
            continue;
        const auto grant = co_await m_credentials.grantFor(feed);
        if (grant && addressKey({}, grant->credential()->address) == addressKey({}, address))
            co_return feed.id;
    }
    co_return 0;
}

Task<Result<Subscription>> Subscriber::store(FoundFeed found, FeedId existing)
{
    const auto before = m_library.feed(existing);
    Grant grant = found.grant.value_or(grantFor(found.wish));
    if (before && grant.credential()) {
        const auto credential = co_await m_credentials.keepingSeals(*before, *grant.credential());
        grant = m_credentials.trialGrant(grant.feed(), credential);
    }
    LoadedFeed whole = co_await m_loader.withArchive(std::move(found.loaded), grant);
    PreparedFeed loaded = co_await m_loader.prepare(std::move(whole), grant);

    Result<QString> entry = QString();
    if (grant.credential())
        entry = co_await m_credentials.add(*grant.credential());
    if (!entry)
        co_return entry.error();

    const QString ownName = grant.concealer().findsSecretIn(found.wish.name) ? QString() : found.wish.name;
    auto change = [existing, address = found.wish.address, folder = found.wish.folder,
                   joinsAccount = found.wish.joinsAccount, ownName, wanted = grant.feed(), name = *entry,
                   loaded = std::move(loaded), now = m_clock.now()](Tables& tables) {
        const qint64 key = addressKey(tables.settings.installationId(), address);
        const auto present = tables.feeds.find(existing);
        FeedRecord record = present ? *present : makeFeed(tables, key);
        const FeedId id = record.id;
        // The index may hold the token as a word.
        if (present && !present->hasSecretAddress && wanted.hasSecretAddress)
            tables.search.startOver();
        record.folder = folder.isEmpty() ? record.folder : folder;
        record.url = wanted.url;
        record.addressKey = key;
        record.hasSecretAddress = wanted.hasSecretAddress;
        record.allowsHttp = wanted.allowsHttp;
        record.access = wanted.access;
        // What was said of the former login is not true of this one.
        if (wanted.membership.exists())
            record.membership = wanted.membership;
        record.membership.standing = {};
        record.membership.isActorTold = false;
        record.publisher = wanted.publisher;
        if (const http::Pin pin = wanted.chosen().pin; !pin.fingerprint.isEmpty())
            library::FeedPreferences::setPin(record.preferences, pin);
        if (!present && !ownName.isEmpty())
            record.preferences[u"name"] = record.title = ownName;
        Credentials::attach(tables, record, name);
        tables.items.showPrivate(id);
        storeFeed(tables, record, loaded, now);
        if (record.isLoggedIn() && record.publisher.isEmpty() && record.membership.discoveredAt.isValid()) {
            record.publisher = access::publisherOf(record);
            tables.feeds.update(record);
        }
        const auto isAccount = [](const library::WalletRecord& row) {
            return row.kind == library::WalletRecord::Kind::ReaderAccount;
        };
        if (joinsAccount && !record.isGated() && std::ranges::any_of(tables.wallet.all(), isAccount))
            tables.account.setTies(id, {true, record.account.isOwned});
        if (record.hasSecretAddress)
            tables.items.forgetPublicEnclosures(id);
        return std::pair(mergeWithTwin(tables, record), id);
    };
    const auto ids = co_await m_library.write(std::move(change));
    if (!ids)
        co_return ids.error();
    const auto [stored, made] = *ids;
    if (before && !before->hasSecretAddress && grant.feed().hasSecretAddress)
        co_await m_library.eraseHistory();
    // What the keychain refuses to delete now is tried again later.
    if (existing != 0)
        std::ignore = co_await m_credentials.sweep();
    if (const auto record = m_library.feed(stored); record && record->membership.exists())
        co_await updateMembership(m_library, m_credentials, m_loader.client(), *record, m_clock.now(), true);
    co_return Subscription{stored, !before && stored == made};
}

} // namespace latchkey::refresh
