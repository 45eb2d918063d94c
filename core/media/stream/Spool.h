#pragma once

#include <QTemporaryFile>

#include <condition_variable>
#include <functional>
#include <map>
#include <mutex>
#include <optional>

namespace latchkey::media {

/// What has come of a streamed file, in a nameless file on disk with holes. The main thread writes to it, and the
/// player's thread reads from it, waiting for what is not there yet.
class Spool {
public:
    /// What the feeder should do next.
    struct Demand {
        enum class Kind { Nothing, More, Restart };
        Kind kind = Kind::Nothing;
        qint64 offset = 0;
        /// Where what is there already begins again.
        std::optional<qint64> end;
    };

    /// Unless `canJump`, it is filled from the file's start on, and a far seek waits for all that comes before.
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
    /// Gives the disk back what was read long ago, for a stream that may go on for days.
    void forgetPast();
    /// The file's start, as far as it has come.
    QByteArray beginning(qint64 limit) const;

    /// Makes every read fail, for either thread.
    void close();

private:
    /// The first byte from there on that has not come.
    qint64 gapFrom(qint64 offset) const;
    void notifyListener() const;

    mutable std::mutex m_mutex;
    std::condition_variable m_arrived;
    std::function<void()> m_listener;
    QTemporaryFile m_file;
    std::optional<qint64> m_size;
    bool m_canJump;
    bool m_closed = false;
    /// The ends of the runs that have come, by their starts. No two touch.
    std::map<qint64, qint64> m_runs;
    /// Where the feeder writes next.
    qint64 m_end = 0;
    qint64 m_position = 0;
};

} // namespace latchkey::media
