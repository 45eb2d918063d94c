#pragma once

#include "core/base/Completion.h"
#include "core/secrets/Secrets.h"

#include <QQmlEngine>

namespace latchkey::gui {

/// Explains a locked or absent keychain in the middle of a login, and asks what to do.
class KeychainPrompt : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    /// Empty while there is nothing to ask.
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)

public:
    explicit KeychainPrompt(secrets::Secrets& secrets) : m_secrets(secrets) {}

    /// Runs `step` until the keychain is no longer what stops it, or the user gives up.
    template <typename Step>
    std::invoke_result_t<Step&> insist(Step step)
    {
        for (;;) {
            auto result = co_await step();
            if (!result.failedWith(Cause::KeychainLocked))
                co_return result;
            const bool goesOn = co_await ask(result.error().message);
            if (!goesOn)
                co_return result;
        }
    }

    Q_INVOKABLE void tryAgain() { m_answer.resolve(true); }
    Q_INVOKABLE void useUntilClosed();
    Q_INVOKABLE void cancel() { m_answer.resolve(false); }

signals:
    void changed();

private:
    Task<bool> ask(QString problem);

    secrets::Secrets& m_secrets;
    QString m_problem;
    Gate m_turn;
    Completion<bool> m_answer;
};

} // namespace latchkey::gui
