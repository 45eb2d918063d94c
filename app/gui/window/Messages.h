#pragma once

#include "core/base/Result.h"

#include <QQmlEngine>
#include <QTimer>

namespace latchkey::gui {

/// The passing message at the foot of the window, with at most one thing to do about it.
class Messages : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(QString text MEMBER m_text NOTIFY changed)
    Q_PROPERTY(bool isError MEMBER m_isError NOTIFY changed)
    Q_PROPERTY(bool canUndo READ canUndo NOTIFY changed)

public:
    static constexpr std::chrono::seconds lifetime{10};

    Messages();

    void show(const QString& text, std::function<void()> undo = {});
    void showError(const Error& error);
    /// Shows the error, if there is one.
    void report(const Result<>& result);

    const QString& text() const { return m_text; }
    bool canUndo() const { return bool(m_undo); }
    Q_INVOKABLE void undo();
    Q_INVOKABLE void dismiss() { show({}); }

signals:
    void changed();

private:
    void present(const QString& text, bool isError, std::function<void()> undo);

    QString m_text;
    bool m_isError = false;
    std::function<void()> m_undo;
    QTimer m_expiry;
};

} // namespace latchkey::gui
