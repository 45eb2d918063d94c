#include "core/media/Downloads.h"

#include "core/base/Tr.h"
#include "core/media/FileNames.h"

#include <QTemporaryFile>

#include <unistd.h>

namespace latchkey::media {

using library::ItemId;

namespace {

Error diskError(const QFile& file)
{
    return {Cause::Storage, Tr::tr("The download could not be saved: %1.").arg(file.errorString())};
}

/// Gives the finished file the first name that is free, and returns that.
Result<QString> giveName(QTemporaryFile& file, const QDir& folder, const QString& name, const QString& ending)
{
    if (!file.flush() || fsync(file.handle()) != 0 || !folder.mkpath(u"."_s))
        return diskError(file);
    for (int number = 1;; ++number) {
        const QString path = folder.filePath(name + (number == 1 ? QString() : u" (%1)"_s.arg(number)) + ending);
        if (QFile::exists(path))
            continue;
        if (!file.rename(path))
            return diskError(file);
        file.setAutoRemove(false);
        return path;
    }
}

} // namespace

Task<Result<>> Downloads::download(ItemId item)
{
    if (const auto record = m_library.item(item); record && !m_episodes.localFile(*record).isEmpty())
        co_return Done();
    if (m_progress.contains(item))
        co_return Error{Cause::BadInput, Tr::tr("This episode is already being downloaded.")};
    setProgress(item, 0);
    const auto finish = qScopeGuard([this, item] { setProgress(item, std::nullopt); });
    const Gate::Permit place = co_await m_places.enter();
    auto fetched = co_await fetch(item);
    if (fetched.failedWith(Cause::FileChanged))
        fetched = co_await fetch(item);
    if (!fetched)
        m_episodes.noteFailure(item, fetched.error());
    co_return fetched;
}

Task<Result<>> Downloads::fetch(ItemId item)
{
    const auto reader = co_await m_episodes.open(item);
    if (!reader)
        co_return reader.error();
    const QDir downloads(m_library.folder().filePath(u"downloads"_s));
    // On Linux the file has no name until it gets its own, so a crash leaves nothing behind.
    const auto file = std::make_shared<QTemporaryFile>(downloads.filePath(u".unfinished-XXXXXX"_s));
    if (!downloads.mkpath(u"."_s) || !file->open())
        co_return diskError(*file);
    const auto copied = co_await copy(**reader, file, item);
    if (!copied)
        co_return copied;

    const auto record = m_library.item(item);
    const auto feed = record ? m_library.feed(record->feedId) : std::nullopt;
    if (!feed || !record->enclosure)
        co_return library::unknownItemError(item);
    const auto name = [file, folder = QDir(downloads.filePath(safeFileName(feed->title))),
                       title = safeFileName(record->title),
                       ending = fileEnding(record->enclosure->type, (*reader)->mediaType())] {
        return giveName(*file, folder, title, ending);
    };
    const auto path = co_await runOn(m_disk, name);
    if (!path)
        co_return path.error();
    const auto remember = [item, relative = m_library.folder().relativeFilePath(*path)](library::Tables& tables) {
        tables.states.setFile(item, relative);
        return Done();
    };
    const auto remembered = co_await m_library.write(remember);
    if (!remembered)
        m_library.removeFile(*path);
    co_return remembered;
}

Task<Result<>> Downloads::copy(MediaReader& reader, std::shared_ptr<QFile> file, ItemId item)
{
    for (qint64 received = 0;;) {
        const auto piece = co_await reader.read();
        if (!piece)
            co_return piece.error();
        if (piece->isEmpty())
            co_return Done();
        const auto append = [file, bytes = *piece] { return file->write(bytes) == bytes.size(); };
        const bool written = co_await runOn(m_disk, append);
        if (!written)
            co_return diskError(*file);
        received += piece->size();
        if (reader.size())
            setProgress(item, std::floor(100.0 * double(received) / double(*reader.size())) / 100);
    }
}

std::optional<double> Downloads::progress(ItemId item) const
{
    return m_progress.contains(item) ? std::optional(m_progress.value(item)) : std::nullopt;
}

void Downloads::setProgress(ItemId item, std::optional<double> progress)
{
    if (progress == this->progress(item))
        return;
    if (progress)
        m_progress.insert(item, *progress);
    else
        m_progress.remove(item);
    // Queued, since a download also ends when its task is destroyed along with whoever is listening.
    QMetaObject::invokeMethod(
        this, [this, item] { emit progressChanged(item); }, Qt::QueuedConnection);
}

} // namespace latchkey::media
