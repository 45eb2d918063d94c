#include "core/media/LineUp.h"

namespace latchkey::media {

void LineUp::want(library::ItemId item)
{
    if (std::exchange(m_item, item) == item)
        return;
    drop();
    m_opening = item == 0 ? Task<>() : open();
}

std::pair<library::ItemId, Tape> LineUp::take()
{
    return {std::exchange(m_item, 0), std::move(*std::exchange(m_tape, std::nullopt))};
}

Task<> LineUp::open()
{
    const auto record = m_library.item(m_item).value_or(library::ItemRecord());
    const auto show = m_library.feed(record.feedId).value_or(library::FeedRecord()).chosen();
    Tapes tapes(m_library, m_episodes);
    auto source = co_await tapes.sourceOf(m_item, m_episodes.usualForm(m_item));
    if (!source)
        co_return;
    m_tape = tapes.windTo(m_item, std::move(*source), startOf(record.state.position, record.duration.value_or(0), show),
                          true);
    const auto dropIfFailed = [this] {
        if (m_tape && m_tape->stream && m_tape->stream->failure())
            drop();
    };
    // Queued, since that destroys the stream that reports.
    if (m_tape->stream)
        connect(m_tape->stream.get(), &Stream::failed, this, dropIfFailed, Qt::QueuedConnection);
    m_engine.lineUp(m_tape->input, m_tape->position - m_tape->origin);
}

void LineUp::drop()
{
    m_engine.dropLinedUp();
    m_tape.reset();
}

} // namespace latchkey::media
