#include "core/media/Episodes.h"

#include "core/access/membership/Notices.h"
#include "core/base/Tr.h"
#include "core/media/MediaReader.h"
#include "core/media/SegmentReader.h"
#include "core/refresh/FeedStore.h"
#include "core/refresh/Unlocker.h"

namespace latchkey::media {

Task<Result<std::unique_ptr<Source>>> Episodes::open(library::ItemId item)
{
    if (const auto gated = m_library.item(item); gated && !gated->enclosure) {
        const auto unlocked = co_await m_unlocker.unlock(item);
        if (!unlocked)
            co_return unlocked.error();
    }
    auto reader = co_await openStored(item);
    const auto record = m_library.item(item);
    const bool mayHaveLapsed = reader.failedWith(Cause::LoginRequired) || reader.failedWith(Cause::Gone);
    if (!record || !mayHaveLapsed)
        co_return reader;
    const auto refreshed = co_await m_refresher.refresh(record->feedId, refresh::Refresher::Mode::Unconditional);
    if (!refreshed)
        co_return reader;
    co_return co_await openStored(item);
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

Task<> Episodes::storeChapters(library::ItemId item, QList<feed::Chapter> chapters)
{
    const auto record = m_library.item(item).value_or(library::ItemRecord());
    const auto grant = co_await m_credentials.grantForAddress(record.feedId, record.enclosureUrl());
    if (!grant)
        co_return;
    const library::ItemDocument found{library::Document::EmbeddedChapters, feed::writeChapterFile(chapters)};
    m_library.post([item, cleared = grant->concealer().clear(found)](library::Tables& tables) {
        tables.documents.store(item, cleared);
    });
}

QString Episodes::localFile(const library::ItemRecord& item) const
{
    const QString path = m_library.folder().filePath(item.state.file);
    return !item.state.file.isEmpty() && QFile::exists(path) ? path : QString();
}

Task<Result<std::unique_ptr<Source>>> Episodes::openStored(library::ItemId item)
{
    const auto record = m_library.item(item);
    const auto feed = record ? m_library.feed(record->feedId) : std::nullopt;
    if (!feed)
        co_return library::unknownItemError(item);
    if (!record->enclosure && !refresh::isUnlocked(*record, m_clock.now()))
        co_return Error{Cause::Refused, Tr::tr("This is for members. Connect to the show first.")};
    if (!record->enclosure)
        co_return Error{Cause::BadInput, Tr::tr("This item has no enclosure to play or download.")};

    const auto grant = co_await m_credentials.grantForAddress(feed->id, record->enclosure->url);
    const auto request = grant ? grant->mediaRequest(record->enclosure->url) : grant.error();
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
    if (!reader->isPlaylist())
        co_return reader;
    auto segments = std::make_unique<SegmentReader>(m_client, *request);
    const auto listed = co_await segments->open();
    if (!listed)
        co_return listed.error();
    co_return segments;
}

} // namespace latchkey::media
