#pragma once

#include <QObject>
#include <QQmlEngine>

#include <functional>

namespace latchkey::gui {

/// Asks before a step that cannot be undone, or for a line of text.
class Question : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(bool active READ isActive NOTIFY changed)
    Q_PROPERTY(QString title MEMBER m_title NOTIFY changed)
    Q_PROPERTY(QString text MEMBER m_text NOTIFY changed)
    Q_PROPERTY(QString action MEMBER m_action NOTIFY changed)

    Q_PROPERTY(bool asksText MEMBER m_asksText NOTIFY changed)
    Q_PROPERTY(QString reply MEMBER m_reply NOTIFY changed)

public:
    bool isActive() const { return bool(m_step); }

    void ask(const QString& title, const QString& text, const QString& action, std::function<void()> step)
    {
        m_title = title;
        m_text = text;
        m_action = action;
        m_step = std::move(step);
        emit changed();
    }
    void askFor(const QString& title, const QString& text, const QString& action, const QString& suggestion,
                const std::function<void(const QString&)>& step)
    {
        m_asksText = true;
        m_reply = suggestion;
        ask(title, text, action, [this, step] { step(m_reply); });
    }

    Q_INVOKABLE void answer(bool agrees)
    {
        m_asksText = false;
        const auto step = std::exchange(m_step, {});
        emit changed();
        if (agrees && step)
            step();
    }

signals:
    void changed();

private:
    QString m_title;
    QString m_text;
    QString m_action;
    QString m_reply;
    bool m_asksText = false;
    std::function<void()> m_step;
};

} // namespace latchkey::gui
