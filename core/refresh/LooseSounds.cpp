#include "core/refresh/LooseSounds.h"

#include "core/access/PersonalAddress.h"
#include "core/base/Tr.h"
#include "core/http/Address.h"
#include "core/refresh/FeedStore.h"
#include "core/refresh/IncomingItems.h"
#include "core/secrets/SealedAddress.h"

namespace latchkey::refresh {

library::FeedId holderOfSounds(library::Tables& tables, const QString& name, const library::FeedRecord& model)
{
    library::FeedRecord holder =
        makeFeed(tables, addressKey(tables.settings.installationId() + name, Secret(model.url)));
    holder.url = model.url;
    holder.title = model.title;
    holder.hasSecretAddress = holder.isInternal = true;
    tables.feeds.update(holder);
    return holder.id;
}

library::ItemId placeSound(library::Tables& tables, library::FeedId feed,
                           const secrets::Cleared<library::IncomingItem>& sound, bool isFromLogin)
{
    library::ItemId item = tables.items.withAddress(feed, {sound->item.guid, sound->item.link});
    if (const auto known = tables.items.find(item); !known || !known->enclosure) {
        item = tables.items.insert(feed, sound, isFromLogin, sound->item.published);
        tables.states.setRead({item}, true);
        tables.items.finishStoring(feed);
    } else if (!sound->item.podcast.broadcasts.isEmpty()) {
        // Its address may be new.
        tables.items.update(item, sound, isFromLogin);
    }
    return item;
}

Task<Result<library::ItemId>> episodeForSound(library::Library& library, access::Credentials& credentials,
                                              library::ItemId item, feed::Attachment sound)
{
    const auto record = library.item(item);
    if (!record)
        co_return library::unknownItemError(item);
    const feed::Item media{
        .guid = sound.url,
        .title = sound.title.isEmpty() ? record->title : sound.title,
        .author = record->author,
        .image = record->image,
        .published = record->published,
        .enclosure = feed::Enclosure{sound.url, sound.type.startsWith(u"video") ? u"video/*"_s : u"audio/*"_s}};
    co_return co_await episodeForFeed(library, credentials, record->feedId, media);
}

Task<Result<library::ItemId>> episodeForFeed(library::Library& library, access::Credentials& credentials,
                                             library::FeedId feed, feed::Item media)
{
    const auto grant = co_await credentials.grantForAddress(feed, media.enclosureUrl());
    if (!grant)
        co_return grant.error();
    const bool needsLogin = secrets::isSealed(media.enclosureUrl());
    const QString cover = media.image.isEmpty() ? grant->feed().image : media.image;
    media.image = needsLogin || !secrets::isSealed(cover) ? cover : QString();
    feed::Feed carrier{.items = {media}};
    const auto place = [incoming = takeIncomingItems(carrier, grant->concealer()).first(), owner = grant->feed(),
                        needsLogin](library::Tables& tables) {
        const library::FeedId holder =
            needsLogin ? owner.id : holderOfSounds(tables, u"sounds"_s + QString::number(owner.id), owner);
        return placeSound(tables, holder, incoming, needsLogin);
    };
    co_return co_await library.write(place);
}

Task<Result<library::ItemId>> episodeForAddress(library::Library& library, Secret address, QDateTime now)
{
    const QUrl url(address.reveal());
    const feed::Item media{.guid = address.reveal(),
                           .title = QFileInfo(url.fileName()).completeBaseName(),
                           .published = now,
                           .enclosure = feed::Enclosure{address.reveal()}};
    const auto find = [key = keysOf(media).enclosure, address](const library::Tables& tables) {
        return tables.items.withEnclosure(key, address.reveal());
    };
    const auto known = co_await library.readAtLength(find);
    if (!known || *known != 0)
        co_return known;
    if (!media.isPlayable() || !(url.isLocalFile() || http::isWebAddress(url)))
        co_return Error{Cause::NotFound, Tr::tr("This item has nothing to play.")};
    if (!url.isLocalFile() && (!url.userInfo().isEmpty() || access::looksPersonal(address)))
        co_return Error{Cause::Refused, Tr::tr("This address looks personal. Subscribe to its feed to play it.")};
    feed::Feed carrier{.items = {media}};
    const auto place = [incoming = takeIncomingItems(carrier, {}).first(),
                        origin = url.isLocalFile() ? u"file:///"_s : http::originOf(url)](library::Tables& tables) {
        const library::FeedId holder =
            holderOfSounds(tables, u"opened"_s, {.url = origin, .title = Tr::tr("Opened files")});
        return placeSound(tables, holder, incoming, false);
    };
    co_return co_await library.write(place);
}

} // namespace latchkey::refresh
