#include "core/media/engine/Engine.h"

#include "core/base/Tr.h"
#include "core/base/Worker.h"
#include "core/media/engine/MpvInstance.h"

#include <clocale>

#include <QJsonArray>

#include <QJsonDocument>

namespace latchkey::media {

Engine::Engine(Screen* screen) : m_screen(screen) {}

Engine::~Engine()
{
    if (m_isAttached)
        m_screen->detach();
}

Task<Result<>> Engine::start()
{
    if (m_mpv)
        co_return Done();
    // libmpv refuses to start under any other numeric locale. Qt formats numbers by itself.
    std::setlocale(LC_NUMERIC, "C");
    auto created = co_await runOn(m_loading, &MpvInstance::create);
    if (!created)
        co_return created.error();
    m_mpv = std::move(*created);
    m_mpv->observe("time-pos", MPV_FORMAT_DOUBLE);
    m_mpv->observe("duration", MPV_FORMAT_DOUBLE);
    m_mpv->observe("paused-for-cache", MPV_FORMAT_FLAG);
    m_mpv->observe("chapter-list", MPV_FORMAT_STRING);
    m_mpv->setWakeup([this] { QMetaObject::invokeMethod(this, &Engine::handleEvents, Qt::QueuedConnection); });
    co_return Done();
}

void Engine::load(const Input& input, double position)
{
    beginPhase(Phase::Requested);
    // libmpv turns a track off for good when it fails.
    applyPicture();
    loadFile(input, position, "replace", ++m_latestLoad);
}

void Engine::lineUp(const Input& input, double position)
{
    m_hasLinedUp = true;
    loadFile(input, position, "append-play", 0);
}

void Engine::dropLinedUp()
{
    if (std::exchange(m_hasLinedUp, false))
        command({"playlist-clear"});
}

void Engine::skipToLinedUp()
{
    beginPhase(Phase::Requested);
    command({"playlist-next"}, ++m_latestLoad);
}

void Engine::loadFile(const Input& input, double position, const QByteArray& mode, quint64 tag)
{
    if (!m_mpv)
        return;
    const auto* path = std::get_if<QString>(&input);
    command({"set", "start", position > 0 ? QByteArray::number(position, 'f', 3) : "none"});
    command({"loadfile", path ? QFile::encodeName(*path) : m_mpv->offer(std::get<1>(input)), mode}, tag);
}

void Engine::beginPhase(Phase phase)
{
    m_phase = phase;
    m_seeking = true;
    m_hasLinedUp = false;
    m_seekWhenOpen.reset();
}

void Engine::stop()
{
    beginPhase(Phase::Idle);
    command({"stop"});
}

void Engine::seek(double position)
{
    m_seeking = true;
    emit waitingChanged(true);
    if (m_phase == Phase::Open)
        command({"seek", QByteArray::number(position, 'f', 3), "absolute+exact"});
    else
        m_seekWhenOpen = position;
}

void Engine::setPaused(bool paused)
{
    command({"set", "pause", paused ? "yes" : "no"});
}

void Engine::setSpeed(double speed)
{
    command({"set", "speed", QByteArray::number(speed)});
}

void Engine::setVolume(double fraction)
{
    command({"set", "volume", QByteArray::number(100 * fraction)});
}

void Engine::setFilters(const SoundFilters& filters)
{
    if (m_mpv && std::exchange(m_filters, filters) != filters)
        command({"set", "af", filters.chain()});
}

void Engine::setOutput(const QString& device)
{
    if (m_mpv && std::exchange(m_output, device) != device)
        command({"set", "audio-device", device.isEmpty() ? "auto" : "pulse/" + device.toUtf8()});
}

void Engine::setShowsPicture(bool shows)
{
    if (!m_mpv || !m_screen || std::exchange(m_wantsPicture, shows) == shows)
        return;
    if (std::exchange(m_isAttached, true))
        return applyPicture();
    m_screen->attach(*m_mpv, [this](bool usesGl) {
        usesGl ? command({"set", "hwdec", "auto-copy-safe"}) : command({"apply-profile", "sw-fast"});
        m_isScreenReady = true;
        applyPicture();
    });
}

void Engine::applyPicture()
{
    m_wasPictureAsked = false;
    command({"set", "vid", drawsPicture() ? "auto" : "no"});
}

void Engine::command(const QList<QByteArray>& arguments, quint64 tag)
{
    if (m_mpv)
        m_mpv->command(arguments, tag);
}

void Engine::handleEvents()
{
    for (;;) {
        const mpv_event& event = m_mpv->nextEvent();
        if (event.event_id == MPV_EVENT_NONE)
            return;
        if (event.event_id == MPV_EVENT_COMMAND_REPLY && m_phase == Phase::Requested &&
            event.reply_userdata == m_latestLoad) {
            m_phase = Phase::Accepted;
        } else if (event.event_id == MPV_EVENT_START_FILE && m_phase == Phase::Accepted) {
            m_phase = Phase::Opening;
        } else if (m_phase < Phase::Opening) {
            continue;
        } else if (event.event_id == MPV_EVENT_PLAYBACK_RESTART) {
            m_phase = Phase::Open;
            m_seeking = false;
            m_wasPictureAsked = drawsPicture();
            m_mpv->ask("track-list", m_latestLoad);
            emit waitingChanged(false);
            if (const auto position = std::exchange(m_seekWhenOpen, std::nullopt))
                seek(*position);
        } else if (event.event_id == MPV_EVENT_GET_PROPERTY_REPLY && event.reply_userdata == m_latestLoad) {
            handleTracks(event);
        } else if (event.event_id == MPV_EVENT_END_FILE) {
            handleEnd(event);
        } else if (event.event_id == MPV_EVENT_PROPERTY_CHANGE) {
            handleProperty(event);
        }
    }
}

void Engine::handleEnd(const mpv_event& event)
{
    const auto& end = *static_cast<const mpv_event_end_file*>(event.data);
    if (end.reason == MPV_END_FILE_REASON_EOF && m_hasLinedUp) {
        beginPhase(Phase::Accepted);
        emit movedOn();
        return;
    }
    m_phase = Phase::Idle;
    if (end.reason == MPV_END_FILE_REASON_EOF) {
        emit ended();
        return;
    }
    stop(); // A playlist would otherwise go on to its entries.
    if (end.error == MPV_ERROR_AO_INIT_FAILED)
        emit failed({Cause::Playback, Tr::tr("No sound output could be opened.")});
    else
        emit failed({Cause::BadInput, Tr::tr("This file is not sound or video in a format that can be played.")});
}

void Engine::handleTracks(const mpv_event& event)
{
    const auto& property = *static_cast<const mpv_event_property*>(event.data);
    if (property.format != MPV_FORMAT_STRING)
        return;
    Track video = Track::None;
    Track sound = Track::None;
    for (const QJsonArray tracks = QJsonDocument::fromJson(*static_cast<char**>(property.data)).array();
         const QJsonValue track : tracks) {
        if (track["type"] == "video" && !track["albumart"].toBool() && video != Track::Present)
            video = track["selected"].toBool() || !m_wasPictureAsked ? Track::Present : Track::Broken;
        if (track["type"] == "audio" && sound != Track::Present)
            sound = track["selected"].toBool() ? Track::Present : Track::Broken;
    }
    emit tracksFound(video, sound);
}

void Engine::handleProperty(const mpv_event& event)
{
    const auto& property = *static_cast<const mpv_event_property*>(event.data);
    if (property.format == MPV_FORMAT_FLAG)
        emit waitingChanged(m_seeking || *static_cast<const int*>(property.data) != 0);
    if (property.format == MPV_FORMAT_STRING) {
        QList<feed::Chapter> chapters;
        for (const QJsonArray list = QJsonDocument::fromJson(*static_cast<char**>(property.data)).array();
             const QJsonValue entry : list)
            chapters.append({std::max(0.0, entry["time"].toDouble()), entry["title"].toString()});
        if (!chapters.isEmpty())
            emit chaptersFound(feed::tidyChapters(chapters));
    }
    if (property.format != MPV_FORMAT_DOUBLE)
        return;
    const double seconds = *static_cast<const double*>(property.data);
    if (qstrcmp(property.name, "duration") == 0)
        emit durationChanged(seconds);
    else if (!m_seeking)
        emit positionChanged(seconds);
}

} // namespace latchkey::media
