#include "core/media/stream/Spool.h"

#include "core/base/Tr.h"

#include <fcntl.h>
#include <unistd.h>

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
    m_arrived.wait(
        lock, [this] { return m_closed || gapFrom(m_position) > m_position || (m_size && m_position >= *m_size); });
    if (m_closed)
        return -1;
    const qint64 available = gapFrom(m_position) - m_position;
    if (available == 0)
        return 0;
    // Past Qt's buffer, which would remember a hole that has been filled since.
    const qint64 taken = pread(m_file.handle(), buffer, size_t(std::min(count, available)), m_position);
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
    const qint64 gap = m_canJump ? gapFrom(m_position) : m_end;
    if (m_closed || (m_size && gap >= *m_size) || gap >= m_position + readAhead)
        return {};
    const auto next = m_runs.upper_bound(gap);
    const bool isInSameGap = gapFrom(m_end) == m_end && m_runs.upper_bound(m_end) == next;
    if (gap == m_end || (isInSameGap && gap > m_end && gap <= m_end + smallGap))
        return {Demand::Kind::More};
    return {Demand::Kind::Restart, gap, next == m_runs.end() ? std::nullopt : std::optional(next->first)};
}

void Spool::restartAt(qint64 offset)
{
    const std::lock_guard lock(m_mutex);
    m_end = offset;
}

bool Spool::append(const QByteArray& bytes)
{
    const std::lock_guard lock(m_mutex);
    if (!m_file.isOpen() || !m_file.seek(m_end) || m_file.write(bytes) != bytes.size() || !m_file.flush())
        return false;
    qint64 start = m_end;
    qint64 end = m_end += bytes.size();
    std::erase_if(m_runs, [&](const auto& run) {
        const bool touches = run.first <= end && run.second >= start;
        start = touches ? std::min(start, run.first) : start;
        end = touches ? std::max(end, run.second) : end;
        return touches;
    });
    m_runs.emplace(start, end);
    m_arrived.notify_all();
    return true;
}

void Spool::markEnd()
{
    const std::lock_guard lock(m_mutex);
    m_size = m_end;
    m_arrived.notify_all();
}

void Spool::forgetPast()
{
    const std::lock_guard lock(m_mutex);
    if (const qint64 past = m_position - 4 * readAhead; past > 0)
        fallocate(m_file.handle(), FALLOC_FL_PUNCH_HOLE | FALLOC_FL_KEEP_SIZE, 0, past);
}

QByteArray Spool::beginning(qint64 limit) const
{
    const std::lock_guard lock(m_mutex);
    QByteArray bytes(std::min(limit, gapFrom(0)), Qt::Uninitialized);
    bytes.resize(std::max<qint64>(0, pread(m_file.handle(), bytes.data(), size_t(bytes.size()), 0)));
    return bytes;
}

void Spool::close()
{
    const std::lock_guard lock(m_mutex);
    m_closed = true;
    m_arrived.notify_all();
}

qint64 Spool::gapFrom(qint64 offset) const
{
    const auto after = m_runs.upper_bound(offset);
    return after == m_runs.begin() ? offset : std::max(offset, std::prev(after)->second);
}

void Spool::notifyListener() const
{
    if (m_listener)
        m_listener();
}

} // namespace latchkey::media
