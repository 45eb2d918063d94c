#include "core/media/stream/Stream.h"

#include "core/base/Tr.h"

namespace latchkey::media {

using DemandKind = Spool::Demand::Kind;

Stream::Stream(std::unique_ptr<Source> reader, const QString& spoolFolder, bool mayUseRanges)
    : m_reader(std::move(reader)),
      m_spool(std::make_shared<Spool>(spoolFolder, m_reader->size(), mayUseRanges && m_reader->supportsRanges()))
{
    m_spool->setListener([this] { QMetaObject::invokeMethod(this, &Stream::meetDemand, Qt::QueuedConnection); });
    // A file's start is always wanted.
    QMetaObject::invokeMethod(this, &Stream::meetDemand, Qt::QueuedConnection);
}

Stream::~Stream()
{
    m_spool->setListener({});
    m_spool->close();
}

void Stream::meetDemand()
{
    const Spool::Demand demand = m_spool->demand();
    if (demand.kind == DemandKind::Restart) {
        m_feeding = {};
        m_spool->restartAt(demand.offset);
        m_reader->seek(demand.offset, demand.end);
    }
    if (demand.kind != DemandKind::Nothing && !m_failure && !m_feeding.isRunning())
        m_feeding = feed();
}

Task<> Stream::feed()
{
    while (m_spool->demand().kind == DemandKind::More) {
        const auto piece = co_await m_reader->read();
        if (!piece)
            m_failure = piece.error();
        else if (piece->isEmpty())
            m_spool->markEnd();
        else if (!m_spool->append(*piece))
            m_failure = {Cause::Storage, Tr::tr("The episode cannot be buffered. The disk may be full.")};
        if (m_reader->isLive())
            m_spool->forgetPast();
        if (m_failure) {
            m_spool->setListener({});
            emit failed();
            co_return;
        }
    }
}

} // namespace latchkey::media
