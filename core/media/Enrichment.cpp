#include "core/media/Enrichment.h"

#include "core/base/Worker.h"
#include "core/http/Failures.h"
#include "core/secrets/SealedAddress.h"

namespace latchkey::media {

using library::Document;
using library::ItemId;

namespace {

Result<QByteArray> normaliseChapters(const QByteArray& bytes, const std::optional<secrets::Concealer>& concealer)
{
    auto chapters = feed::parseChapterFile(bytes);
    if (!chapters)
        return chapters.error();
    for (feed::Chapter& chapter : *chapters)
        chapter.title = concealer ? concealer->text(chapter.title) : chapter.title;
    return feed::writeChapterFile(*chapters);
}

Result<QByteArray> normaliseTranscript(const QByteArray& bytes, const std::optional<secrets::Concealer>& concealer)
{
    auto cues = feed::parseTranscript(bytes);
    if (!cues)
        return cues.error();
    for (feed::Cue& cue : *cues)
        cue.text = concealer ? concealer->text(cue.text) : cue.text;
    return feed::writeTranscript(*cues);
}

QByteArray chaptersInFile(const QString& path)
{
    QFile file(path);
    const uchar* bytes = file.open(QIODevice::ReadOnly) ? file.map(0, file.size()) : nullptr;
    return feed::writeChapterFile(feed::embeddedChapters(QByteArrayView(bytes, bytes ? file.size() : 0)));
}

} // namespace

QList<feed::Chapter> Enrichment::chapters(ItemId item)
{
    const auto ofKind = [&](Document kind) {
        const auto parsed = feed::parseChapterFile(stored(item, kind));
        return parsed ? *parsed : QList<feed::Chapter>();
    };
    QList<feed::Chapter> found = ofKind(Document::ChapterFile);
    if (const auto record = m_library.itemWithText(item); record && found.isEmpty())
        found = feed::tidyChapters(record->chapters);
    return found.isEmpty() ? ofKind(Document::EmbeddedChapters) : found;
}

Task<Result<>> Enrichment::fetchChapters(ItemId item)
{
    const auto record = m_library.itemWithText(item);
    if (record && !record->state.file.isEmpty() && stored(item, Document::EmbeddedChapters).isEmpty()) {
        const auto look = [path = m_library.folder().filePath(record->state.file)] { return chaptersInFile(path); };
        const QByteArray found = co_await runOn(m_workers, look);
        std::ignore = co_await store(item, Document::EmbeddedChapters, found);
    }
    if (!record || record->podcast.chaptersUrl.isEmpty())
        co_return Done();
    // Publishers add to these files later, so a stored one only stands in when there is no other.
    const auto fetched = co_await fetch(*record, record->podcast.chaptersUrl, Document::ChapterFile, normaliseChapters);
    if (!fetched && stored(item, Document::ChapterFile).isEmpty())
        co_return fetched;
    co_return Done();
}

Task<Result<QList<feed::Cue>>> Enrichment::transcript(ItemId item)
{
    constexpr qsizetype filesToTry = 4;
    const auto record = m_library.itemWithText(item).value_or(library::ItemRecord());
    std::optional<Error> firstFailure;
    for (const QString& address : record.podcast.transcriptUrls.mid(0, filesToTry)) {
        if (!stored(item, Document::Transcript).isEmpty())
            break;
        const auto fetched = co_await fetch(record, address, Document::Transcript, normaliseTranscript);
        if (!fetched && !firstFailure)
            firstFailure = fetched.error();
    }
    const QByteArray body = stored(item, Document::Transcript);
    if (body.isEmpty() && firstFailure)
        co_return *firstFailure;
    if (body.isEmpty())
        co_return QList<feed::Cue>();
    const auto parse = [body] { return feed::parseTranscript(body); };
    co_return co_await runOn(m_workers, parse);
}

Task<> Enrichment::fetchAll(ItemId item)
{
    std::ignore = co_await fetchChapters(item);
    std::ignore = co_await transcript(item);
}

Task<Result<>> Enrichment::fetch(library::ItemRecord item, QString stored, Document kind, Normaliser normalise)
{
    const library::FeedRecord feed = m_library.feed(item.feedId).value_or(library::FeedRecord());
    Result<access::Grant> grant = access::Grant(feed, std::nullopt);
    if (secrets::isSealed(stored))
        grant = co_await m_credentials.grantFor(feed);
    const auto url = grant ? grant->reveal(stored) : grant.error();
    if (!url)
        co_return url.error();
    http::Request request = grant->companionRequest(*url, item.enclosure.value_or(feed::Enclosure()).url);
    request.sizeLimit = sizeLimit;
    const auto response = co_await m_client.fetch(request);
    if (!response)
        co_return response.error();
    if (!response->isSuccess())
        co_return http::statusError(*response);
    const auto read = [normalise, body = response->body, concealer = grant->concealer()] {
        return normalise(body, concealer);
    };
    const auto normalised = co_await runOn(m_workers, read);
    if (!normalised)
        co_return normalised.error();
    co_return co_await store(item.id, kind, *normalised);
}

Task<Result<>> Enrichment::store(ItemId item, Document kind, QByteArray body)
{
    return m_library.write(
        [item, kind, body = std::move(body)](library::Tables& tables) { tables.documents.store(item, kind, body); });
}

QByteArray Enrichment::stored(ItemId item, Document kind)
{
    return m_library.read([&](const library::Tables& tables) { return tables.documents.find(item, kind); });
}

} // namespace latchkey::media
