#include "core/media/Downloads.h"

#include "core/base/Tr.h"
#include "core/base/Worker.h"
#include "core/crypto/Bytes.h"
#include "core/media/FileNames.h"

#include <QScopeGuard>

#include <cmath>

namespace latchkey::media {

using library::ItemId;

Downloads::Downloads(library::Library& library, Episodes& episodes) : m_library(library), m_episodes(episodes)
{
    m_disk.setMaxThreadCount(1);
}

Task<Result<>> Downloads::download(ItemId item)
{
    if (const auto record = m_library.item(item); record && !m_episodes.localFile(*record).isEmpty())
        co_return Done();
    const auto part = std::make_shared<PartFile>(partPath(QString::number(item)));
    const auto lock = [part] { return part->lock(); };
    auto fetched = co_await runOn(m_disk, lock);
    if (fetched) {
        setProgress(item, 0);
        const auto finish = qScopeGuard([this, item] { setProgress(item, std::nullopt); });
        fetched = co_await fetch(item, part);
        if (fetched.failedWith(Cause::FileChanged))
            fetched = co_await fetch(item, part);
    }
    if (!fetched && !fetched.failedWith(Cause::InUse))
        m_episodes.noteFailure(item, fetched.error());
    co_return fetched;
}

Task<Result<>> Downloads::fetch(ItemId item, std::shared_ptr<PartFile> part)
{
    const Form whole{.tallest = m_episodes.usualForm(item).tallest, .mustBeWhole = true};
    const auto source = co_await m_episodes.open(item, whole);
    if (!source)
        co_return source.error();
    const auto copied = co_await copy(**source, part, item);
    if (!copied)
        co_return copied;
    const auto record = m_library.item(item);
    const auto feed = record ? m_library.feed(record->feedId) : std::nullopt;
    if (!feed || !record->enclosure)
        co_return library::unknownItemError(item);

    // Named and noted in one step, so that dropping the task cannot leave a file that the library does not know.
    const auto keep = [item, part, &library = m_library, show = QDir(folder().filePath(safeFileName(feed->title))),
                       title = safeFileName(record->title),
                       ending = fileEnding((*source)->duration() ? QString() : record->enclosure->type,
                                           (*source)->mediaType(),
                                           (*source)->firstBytes())](library::Tables& tables) -> std::optional<Error> {
        const auto path = part->finish(show, title, ending);
        if (!path)
            return path.error();
        const QString relative = library.folder().relativeFilePath(*path);
        tables.states.setFile(item, relative.startsWith(u"../") ? *path : relative);
        tables.downloads.remove(item);
        return std::nullopt;
    };
    const auto failure = co_await m_library.write(keep);
    if (!failure || *failure)
        co_return failure ? **failure : failure.error();
    co_return Done();
}

Task<Result<>> Downloads::copy(Source& source, std::shared_ptr<PartFile> part, ItemId item)
{
    const auto resume = [part, version = source.version()] { return part->resume(version); };
    const auto offset = co_await runOn(m_disk, resume);
    if (!offset)
        co_return offset.error();
    if (*offset > 0)
        source.seek(*offset, std::nullopt);
    for (;;) {
        const auto piece = co_await source.read();
        if (!piece)
            co_return piece.error();
        const auto save = [part, bytes = *piece] { return bytes.isEmpty() ? part->sync() : part->append(bytes); };
        const auto saved = co_await runOn(m_disk, save);
        if (!saved || piece->isEmpty())
            co_return saved;
        setProgress(item, std::floor(100 * source.progress()) / 100);
    }
}

Task<Done> Downloads::discard(ItemId item)
{
    return runOn(m_disk, [path = partPath(QString::number(item))] {
        PartFile::discard(path);
        return Done();
    });
}

Task<Done> Downloads::discardAbandoned(QList<ItemId> pending, QDateTime now)
{
    return runOn(m_disk, [any = QFileInfo(partPath(u"*"_s)), pending = std::move(pending), cutoff = now.addDays(-3)] {
        for (const QFileInfo& part : any.dir().entryInfoList({any.fileName()})) {
            if (part.lastModified() < cutoff && !pending.contains(part.baseName().toLongLong()))
                PartFile::discard(part.filePath());
        }
        return Done();
    });
}

QDir Downloads::folder() const
{
    const QString chosen = m_library.setting(library::settings::downloadFolder);
    return {m_library.folder().filePath(chosen.isEmpty() ? u"downloads"_s : chosen)};
}

QString Downloads::partPath(const QString& name) const
{
    const QByteArray mark = crypto::sha256(m_library.installationId().toUtf8()).left(4).toHex();
    return folder().filePath(u".unfinished/%1.%2"_s.arg(name, QString::fromLatin1(mark)));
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
