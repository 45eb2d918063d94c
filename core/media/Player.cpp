#include "core/media/Player.h"

#include "core/base/Tr.h"
#include "core/media/Versions.h"

namespace latchkey::media {

using library::ItemId;
using library::Tables;

namespace {

/// A crash loses at most this much of the place, in seconds.
constexpr double saveInterval = 2;

/// How long before the end the next episode is opened, in seconds.
constexpr double lead = 30;

} // namespace

Player::Player(library::Library& library, Episodes& episodes, Screen* screen)
    : m_library(library), m_episodes(episodes), m_engine(screen)
{
    m_queue = library.read([](const Tables& tables) { return tables.queue.all(); });
    select(library.setting(library::settings::playedItem).toLongLong());

    connect(&m_engine, &Engine::positionChanged, this, &Player::takePosition);
    connect(&m_engine, &Engine::durationChanged, this, &Player::takeDuration);
    connect(&m_engine, &Engine::chaptersFound, this, [this](const QList<feed::Chapter>& chapters) {
        m_scope.start(m_episodes.storeChapters(m_item, chapters, m_tape ? m_tape->beginning() : QByteArray()));
    });
    connect(&m_engine, &Engine::tracksFound, this, [this](Engine::Track video, Engine::Track sound) {
        m_video = video;
        m_sound = sound;
        applySettings();
    });
    connect(&m_engine, &Engine::ended, this, &Player::finish);
    connect(&m_engine, &Engine::movedOn, this, &Player::moveOn);
    connect(&m_engine, &Engine::failed, this, &Player::fail);
    connect(&m_engine, &Engine::waitingChanged, this, [this](bool waiting) {
        m_waiting = waiting;
        emit stateChanged();
    });
    connect(&m_mixer, &Mixer::changed, this, &Player::stateChanged);
    connect(&library, &library::Library::changed, this, &Player::followLibrary);
}

Player::~Player()
{
    savePosition();
}

void Player::play(ItemId item)
{
    m_wasChosen = true;
    m_undecodable.remove(item);
    goOnTo(item);
}

void Player::goOnTo(ItemId item)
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
    emit momentChosen();
}

void Player::resume()
{
    if (m_item == 0 || m_playing)
        return;
    rewindAfterRest();
    m_playing = true;
    m_finished = false;
    m_engine.setPaused(false);
    if (!m_tape && !m_loading.isRunning())
        m_loading = load();
    emit stateChanged();
}

void Player::rewindAfterRest()
{
    constexpr qint64 longPause = 5 * 60;
    constexpr qint64 day = 24 * 3600;
    const qint64 rest = m_restingSince.secsTo(m_episodes.clock().now());
    if (rest >= longPause && m_position > 0 && m_library.setting(library::settings::rewinds) != u"0")
        seek(m_position - (rest < day ? 5 : 15));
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
    const qsizetype place = m_queue.indexOf(m_item);
    for (qsizetype step = 1; step <= m_queue.size(); ++step) {
        const ItemId following = m_queue[(place + step) % m_queue.size()];
        if (following != m_item && !m_undecodable.contains(following))
            return following;
    }
    return 0;
}

void Player::pause()
{
    if (std::exchange(m_playing, false))
        m_restingSince = m_episodes.clock().now();
    m_engine.setPaused(true);
    savePosition();
    // It goes on from the present.
    if (isLive())
        unload();
    emit stateChanged();
}

void Player::seek(double seconds)
{
    if (isLive())
        return;
    m_restingSince = {};
    m_position = std::max(0.0, m_duration > 0 ? std::min(seconds, m_duration) : seconds);
    if (m_tape && m_tape->listedDuration())
        reload();
    else if (m_tape)
        m_engine.seek(m_position);
    m_finished = false;
    savePosition();
    emit positionChanged();
    emit sought();
}

void Player::skipTo(double seconds)
{
    const bool ends = m_duration > 0 && seconds >= m_duration;
    emit skipped((ends ? m_duration : seconds) - m_position);
    if (!ends)
        return seek(seconds);
    if (!m_lineUp.isReady())
        return finish();
    m_engine.skipToLinedUp();
    moveOn();
}

void Player::setShowsPicture(bool shows)
{
    using Picture = library::FeedPreferences::Picture;
    if (!shows && m_sound != Engine::Track::Present)
        return;
    const Picture picture = shows ? Picture::Shown : Picture::Hidden;
    m_library.postToFeed(m_feed, [picture](library::FeedRecord& feed) { feed.preferences["picture"] = int(picture); });
    m_form.tallest = shows ? m_episodes.tallestPicture() : 0;
    const qsizetype version = chooseVersion(m_versions, picture, m_form.tallest);
    if (m_tape && version == m_form.version && m_tape->listedDuration())
        reload();
    setVersion(version);
    applySettings();
}

void Player::setVersion(qsizetype version)
{
    if (std::exchange(m_form.version, version) != version && (m_tape || m_loading.isRunning()))
        reload();
    emit stateChanged();
}

bool Player::offersPicture() const
{
    if (m_sound != Engine::Track::Present)
        return false;
    const auto isOtherVideo = [this](const feed::Rendition& each) {
        return each.file.mayBeVideo() && !each.isOtherContent &&
               (!m_tape || &each != &m_versions.at(std::min(m_form.version, m_versions.size() - 1)));
    };
    return m_video == Engine::Track::Present || (m_tape && m_tape->stream && m_tape->stream->source().offersVideo()) ||
           std::ranges::any_of(m_versions, isOtherVideo);
}

void Player::setStopsAtEnd(bool stops)
{
    m_stopsAtEnd = stops;
    lookAhead();
}

void Player::applySettings()
{
    const bool mayHavePicture = m_video != Engine::Track::None || m_versions.value(m_form.version).file.mayBeVideo();
    m_engine.setShowsPicture(m_form.tallest > 0 && mayHavePicture);
    m_mixer.apply({isLive(), showsPicture()});
}

void Player::followLibrary(const library::Changes& changes)
{
    if (changes.queue || changes.everything || (!changes.itemLists.isEmpty() && !m_queue.isEmpty())) {
        m_queue = m_library.read([](const Tables& tables) { return tables.queue.all(); });
        lookAhead();
        emit stateChanged();
    }
    if (changes.feeds.contains(m_feed))
        m_show = m_library.feed(m_feed).value_or(library::FeedRecord()).chosen();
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
    const auto record = m_library.itemWithText(item);
    m_item = record ? item : 0;
    m_position = m_savedPosition = record ? record->state.position : 0;
    m_duration = record ? record->duration.value_or(0) : 0;
    m_mayUseRanges = true;
    m_feed = record ? record->feedId : 0;
    const library::FeedRecord show = m_library.feed(m_feed).value_or(library::FeedRecord());
    m_show = show.chosen();
    m_versions = versionsOf(record.value_or(library::ItemRecord()), show.podcast.language);
    m_form = m_episodes.usualForm(m_versions, m_show);
    m_video = Engine::Track::None;
    m_sound = Engine::Track::Present;
    const auto movedAt = m_library.read([item](const Tables& tables) { return tables.marks.of(item).position.stamp; });
    m_restingSince = QDateTime::fromMSecsSinceEpoch(movedAt);
    m_mixer.setShow(m_feed);
    applySettings();
    emit itemChanged();
    emit positionChanged();
}

Task<> Player::load()
{
    m_waiting = true;
    const double start = startOf(m_position, m_duration, m_show);
    if (start != m_position) {
        emit skipped(start);
        m_position = m_savedPosition = start;
    }
    Tapes tapes(m_library, m_episodes);
    const Task<Result<std::unique_ptr<Source>>> opening = tapes.sourceOf(m_item, m_form);
    const auto started = co_await m_engine.start();
    if (!started)
        co_return fail(started.error());
    applySettings();
    auto source = co_await opening;
    if (!source)
        co_return fail(source.error());
    adopt(tapes.windTo(m_item, std::move(*source), m_position, m_mayUseRanges));
    m_engine.setPaused(!m_playing);
    m_engine.load(m_tape->input, m_position - m_tape->origin);
}

void Player::adopt(Tape tape)
{
    m_tape = std::move(tape);
    if (m_position != m_tape->position)
        m_position = m_savedPosition = m_tape->position;
    m_duration = isLive() ? 0 : m_duration;
    // Queued, since recovering destroys the stream that reports.
    if (m_tape->stream)
        connect(m_tape->stream.get(), &Stream::failed, this, &Player::recoverStream, Qt::QueuedConnection);
    QMetaObject::invokeMethod(this, &Player::recoverStream, Qt::QueuedConnection);
    takeDuration(0);
    applySettings();
}

void Player::unload()
{
    if (isLive())
        m_position = m_savedPosition;
    m_engine.stop();
    m_tape.reset();
    lookAhead();
}

void Player::lookAhead()
{
    const bool isNear = m_engine.isOpen() && m_duration > 0 && m_position + m_show.outroSeconds + lead > m_duration;
    m_lineUp.want(isNear && !m_stopsAtEnd ? next() : 0);
}

void Player::moveOn()
{
    auto [item, tape] = m_lineUp.take();
    m_position = 0;
    savePosition();
    markPlayed();
    m_wasChosen = false;
    m_tape.reset();
    describe(item);
    m_library.setSetting(library::settings::playedItem, QString::number(m_item));
    adopt(std::move(tape));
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
    // It may be a film without sound.
    if (error.cause == Cause::BadInput && m_form.tallest == 0 && m_versions.value(m_form.version).file.mayBeVideo()) {
        m_form.tallest = m_episodes.tallestPicture();
        QMetaObject::invokeMethod(this, &Player::reload, Qt::QueuedConnection);
        return;
    }
    const bool wasPlaying = m_playing;
    unload();
    pause();
    m_episodes.noteFailure(m_item, error);
    const bool isUndecodable = error.cause == Cause::BadInput;
    if (isUndecodable)
        m_undecodable.insert(m_item);
    if (!isUndecodable || !wasPlaying || !m_queue.contains(m_item) || m_stopsAtEnd || next() == 0) {
        emit failed(error);
        return;
    }
    emit failed({error.cause,
                 Tr::tr("%1: %2").arg(m_library.item(m_item).value_or(library::ItemRecord()).title, error.message)});
    m_wasChosen = false;
    // Later, since this may be a step of the task that loads.
    QMetaObject::invokeMethod(
        this, [this, following = next()] { goOnTo(following); }, Qt::QueuedConnection);
}

void Player::recoverStream()
{
    if (!m_tape || !m_tape->stream || !m_tape->stream->failure())
        return;
    const Error error = *m_tape->stream->failure();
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
    m_wasChosen = false;
    if (following != 0)
        goOnTo(following);
}

void Player::takePosition(double seconds)
{
    seconds += m_tape ? m_tape->origin : 0;
    const double end = m_duration - m_show.outroSeconds;
    if (m_playing && m_show.outroSeconds > 0 && end > m_show.introSeconds && seconds >= end && m_position < end)
        return skipTo(m_duration);
    // libmpv reports many times a second, which is more than any display needs.
    if (std::abs(seconds - m_position) < 0.2)
        return;
    if (m_playing && seconds > m_position)
        emit advanced(seconds - m_position);
    m_position = std::max(0.0, seconds);
    if (std::abs(m_position - m_savedPosition) >= saveInterval)
        savePosition();
    emit positionChanged();
    lookAhead();
}

void Player::takeDuration(double seconds)
{
    if (!m_tape || isLive())
        return;
    const std::optional<double> listed = m_tape->listedDuration();
    seconds = listed.value_or(seconds);
    // Without a size, libmpv only knows how much it has read so far.
    const bool isGuess = m_tape->stream && !listed && !m_tape->stream->spool()->size();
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
    if (m_item == 0 || m_position == m_savedPosition || isLive())
        return;
    m_savedPosition = m_position;
    m_library.post([item = m_item, seconds = m_position](Tables& tables) { tables.states.setPosition(item, seconds); });
}

} // namespace latchkey::media
