#pragma once

#include "core/base/Secret.h"

#include <QDBusAbstractAdaptor>
#include <QStringList>

namespace latchkey::media {
class Player;
}

namespace latchkey::library {
class Library;
}

namespace latchkey::gui {

class ImageStore;

/// Puts the player on the session bus, for media keys and the desktop's own controls.
class Mpris : public QObject {
    Q_OBJECT

public:
    Mpris(library::Library& library, media::Player& player, ImageStore& images);
    ~Mpris() override;

signals:
    void raiseRequested();
    void openRequested(const latchkey::Secret& address);

private:
    QString m_service;
};

/// The interface that describes the application. Its names are those of the MPRIS specification.
class MprisRoot : public QDBusAbstractAdaptor {
    Q_OBJECT
    Q_CLASSINFO("D-Bus Interface", "org.mpris.MediaPlayer2")
    Q_PROPERTY(bool CanQuit READ yes CONSTANT)
    Q_PROPERTY(bool CanRaise READ yes CONSTANT)
    Q_PROPERTY(bool HasTrackList READ no CONSTANT)
    Q_PROPERTY(QString Identity READ identity CONSTANT)
    Q_PROPERTY(QString DesktopEntry READ desktopEntry CONSTANT)
    Q_PROPERTY(QStringList SupportedUriSchemes READ schemes CONSTANT)
    Q_PROPERTY(QStringList SupportedMimeTypes READ types CONSTANT)

public:
    explicit MprisRoot(Mpris* owner) : QDBusAbstractAdaptor(owner), m_owner(owner) {}

public slots:
    void Raise() { emit m_owner->raiseRequested(); }
    void Quit();

private:
    bool yes() const { return true; }
    bool no() const { return false; }
    QStringList schemes() const { return {"file", "http", "https"}; }
    QStringList types() const
    {
        return {"audio/aac", "audio/flac", "audio/mp4",  "audio/mpeg",
                "audio/ogg", "video/mp4",  "video/webm", "application/vnd.apple.mpegurl"};
    }
    QString identity() const;
    QString desktopEntry() const;

    Mpris* m_owner;
};

} // namespace latchkey::gui
