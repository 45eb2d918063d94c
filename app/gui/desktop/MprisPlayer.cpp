#include "app/gui/desktop/MprisPlayer.h"

#include "app/gui/Formats.h"
#include "app/gui/images/ImageStore.h"
#include "core/base/Tr.h"
#include "core/secrets/SealedAddress.h"

#include <QDBusConnection>
#include <QDBusMessage>

namespace latchkey::gui {

namespace {

constexpr double microsecondsPerSecond = 1e6;

} // namespace

MprisPlayer::MprisPlayer(Mpris* owner, library::Library& library, media::Player& player, ImageStore& images)
    : QDBusAbstractAdaptor(owner), m_owner(owner), m_library(library), m_player(player), m_images(images)
{
    connect(&player, &media::Player::itemChanged, this, [this] { m_describing = describeItem(); });
    connect(&player, &media::Player::stateChanged, this, &MprisPlayer::announceChanges);
    connect(&player, &media::Player::durationChanged, this, &MprisPlayer::announceChanges);
    connect(&player, &media::Player::sought, this, [this] { emit Seeked(position()); });
    m_describing = describeItem();
}

void MprisPlayer::Seek(qlonglong offset)
{
    m_player.seek(m_player.position() + double(offset) / microsecondsPerSecond);
}

void MprisPlayer::SetPosition(const QDBusObjectPath& track, qlonglong microseconds)
{
    const double seconds = double(microseconds) / microsecondsPerSecond;
    if (track == trackPath() && seconds >= 0 && seconds <= m_player.duration())
        m_player.seek(seconds);
}

QString MprisPlayer::status() const
{
    if (!hasItem())
        return u"Stopped"_s;
    return m_player.isPlaying() ? u"Playing"_s : u"Paused"_s;
}

QVariantMap MprisPlayer::metadata() const
{
    QVariantMap all = m_description;
    all[u"mpris:trackid"_s] = QVariant::fromValue(trackPath());
    if (m_player.duration() > 0)
        all[u"mpris:length"_s] = qRound64(m_player.duration() * microsecondsPerSecond);
    return all;
}

qlonglong MprisPlayer::position() const
{
    return qRound64(m_player.position() * microsecondsPerSecond);
}

QDBusObjectPath MprisPlayer::trackPath() const
{
    return QDBusObjectPath(hasItem() ? u"/latchkey/episode/%1"_s.arg(m_player.item())
                                     : objectPath + u"/TrackList/NoTrack"_s);
}

Task<> MprisPlayer::describeItem()
{
    m_description.clear();
    const auto item = m_library.item(m_player.item());
    const auto feed = item ? m_library.feed(item->feedId) : std::nullopt;
    if (!feed)
        co_return;
    m_description[u"xesam:title"_s] = secrets::withoutSeals(displayTitle(*item));
    m_description[u"xesam:album"_s] = feed->title;
    m_description[u"xesam:artist"_s] = QStringList{feed->author.isEmpty() ? feed->title : feed->author};
    const QString image = item->image.isEmpty() ? feed->image : item->image;
    if (image.isEmpty())
        co_return;
    const QString file = co_await m_images.fileOf(feed->id, image);
    if (QFile::exists(file))
        m_description[u"mpris:artUrl"_s] = QUrl::fromLocalFile(file).toString(QUrl::FullyEncoded);
    announceChanges();
}

void MprisPlayer::announceChanges()
{
    QVariantMap changed;
    for (const char* name : {"PlaybackStatus", "Rate", "Volume", "Metadata", "CanGoNext", "CanGoPrevious", "CanPlay",
                             "CanPause", "CanSeek"}) {
        const QString key = QString::fromLatin1(name);
        if (const QVariant value = property(name); std::exchange(m_announced[key], value) != value)
            changed[key] = value;
    }
    if (changed.isEmpty())
        return;
    QDBusMessage message =
        QDBusMessage::createSignal(objectPath, u"org.freedesktop.DBus.Properties"_s, u"PropertiesChanged"_s);
    message << u"org.mpris.MediaPlayer2.Player"_s << changed << QStringList();
    QDBusConnection::sessionBus().send(message);
}

} // namespace latchkey::gui
