#pragma once

#include "core/base/Completion.h"
#include "core/base/Scope.h"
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

    Q_PROPERTY(bool hasVault READ hasVault NOTIFY changed)
    Q_PROPERTY(bool busy MEMBER m_busy NOTIFY changed)
    Q_PROPERTY(QString error MEMBER m_error NOTIFY changed)

public:
    /// Asks at once for the passphrase of a vault.
    explicit KeychainPrompt(secrets::Secrets& secrets);

    bool hasVault() const { return m_secrets.vault().exists(); }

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
    /// Makes one if there is none.
    Q_INVOKABLE void openVault(const QString& passphrase);
    Q_INVOKABLE void cancel() { m_answer.resolve(false); }

signals:
    void changed();
    void vaultOpened();

private:
    Task<bool> ask(QString problem);
    Task<> open(Secret passphrase);

    secrets::Secrets& m_secrets;
    QString m_problem;
    Gate m_turn;
    QString m_error;
    bool m_busy = false;
    Completion<bool> m_answer;
    Scope m_scope;
};

} // namespace latchkey::gui
