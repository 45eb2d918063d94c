#include "core/media/Spool.h"

#include "core/base/Tr.h"

namespace latchkey::media {

namespace {

constexpr qint64 readAhead = 4 * 1024 * 1024;
/// Reading on through a gap this small is quicker than a new request.
constexpr qint64 smallGap = 256 * 1024;

} // namespace

Spool::Spool(const QString& folder, std::optional<qint64> size, bool canJump)
    : m_file(folder + u"/.stream-XXXXXX"_s), m_size(size), m_canJump(canJump && size)
{
    // A file that did not open fails its first write, which is reported.
    std::ignore = m_file.open();
}

qint64 Spool::read(char* buffer, qint64 count)
{
    std::unique_lock lock(m_mutex);
    notifyListener();
    m_arrived.wait(lock, [this] { return m_closed || isReadable() || (m_size && m_position >= *m_size); });
    if (m_closed)
        return -1;
    if (!isReadable())
        return 0;
    m_file.seek(m_position - m_start);
    const qint64 taken = m_file.read(buffer, std::min(count, m_end - m_position));
    m_position += std::max<qint64>(taken, 0);
    return taken;
}

void Spool::seek(qint64 offset)
{
    const std::lock_guard lock(m_mutex);
    m_position = offset;
}

std::optional<qint64> Spool::size() const
{
    const std::lock_guard lock(m_mutex);
    return m_size;
}

void Spool::setListener(std::function<void()> listener)
{
    const std::lock_guard lock(m_mutex);
    m_listener = std::move(listener);
}

Spool::Demand Spool::demand() const
{
    const std::lock_guard lock(m_mutex);
    if (m_closed || (m_size && m_position >= *m_size))
        return {};
    if (m_canJump && (m_position < m_start || m_position > m_end + smallGap))
        return {Demand::Kind::Restart, m_position};
    if (m_end != m_size && m_end < m_position + readAhead)
        return {Demand::Kind::More};
    return {};
}

void Spool::restartAt(qint64 offset)
{
    const std::lock_guard lock(m_mutex);
    m_file.resize(0);
    m_start = offset;
    m_end = offset;
}

bool Spool::append(const QByteArray& bytes)
{
    const std::lock_guard lock(m_mutex);
    if (!m_file.isOpen() || !m_file.seek(m_end - m_start) || m_file.write(bytes) != bytes.size() || !m_file.flush())
        return false;
    m_end += bytes.size();
    m_arrived.notify_all();
    return true;
}

void Spool::markEnd()
{
    const std::lock_guard lock(m_mutex);
    m_size = m_end;
    m_arrived.notify_all();
}

void Spool::close()
{
    const std::lock_guard lock(m_mutex);
    m_closed = true;
    m_arrived.notify_all();
}

bool Spool::isReadable() const
{
    return m_position >= m_start && m_position < m_end;
}

void Spool::notifyListener() const
{
    if (m_listener)
        m_listener();
}

} // namespace latchkey::media
