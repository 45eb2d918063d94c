#pragma once

#include "core/media/SleepTimer.h"

#include <QQmlEngine>

namespace latchkey::gui {

/// The sleep timer's button.
class SleepView : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    /// Empty while it is off.
    Q_PROPERTY(QString remaining READ remaining NOTIFY changed)

public:
    SleepView(media::Player& player, const Clock& clock);

    QString remaining() const;
    Q_INVOKABLE void start(int minutes) { m_timer.start(std::chrono::minutes(minutes)); }
    Q_INVOKABLE void waitForEnd() { m_timer.waitForEnd(); }
    Q_INVOKABLE void cancel() { m_timer.cancel(); }

signals:
    void changed();

private:
    media::SleepTimer m_timer;
};

} // namespace latchkey::gui
