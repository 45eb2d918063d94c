#include "core/refresh/LooseSounds.h"

#include "core/base/Tr.h"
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
    }
    return item;
}

Task<Result<library::ItemId>> episodeForSound(library::Library& library, access::Credentials& credentials,
                                              library::ItemId item, feed::Attachment sound)
{
    const auto record = library.item(item);
    if (!record)
        co_return library::unknownItemError(item);
    const auto grant = co_await credentials.grantForAddress(record->feedId, sound.url);
    if (!grant)
        co_return grant.error();
    const bool needsLogin = secrets::isSealed(sound.url);
    const QString cover = record->image.isEmpty() ? grant->feed().image : record->image;
    feed::Feed carrier{.items = {{.guid = sound.url,
                                  .title = sound.title.isEmpty() ? record->title : sound.title,
                                  .author = record->author,
                                  .image = needsLogin || !secrets::isSealed(cover) ? cover : QString(),
                                  .published = record->published,
                                  .enclosure = feed::Enclosure{sound.url, u"audio/*"_s}}}};
    const auto place = [incoming = takeIncomingItems(carrier, grant->concealer()).first(), feed = grant->feed(),
                        needsLogin](library::Tables& tables) {
        const library::FeedId holder =
            needsLogin ? feed.id : holderOfSounds(tables, u"sounds"_s + QString::number(feed.id), feed);
        return placeSound(tables, holder, incoming, needsLogin);
    };
    co_return co_await library.write(place);
}

} // namespace latchkey::refresh
