#pragma once

#include "core/sync/Report.h"

#include <QQmlEngine>
#include <QTimer>

namespace latchkey::gui {

/// Runs one kind of sync soon after a change, and says how it has fared.
class SyncRunner : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(bool isSetUp READ isSetUp NOTIFY changed)
    Q_PROPERTY(bool busy READ isBusy NOTIFY changed)
    Q_PROPERTY(QString status READ statusText NOTIFY changed)
    Q_PROPERTY(QString error READ errorText NOTIFY changed)

public:
    /// A run follows a change once there has been none for `quiet`, or at the latest after `longest`.
    struct Pace {
        std::chrono::seconds quiet;
        std::chrono::seconds longest;
    };

    SyncRunner(library::Library& library, library::Channel channel, Pace pace);

    virtual bool isSetUp() const = 0;
    bool isBusy() const { return m_isRunning || m_isSettingUp; }
    QString statusText() const;
    QString errorText() const;

    Q_INVOKABLE void syncNow();
    /// Sends at once what would be sent soon, and ends when that is done.
    Task<> flush();

signals:
    void changed();

protected:
    virtual sync::Status status() const = 0;
    virtual Task<Result<sync::Report>> runOnce() = 0;

    /// Shows that `step` is under way and then its failure, or else syncs.
    Task<> setUpBy(Task<Result<>> step);
    void syncSoon();
    void breakOff();

private:
    Task<> run();

    library::Library& m_library;
    QTimer m_quiet;
    QTimer m_longest;
    bool m_isRunning = false;
    bool m_runsAgain = false;
    bool m_isSettingUp = false;
    QString m_setUpError;
    Task<> m_running;
};

} // namespace latchkey::gui
