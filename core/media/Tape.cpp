#include "core/media/Tape.h"

#include <QFile>

namespace latchkey::media {

QByteArray Tape::beginning() const
{
    constexpr qint64 limit = 4 * http::megabyte;
    if (stream)
        return stream->spool()->beginning(limit);
    QFile file(std::get<QString>(input));
    return file.open(QIODevice::ReadOnly) && file.peek(3) == "ID3" ? file.read(limit) : QByteArray();
}

Task<Result<std::unique_ptr<Source>>> Tapes::sourceOf(library::ItemId item, Form form)
{
    // A download serves as sound too.
    const bool isOnDisk = !fileOf(item).isEmpty();
    if (form.version != 0 &&
        (!isOnDisk || form.tallest > 0 || m_episodes.versions(item).value(form.version).isOtherContent)) {
        if (auto other = co_await m_episodes.open(item, form); other)
            co_return other;
    }
    if (isOnDisk)
        co_return nullptr;
    form.version = 0;
    co_return co_await m_episodes.open(item, form);
}

Tape Tapes::windTo(library::ItemId item, std::unique_ptr<Source> source, double position, bool mayUseRanges)
{
    if (!source)
        return {fileOf(item), nullptr, position};
    position = source->isLive() ? 0 : position;
    const double origin = source->startNear(position);
    auto stream = std::make_unique<Stream>(std::move(source), m_library.folder().path(), mayUseRanges);
    return {stream->spool(), std::move(stream), position, origin};
}

QString Tapes::fileOf(library::ItemId item) const
{
    return m_episodes.playableFile(m_library.item(item).value_or(library::ItemRecord()));
}

double startOf(double position, double duration, const library::FeedPreferences& show)
{
    return position == 0 && (duration == 0 || show.introSeconds + show.outroSeconds < duration) ? show.introSeconds
                                                                                                : position;
}

} // namespace latchkey::media
