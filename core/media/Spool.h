#pragma once

#include <QTemporaryFile>

#include <condition_variable>
#include <functional>
#include <mutex>
#include <optional>

namespace latchkey::media {

/// One unbroken run of a streamed file, in a nameless file on disk. The main thread appends to it, and the player's
/// thread reads from it, waiting for what is not there yet.
class Spool {
public:
    /// What the feeder should do next.
    struct Demand {
        enum class Kind { Nothing, More, Restart };
        Kind kind = Kind::Nothing;
        qint64 offset = 0;
    };

    /// Unless `canJump`, the run always starts at the file's start, and a far seek waits for all that comes before.
    Spool(const QString& folder, std::optional<qint64> size, bool canJump);

    // For the player's thread.
    /// Zero at the end, and negative once closed.
    qint64 read(char* buffer, qint64 count);
    void seek(qint64 offset);
    std::optional<qint64> size() const;

    // For the feeder.
    /// Called on the player's thread whenever the demand may have changed.
    void setListener(std::function<void()> listener);
    Demand demand() const;
    void restartAt(qint64 offset);
    bool append(const QByteArray& bytes);
    void markEnd();

    /// Makes every read fail, for either thread.
    void close();

private:
    bool isReadable() const;
    void notifyListener() const;

    mutable std::mutex m_mutex;
    std::condition_variable m_arrived;
    std::function<void()> m_listener;
    QTemporaryFile m_file;
    std::optional<qint64> m_size;
    bool m_canJump;
    bool m_closed = false;
    qint64 m_start = 0;
    qint64 m_end = 0;
    qint64 m_position = 0;
};

} // namespace latchkey::media
