#include "core/media/Player.h"

#include "core/base/Tr.h"

namespace latchkey::media {

using library::ItemId;
using library::Tables;

namespace {

/// A crash loses at most this much of the place, in seconds.
constexpr double saveInterval = 2;

const QString itemSetting = u"local/player/item"_s;
const QString speedSetting = u"player/speed"_s;
const QString volumeSetting = u"player/volume"_s;

} // namespace

Player::Player(library::Library& library, Episodes& episodes) : m_library(library), m_episodes(episodes)
{
    const auto stored = [&](const QString& name) {
        const QString text = library.setting(name);
        return text.isEmpty() ? 1.0 : text.toDouble();
    };
    m_speed = stored(speedSetting);
    m_volume = stored(volumeSetting);
    select(library.setting(itemSetting).toLongLong());

    connect(&m_engine, &Engine::positionChanged, this, &Player::takePosition);
    connect(&m_engine, &Engine::durationChanged, this, &Player::takeDuration);
    connect(&m_engine, &Engine::ended, this, &Player::finish);
    connect(&m_engine, &Engine::failed, this, &Player::fail);
    connect(&m_engine, &Engine::waitingChanged, this, [this](bool waiting) {
        m_waiting = waiting;
        emit stateChanged();
    });
    connect(&library, &library::Library::changed, this, &Player::followLibrary);
}

Player::~Player()
{
    savePosition();
}

void Player::play(ItemId item)
{
    if (item != m_item) {
        select(item);
        m_library.setSetting(itemSetting, QString::number(m_item));
    }
    resume();
}

void Player::resume()
{
    if (m_item == 0 || m_playing)
        return;
    m_playing = true;
    m_finished = false;
    m_engine.setPaused(false);
    if (!m_loaded && !m_loading.isRunning())
        m_loading = load();
    emit stateChanged();
}

void Player::carryOn()
{
    if ((m_item == 0 || m_finished) && next() != 0)
        playNext();
    else
        resume();
}

void Player::playNext()
{
    if (const ItemId following = next(); following != 0)
        play(following);
}

ItemId Player::next() const
{
    const QList<ItemId> queue = m_library.read([](const Tables& tables) { return tables.queue.all(); });
    const ItemId following = queue.value(queue.indexOf(m_item) + 1, queue.value(0));
    return following == m_item ? 0 : following;
}

void Player::pause()
{
    m_playing = false;
    m_engine.setPaused(true);
    savePosition();
    emit stateChanged();
}

void Player::seek(double seconds)
{
    m_position = std::max(0.0, m_duration > 0 ? std::min(seconds, m_duration) : seconds);
    if (m_loaded)
        m_engine.seek(m_position);
    m_finished = false;
    savePosition();
    emit positionChanged();
    emit sought();
}

void Player::setSpeed(double speed)
{
    m_speed = std::clamp(speed, slowest, fastest);
    m_engine.setSpeed(m_speed);
    m_library.setSetting(speedSetting, QString::number(m_speed));
    emit stateChanged();
}

void Player::setVolume(double fraction)
{
    m_volume = std::clamp(fraction, 0.0, 1.0);
    m_engine.setVolume(m_volume * m_fade);
    m_library.setSetting(volumeSetting, QString::number(m_volume));
    emit stateChanged();
}

void Player::setFade(double fraction)
{
    if (std::exchange(m_fade, fraction) != fraction)
        m_engine.setVolume(m_volume * m_fade);
}

void Player::followLibrary(const library::Changes& changes)
{
    if (changes.queue || changes.everything)
        emit stateChanged();
    const bool mayHaveMoved = !m_playing && (changes.everything || (changes.marks && changes.items.contains(m_item)));
    if (m_item == 0 || (!mayHaveMoved && !changes.everything && changes.itemLists.isEmpty()))
        return;
    // The episode goes when its feed is removed or its login ends, and a sync may bring a later place.
    const auto record = m_library.item(m_item);
    if (!record) {
        select(0);
    } else if (mayHaveMoved && std::abs(record->state.position - m_savedPosition) >= 1) {
        m_savedPosition = record->state.position;
        seek(m_savedPosition);
    }
}

void Player::select(ItemId item)
{
    savePosition();
    m_loading = {};
    unload();
    const auto record = m_library.item(item);
    m_item = record ? item : 0;
    m_position = m_savedPosition = record ? record->state.position : 0;
    m_duration = record ? record->duration.value_or(0) : 0;
    m_playing = false;
    m_mayUseRanges = true;
    emit itemChanged();
    emit positionChanged();
    emit stateChanged();
}

Task<> Player::load()
{
    m_waiting = true;
    const auto record = m_library.item(m_item);
    const QString file = record ? m_episodes.localFile(*record) : QString();
    Task<Result<std::unique_ptr<MediaReader>>> opening;
    if (file.isEmpty())
        opening = m_episodes.open(m_item);
    const auto started = co_await m_engine.start();
    if (!started)
        co_return fail(started.error());

    if (file.isEmpty()) {
        auto reader = co_await opening;
        if (!reader)
            co_return fail(reader.error());
        m_stream = std::make_unique<Stream>(std::move(*reader), m_library.folder().path(), m_mayUseRanges);
        // Queued, since recovering destroys the stream that reports.
        connect(
            m_stream.get(), &Stream::failed, m_stream.get(), [this](const Error& error) { recoverStream(error); },
            Qt::QueuedConnection);
    }
    m_engine.setSpeed(m_speed);
    m_engine.setVolume(m_volume * m_fade);
    m_engine.setPaused(!m_playing);
    if (m_stream)
        m_engine.load(m_stream->spool(), m_position);
    else
        m_engine.load(file, m_position);
    m_loaded = true;
}

void Player::unload()
{
    m_engine.stop();
    m_stream.reset();
    m_loaded = false;
}

void Player::fail(const Error& error)
{
    unload();
    pause();
    m_episodes.noteFailure(m_item, error);
    emit failed(error);
}

void Player::recoverStream(const Error& error)
{
    if (error.cause != Cause::FileChanged || !m_mayUseRanges) {
        fail(error);
        return;
    }
    // This host makes a new file for each request, so the next one is read in one piece.
    m_mayUseRanges = false;
    unload();
    m_loading = load();
}

void Player::finish()
{
    unload();
    m_position = 0;
    pause();
    emit positionChanged();
    m_finished = true;
    const ItemId following = std::exchange(m_stopsAtEnd, false) ? 0 : next();
    m_library.post([item = m_item](Tables& tables) {
        tables.states.setRead({item}, true);
        tables.queue.remove(item);
    });
    emit finished();
    if (following != 0)
        play(following);
}

void Player::takePosition(double seconds)
{
    // libmpv reports many times a second, which is more than any display needs.
    if (std::abs(seconds - m_position) < 0.2)
        return;
    m_position = std::max(0.0, seconds);
    if (std::abs(m_position - m_savedPosition) >= saveInterval)
        savePosition();
    emit positionChanged();
}

void Player::takeDuration(double seconds)
{
    // Without a size, libmpv only knows how much it has read so far.
    const bool isGuess = m_stream && !m_stream->spool()->size();
    if (seconds <= 0 || (isGuess && seconds < m_duration))
        return;
    if (!isGuess && std::abs(seconds - m_duration) >= 1)
        m_library.post([item = m_item, seconds](Tables& tables) { tables.states.setMeasuredDuration(item, seconds); });
    m_duration = seconds;
    emit durationChanged();
    emit positionChanged();
}

void Player::savePosition()
{
    if (m_item == 0 || m_position == m_savedPosition)
        return;
    m_savedPosition = m_position;
    m_library.post([item = m_item, seconds = m_position](Tables& tables) { tables.states.setPosition(item, seconds); });
}

} // namespace latchkey::media
