#include "core/media/Player.h"

#include "core/base/Tr.h"

namespace latchkey::media {

using library::ItemId;
using library::Tables;

namespace {

/// A crash loses at most this much of the place, in seconds.
constexpr double saveInterval = 2;

constexpr library::Setting volumeSetting{"player/volume", "1"};

/// How long before the end the next episode is opened, in seconds.
constexpr double lead = 30;

double startOf(double position, double duration, const library::FeedPreferences& show)
{
    return position == 0 && (duration == 0 || show.introSeconds + show.outroSeconds < duration) ? show.introSeconds
                                                                                                : position;
}

} // namespace

Player::Player(library::Library& library, Episodes& episodes) : m_library(library), m_episodes(episodes)
{
    m_volume = library.setting(volumeSetting).toDouble();
    m_queue = library.read([](const Tables& tables) { return tables.queue.all(); });
    select(library.setting(library::settings::playedItem).toLongLong());

    connect(&m_engine, &Engine::positionChanged, this, &Player::takePosition);
    connect(&m_engine, &Engine::durationChanged, this, &Player::takeDuration);
    connect(&m_engine, &Engine::chaptersFound, this, [this](const QList<feed::Chapter>& chapters) {
        m_scope.start(m_episodes.storeChapters(m_item, chapters));
    });
    connect(&m_engine, &Engine::ended, this, &Player::finish);
    connect(&m_engine, &Engine::movedOn, this, &Player::moveOn);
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
        m_library.setSetting(library::settings::playedItem, QString::number(m_item));
    }
    resume();
}

void Player::playFrom(ItemId item, double seconds)
{
    play(item);
    seek(seconds);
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
    const ItemId following = m_queue.value(m_queue.indexOf(m_item) + 1, m_queue.value(0));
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
    if (m_stream && m_stream->source().duration())
        reload();
    else if (m_loaded)
        m_engine.seek(m_position);
    m_finished = false;
    savePosition();
    emit positionChanged();
    emit sought();
}

void Player::setSpeed(double speed)
{
    speed = std::clamp(speed, slowest, fastest);
    if (hasOwnSpeed()) {
        storeOwnSpeed(speed);
    } else {
        m_usualSpeed = speed;
        m_library.setSetting(library::settings::speed, QString::number(speed));
    }
    m_engine.setSpeed(speed);
    emit stateChanged();
}

void Player::setStopsAtEnd(bool stops)
{
    m_stopsAtEnd = stops;
    lookAhead();
}

void Player::setHasOwnSpeed(bool has)
{
    storeOwnSpeed(has ? speed() : 0);
}

void Player::storeOwnSpeed(double speed)
{
    m_show.speed = speed;
    m_library.postToFeed(m_feed, [speed](library::FeedRecord& feed) { feed.preferences["speed"] = speed; });
}

void Player::readPreferences()
{
    const auto record = m_library.feed(m_feed);
    m_show = record ? record->chosen() : library::FeedPreferences();
    m_usualSpeed = m_library.setting(library::settings::speed).toDouble();
    m_filters = {m_library.setting(library::settings::skipsSilence).toInt() != 0,
                 m_library.setting(library::settings::levelsVolume).toInt() != 0};
    m_engine.setSpeed(speed());
    m_engine.setFilters(m_filters);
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
    if (changes.queue || changes.everything || (!changes.itemLists.isEmpty() && !m_queue.isEmpty())) {
        m_queue = m_library.read([](const Tables& tables) { return tables.queue.all(); });
        lookAhead();
        emit stateChanged();
    }
    if (changes.touches(library::settings::speed) || changes.touches(library::settings::skipsSilence) ||
        changes.touches(library::settings::levelsVolume) || changes.feeds.contains(m_feed))
        readPreferences();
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
    m_playing = false;
    describe(item);
}

void Player::describe(ItemId item)
{
    const auto record = m_library.item(item);
    m_item = record ? item : 0;
    m_position = m_savedPosition = record ? record->state.position : 0;
    m_duration = record ? record->duration.value_or(0) : 0;
    m_mayUseRanges = true;
    m_feed = record ? record->feedId : 0;
    readPreferences();
    emit itemChanged();
    emit positionChanged();
}

Task<> Player::load()
{
    m_waiting = true;
    m_origin = 0;
    if (const double start = startOf(m_position, m_duration, m_show); start != m_position)
        m_position = m_savedPosition = start;
    const Task<Result<std::unique_ptr<Source>>> opening = sourceOf(m_item);
    const auto started = co_await m_engine.start();
    if (!started)
        co_return fail(started.error());
    auto source = co_await opening;
    if (!source)
        co_return fail(source.error());
    Opened opened = openAt(m_item, std::move(*source), m_position, m_mayUseRanges);
    m_stream = std::move(opened.stream);
    m_origin = opened.origin;
    takeDuration(0);
    m_engine.setSpeed(speed());
    m_engine.setFilters(m_filters);
    m_engine.setVolume(m_volume * m_fade);
    m_engine.setPaused(!m_playing);
    m_engine.load(opened.input, m_position - m_origin);
    m_loaded = true;
}

Task<Result<std::unique_ptr<Source>>> Player::sourceOf(ItemId item)
{
    if (const auto record = m_library.item(item); record && !m_episodes.localFile(*record).isEmpty())
        co_return nullptr;
    co_return co_await m_episodes.open(item);
}

Player::Opened Player::openAt(ItemId item, std::unique_ptr<Source> source, double position, bool mayUseRanges)
{
    if (!source)
        return {m_episodes.localFile(m_library.item(item).value_or(library::ItemRecord())), nullptr, position};
    const double origin = source->startNear(position);
    auto stream = std::make_unique<Stream>(std::move(source), m_library.folder().path(), mayUseRanges);
    const auto recover = [this, failing = stream.get()](const Error& error) {
        if (failing == m_stream.get())
            return recoverStream(error);
        m_engine.dropLinedUp();
        m_linedUp.reset();
    };
    // Queued, since recovering destroys the stream that reports.
    connect(stream.get(), &Stream::failed, stream.get(), recover, Qt::QueuedConnection);
    return {stream->spool(), std::move(stream), position, origin};
}

void Player::unload()
{
    m_engine.stop();
    m_stream.reset();
    m_loaded = false;
    lookAhead();
}

void Player::lookAhead()
{
    const bool isNear = m_engine.isOpen() && m_duration > 0 && m_position + m_show.outroSeconds + lead > m_duration;
    const ItemId wanted = isNear && !m_stopsAtEnd ? next() : 0;
    if (std::exchange(m_ahead, wanted) == wanted)
        return;
    m_engine.dropLinedUp();
    m_linedUp.reset();
    m_liningUp = wanted == 0 ? Task<>() : lineUp(wanted);
}

Task<> Player::lineUp(ItemId item)
{
    // If this fails, it is tried again in its turn, and the failure is shown then.
    const auto record = m_library.item(item).value_or(library::ItemRecord());
    const auto show = m_library.feed(record.feedId).value_or(library::FeedRecord()).chosen();
    const double position = startOf(record.state.position, record.duration.value_or(0), show);
    auto source = co_await sourceOf(item);
    if (!source)
        co_return;
    m_linedUp = openAt(item, std::move(*source), position, true);
    m_engine.lineUp(m_linedUp->input, position - m_linedUp->origin);
}

void Player::moveOn()
{
    Opened opened = std::move(*std::exchange(m_linedUp, std::nullopt));
    m_position = 0;
    savePosition();
    markPlayed();
    m_stream = std::move(opened.stream);
    m_origin = opened.origin;
    describe(std::exchange(m_ahead, 0));
    m_position = m_savedPosition = opened.position;
    m_library.setSetting(library::settings::playedItem, QString::number(m_item));
    takeDuration(0);
}

void Player::markPlayed()
{
    m_library.post([item = m_item](Tables& tables) {
        tables.states.setRead({item}, true);
        tables.queue.remove(item);
    });
    emit finished();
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
    reload();
}

void Player::reload()
{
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
    markPlayed();
    if (following != 0)
        play(following);
}

void Player::takePosition(double seconds)
{
    seconds += m_origin;
    const double end = m_duration - m_show.outroSeconds;
    if (m_playing && m_show.outroSeconds > 0 && end > m_show.introSeconds && seconds >= end && m_position < end) {
        if (!m_linedUp)
            return finish();
        m_engine.skipToLinedUp();
        return moveOn();
    }
    // libmpv reports many times a second, which is more than any display needs.
    if (std::abs(seconds - m_position) < 0.2)
        return;
    m_position = std::max(0.0, seconds);
    if (std::abs(m_position - m_savedPosition) >= saveInterval)
        savePosition();
    emit positionChanged();
    lookAhead();
}

void Player::takeDuration(double seconds)
{
    const std::optional<double> listed = m_stream ? m_stream->source().duration() : std::nullopt;
    seconds = listed.value_or(seconds);
    // Without a size, libmpv only knows how much it has read so far.
    const bool isGuess = m_stream && !listed && !m_stream->spool()->size();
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
