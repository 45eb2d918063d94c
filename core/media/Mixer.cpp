#include "core/media/Mixer.h"

namespace latchkey::media {

namespace {

constexpr library::Setting volumeSetting{"player/volume", "1"};

} // namespace

Mixer::Mixer(library::Library& library, Engine& engine)
    : m_library(library), m_engine(engine), m_volume(library.setting(volumeSetting).toDouble())
{
    connect(&library, &library::Library::changed, this, [this](const library::Changes& changes) {
        if (changes.touches(library::settings::speed) || changes.touches(library::settings::skipsSilence) ||
            changes.touches(library::settings::levelsVolume) || changes.feeds.contains(m_feed))
            readPreferences();
    });
}

void Mixer::setShow(library::FeedId feed)
{
    m_feed = feed;
    readPreferences();
}

void Mixer::readPreferences()
{
    m_ownSpeed = m_library.feed(m_feed).value_or(library::FeedRecord()).chosen().speed;
    m_usualSpeed = m_library.setting(library::settings::speed).toDouble();
    m_filters = {m_library.setting(library::settings::skipsSilence).toInt() != 0,
                 m_library.setting(library::settings::levelsVolume).toInt() != 0};
    apply(m_limits);
}

void Mixer::apply(Limits limits)
{
    m_limits = limits;
    m_engine.setSpeed(limits.isLive ? 1 : speed());
    m_engine.setFilters({skipsSilence() && !limits.isLive, m_filters.levelsVolume});
    m_engine.setVolume(m_volume * m_fade);
    m_engine.setOutput(m_output);
    emit changed();
}

void Mixer::setSpeed(double speed)
{
    speed = std::clamp(speed, slowest, fastest);
    if (hasOwnSpeed()) {
        storeOwnSpeed(speed);
    } else {
        m_usualSpeed = speed;
        m_library.setSetting(library::settings::speed, QString::number(speed));
    }
    apply(m_limits);
}

void Mixer::setHasOwnSpeed(bool has)
{
    storeOwnSpeed(has ? speed() : 0);
}

void Mixer::storeOwnSpeed(double speed)
{
    m_ownSpeed = speed;
    m_library.postToFeed(m_feed, [speed](library::FeedRecord& feed) { feed.preferences["speed"] = speed; });
}

void Mixer::setVolume(double fraction)
{
    m_volume = std::clamp(fraction, 0.0, 1.0);
    m_engine.setVolume(m_volume * m_fade);
    m_library.setSetting(volumeSetting, QString::number(m_volume));
    emit changed();
}

void Mixer::setFade(double fraction)
{
    if (std::exchange(m_fade, fraction) != fraction)
        m_engine.setVolume(m_volume * m_fade);
}

void Mixer::setOutput(const QString& device)
{
    m_output = device;
    m_engine.setOutput(device);
}

} // namespace latchkey::media
