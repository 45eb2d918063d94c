#include "core/media/Episodes.h"

#include "core/access/membership/Notices.h"
#include "core/base/Tr.h"
#include "core/media/Versions.h"
#include "core/media/stream/MediaReader.h"
#include "core/media/stream/SegmentReader.h"
#include "core/refresh/FeedStore.h"
#include "core/refresh/Unlocker.h"

namespace latchkey::media {

Task<Result<std::unique_ptr<Source>>> Episodes::open(library::ItemId item, Form form)
{
    if (const auto gated = m_library.item(item); gated && !gated->enclosure) {
        const auto unlocked = co_await m_unlocker.unlock(item);
        if (!unlocked)
            co_return unlocked.error();
    }
    auto reader = co_await openStored(item, form);
    const auto record = m_library.item(item);
    const bool mayHaveLapsed = reader.failedWith(Cause::LoginRequired) || reader.failedWith(Cause::Gone);
    if (!record || !mayHaveLapsed)
        co_return reader;
    const auto refreshed = co_await m_refresher.refresh(record->feedId, refresh::Refresher::Mode::Unconditional);
    if (!refreshed)
        co_return reader;
    co_return co_await openStored(item, form);
}

QList<feed::Rendition> Episodes::versions(library::ItemId item) const
{
    const auto record = m_library.itemWithText(item).value_or(library::ItemRecord());
    return versionsOf(record, m_library.feed(record.feedId).value_or(library::FeedRecord()).podcast.language);
}

Form Episodes::usualForm(library::ItemId item) const
{
    const library::FeedId feed = m_library.item(item).value_or(library::ItemRecord()).feedId;
    return usualForm(versions(item), m_library.feed(feed).value_or(library::FeedRecord()).chosen());
}

Form Episodes::usualForm(const QList<feed::Rendition>& versions, const library::FeedPreferences& show) const
{
    const int tallest = tallestPicture();
    return {chooseVersion(versions, show.picture, tallest),
            show.picture == library::FeedPreferences::Picture::Hidden ? 0 : tallest};
}

int Episodes::tallestPicture() const
{
    return std::max(1, m_library.setting(library::settings::videoHeight).toInt());
}

void Episodes::noteFailure(library::ItemId item, const Error& error)
{
    const auto record = m_library.item(item);
    if (!record)
        return;
    refresh::noteRefusal(m_library, record->feedId, error, m_clock.now());
    std::ignore = m_library.write([record, error](library::Tables& tables) {
        tables.problems.add(record->feedId, record->title, error.message);
    });
}

Task<> Episodes::storeChapters(library::ItemId item, QList<feed::Chapter> chapters, QByteArray beginning)
{
    const auto record = m_library.item(item).value_or(library::ItemRecord());
    const auto grant = co_await m_credentials.grantForAddress(record.feedId, record.enclosureUrl());
    if (!grant)
        co_return;
    m_library.post([item, chapters, beginning, concealer = grant->concealer()](library::Tables& tables) {
        const QList<feed::Chapter> tagged = beginning.startsWith("ID3") ? feed::embeddedChapters(beginning) : chapters;
        const QByteArray file = feed::writeChapterFile(tagged.size() >= chapters.size() ? tagged : chapters);
        tables.documents.store(item, concealer.clear(library::ItemDocument{library::Document::EmbeddedChapters, file}));
    });
}

QString Episodes::localFile(const library::ItemRecord& item) const
{
    const QString path = m_library.folder().filePath(item.state.file);
    return !item.state.file.isEmpty() && QFile::exists(path) ? path : QString();
}

QString Episodes::playableFile(const library::ItemRecord& item) const
{
    // No publisher's feed has such an address.
    const bool isHandedOver = QUrl(item.enclosureUrl()).isLocalFile() && [&] {
        const auto holder = m_library.feed(item.feedId);
        return holder && holder->isInternal && QUrl(holder->url).isLocalFile();
    }();
    return isHandedOver ? QUrl(item.enclosureUrl()).toLocalFile() : localFile(item);
}

Task<Result<std::unique_ptr<Source>>> Episodes::openStored(library::ItemId item, Form form)
{
    const auto record = m_library.itemWithText(item);
    const auto feed = record ? m_library.feed(record->feedId) : std::nullopt;
    if (!feed)
        co_return library::unknownItemError(item);
    if (!record->enclosure && !refresh::isUnlocked(*record, m_clock.now()))
        co_return Error{Cause::Refused, Tr::tr("This is for members. Connect to the show first.")};
    if (!record->enclosure)
        co_return Error{Cause::BadInput, Tr::tr("This item has no enclosure to play or download.")};

    const QString address =
        versionsOf(*record, feed->podcast.language).value(form.version, {*record->enclosure}).file.url;
    const auto grant = co_await m_credentials.grantForAddress(feed->id, address);
    const auto request = grant ? grant->mediaRequest(address) : grant.error();
    if (!request)
        co_return request.error();

    auto reader = std::make_unique<MediaReader>(m_client, *request);
    const auto opened = co_await reader->open();
    if (!opened)
        co_return opened.error();
    if (const auto notice = access::advisoryNotice(*feed, grant->concealer().clear(reader->advisory()));
        notice && !feed->access.notice)
        std::ignore =
            m_library.changeFeed(feed->id, [notice](library::FeedRecord& record) { record.access.notice = notice; });
    const Error endless{Cause::Refused, Tr::tr("This stream is live or unfinished, so it cannot be downloaded yet.")};
    const bool isBroadcast = !record->podcast.broadcasts.isEmpty();
    if (isBroadcast)
        reader->takeForLive();
    if (!reader->isPlaylist() && form.mustBeWhole && reader->isLive())
        co_return endless;
    if (!reader->isPlaylist())
        co_return reader;
    auto segments = std::make_unique<SegmentReader>(m_client, isBroadcast);
    const auto listed = co_await segments->open(*request, form.tallest);
    if (!listed)
        co_return listed.error();
    if (form.mustBeWhole && !segments->isWhole())
        co_return endless;
    co_return segments;
}

} // namespace latchkey::media
