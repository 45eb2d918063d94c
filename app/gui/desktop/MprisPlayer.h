#pragma once

#include "app/gui/desktop/Mpris.h"
#include "core/media/Player.h"

#include <QDBusAbstractAdaptor>
#include <QDBusObjectPath>

namespace latchkey::gui {

class ImageStore;

/// The interface that controls playback. Any program of the user's can read it, so it names no address.
class MprisPlayer : public QDBusAbstractAdaptor {
    Q_OBJECT
    Q_CLASSINFO("D-Bus Interface", "org.mpris.MediaPlayer2.Player")
    Q_PROPERTY(QString PlaybackStatus READ status)
    Q_PROPERTY(double Rate READ rate WRITE setRate)
    Q_PROPERTY(double MinimumRate READ minimumRate CONSTANT)
    Q_PROPERTY(double MaximumRate READ maximumRate CONSTANT)
    Q_PROPERTY(double Volume READ volume WRITE setVolume)
    Q_PROPERTY(QVariantMap Metadata READ metadata)
    Q_PROPERTY(qlonglong Position READ position)
    Q_PROPERTY(bool CanGoNext READ hasNext)
    Q_PROPERTY(bool CanGoPrevious READ hasItem)
    Q_PROPERTY(bool CanPlay READ canPlay)
    Q_PROPERTY(bool CanPause READ canPlay)
    Q_PROPERTY(bool CanSeek READ canSeek)
    Q_PROPERTY(bool CanControl READ canControl CONSTANT)

public:
    static inline const QString objectPath = QStringLiteral("/org/mpris/MediaPlayer2");

    MprisPlayer(Mpris* owner, library::Library& library, media::Player& player, ImageStore& images);

public slots:
    void Play() { m_player.carryOn(); }
    void Pause() { m_player.pause(); }
    void PlayPause() { m_player.isPlaying() ? Pause() : Play(); }
    /// Keeps the place, which matters more in an episode than in a song.
    void Stop() { Pause(); }
    void Next() { m_player.playNext(); }
    void Previous() { m_player.seek(0); }
    void OpenUri(const QString& uri) { emit m_owner->openRequested(Secret(uri)); }
    void Seek(qlonglong offset);
    void SetPosition(const QDBusObjectPath& track, qlonglong microseconds);

signals:
    void Seeked(qlonglong microseconds);

private:
    QString status() const;
    double rate() const { return m_player.mixer().speed(); }
    void setRate(double rate) { rate > 0 ? m_player.mixer().setSpeed(rate) : m_player.pause(); }
    double minimumRate() const { return media::Mixer::slowest; }
    double maximumRate() const { return media::Mixer::fastest; }
    double volume() const { return m_player.mixer().volume(); }
    void setVolume(double fraction) { m_player.mixer().setVolume(fraction); }
    QVariantMap metadata() const;
    qlonglong position() const;
    bool hasNext() const { return m_player.next() != 0; }
    bool hasItem() const { return m_player.item() != 0; }
    bool canPlay() const { return hasItem() || hasNext(); }
    bool canSeek() const { return hasItem() && !m_player.isLive(); }
    bool canControl() const { return true; }

    QDBusObjectPath trackPath() const;
    Task<> describeItem();
    void announceChanges();

    Mpris* m_owner;
    library::Library& m_library;
    media::Player& m_player;
    ImageStore& m_images;
    QVariantMap m_description;
    QVariantMap m_announced;
    Task<> m_describing;
};

} // namespace latchkey::gui
