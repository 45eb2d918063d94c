#include "core/media/Enrichment.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/base/Worker.h"
#include "core/http/Failures.h"

namespace latchkey::media {

using library::Document;
using library::ItemId;

namespace {

Result<QByteArray> normaliseChapters(const QByteArray& bytes)
{
    const auto chapters = feed::parseChapterFile(bytes);
    return chapters ? Result<QByteArray>(feed::writeChapterFile(*chapters)) : chapters.error();
}

/// A stored transcript begins with its language, so that this can be seen without reading the rest.
QByteArray languageMark(const QString& language)
{
    return json::compact({{"language", language}}).chopped(1) + ',';
}

/// The best first, each with its language spelled out.
QList<feed::TranscriptFile> rankTranscripts(QList<feed::TranscriptFile> files, const library::FeedRecord& show)
{
    const QString own = show.podcast.language;
    const QStringList users = QLocale().language() == QLocale::C ? QStringList() : QLocale().uiLanguages();
    QStringList wanted;
    for (const QString& language : QStringList{show.chosen().transcriptLanguage} + users + QStringList{own}) {
        if (language == u"und")
            wanted << QString();
        else if (!language.isEmpty())
            wanted << language.toLower() << language.section(u'-', 0, 0).toLower();
    }
    wanted << QString();
    for (feed::TranscriptFile& file : files)
        file.language = file.language.isEmpty() ? own : file.language;
    const auto rank = [&](const feed::TranscriptFile& file) {
        return std::ranges::find_if(wanted, [&](const QString& each) {
            return each == file.language || each == file.language.section(u'-', 0, 0);
        });
    };
    std::stable_sort(files.begin(), files.end(), [&](const auto& a, const auto& b) { return rank(a) < rank(b); });
    return files;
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
        const auto grant = co_await m_credentials.grantForAddress(record->feedId, record->enclosureUrl());
        const auto look = [path = m_library.folder().filePath(record->state.file),
                           concealer = grant ? grant->concealer() : secrets::Concealer()] {
            return concealer.clear(library::ItemDocument{Document::EmbeddedChapters, chaptersInFile(path)});
        };
        if (grant || grant.failedWith(Cause::SecretMissing)) {
            const auto found = co_await runOn(m_workers, look);
            std::ignore = co_await store(item, found);
        }
    }
    if (!record || record->podcast.chaptersUrl.isEmpty())
        co_return Done();
    // Publishers add to these files later, so a stored one only stands in when there is no other.
    const auto fetched = co_await fetch(*record, record->podcast.chaptersUrl, Document::ChapterFile, normaliseChapters);
    if (!fetched && stored(item, Document::ChapterFile).isEmpty())
        co_return fetched;
    co_return Done();
}

QStringList Enrichment::transcriptLanguages(ItemId item)
{
    const auto record = m_library.itemWithText(item).value_or(library::ItemRecord());
    QStringList languages;
    for (const auto& file :
         rankTranscripts(record.podcast.transcripts, m_library.feed(record.feedId).value_or(library::FeedRecord())))
        languages.append(file.language);
    languages.removeDuplicates();
    return languages;
}

Task<Result<QList<feed::Cue>>> Enrichment::transcript(ItemId item)
{
    constexpr qsizetype filesToTry = 4;
    const auto record = m_library.itemWithText(item).value_or(library::ItemRecord());
    const auto files =
        rankTranscripts(record.podcast.transcripts, m_library.feed(record.feedId).value_or(library::FeedRecord()));
    const bool hasChoice = transcriptLanguages(item).size() > 1;
    std::optional<Error> firstFailure;
    for (const feed::TranscriptFile& file : files.mid(0, filesToTry)) {
        const QByteArray mark = languageMark(file.language);
        if (const QByteArray had = stored(item, Document::Transcript);
            hasChoice ? had.startsWith(mark) : !had.isEmpty())
            break;
        const Normaliser normalise = [mark](const QByteArray& bytes) -> Result<QByteArray> {
            const auto cues = feed::parseTranscript(bytes);
            return cues ? Result<QByteArray>(QByteArray(mark + feed::writeTranscript(*cues).sliced(1))) : cues.error();
        };
        const auto fetched = co_await fetch(record, file.url, Document::Transcript, normalise);
        if (fetched)
            break;
        firstFailure = firstFailure.value_or(fetched.error());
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
    const auto grant = co_await m_credentials.grantForAddress(item.feedId, stored);
    const auto url = grant ? grant->reveal(stored) : grant.error();
    if (!url)
        co_return url.error();
    http::Request request = grant->companionRequest(*url, item.enclosureUrl());
    request.sizeLimit = sizeLimit;
    const auto response = co_await m_client.fetch(request);
    if (!response)
        co_return response.error();
    if (!response->isSuccess())
        co_return http::statusError(*response);
    const auto read = [normalise, kind, body = response->body,
                       concealer = grant->concealer()]() -> Result<secrets::Cleared<library::ItemDocument>> {
        const auto normalised = normalise(body);
        if (!normalised)
            return normalised.error();
        return concealer.clear(library::ItemDocument{kind, *normalised});
    };
    const auto normalised = co_await runOn(m_workers, read);
    if (!normalised)
        co_return normalised.error();
    co_return co_await store(item.id, *normalised);
}

Task<Result<>> Enrichment::store(ItemId item, secrets::Cleared<library::ItemDocument> document)
{
    return m_library.write(
        [item, document = std::move(document)](library::Tables& tables) { tables.documents.store(item, document); });
}

QByteArray Enrichment::stored(ItemId item, Document kind)
{
    return m_library.read([&](const library::Tables& tables) { return tables.documents.find(item, kind); });
}

} // namespace latchkey::media
