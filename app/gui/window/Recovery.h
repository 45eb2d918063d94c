#pragma once

#include "core/library/Backups.h"

#include <QQmlEngine>

namespace latchkey::gui {

/// Why Latchkey cannot start, and the ways on if that is a damaged library.
class Recovery : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(QString message MEMBER m_message NOTIFY changed)
    Q_PROPERTY(bool damaged MEMBER m_isDamaged CONSTANT)
    Q_PROPERTY(bool hasBackup READ hasBackup CONSTANT)

public:
    Recovery(const QDir& dataFolder, const Error& error)
        : m_backups(dataFolder), m_message(error.message), m_isDamaged(error.cause == Cause::Damaged)
    {}

    bool hasBackup() const { return m_isDamaged && m_backups.latest().isValid(); }
    bool hasSucceeded() const { return m_hasSucceeded; }

    Q_INVOKABLE void restore() { take(m_backups.restore()); }
    Q_INVOKABLE void startEmpty() { take(m_backups.startEmpty()); }

signals:
    void changed();
    void succeeded();

private:
    template <typename T>
    void take(const Result<T>& result)
    {
        m_hasSucceeded = bool(result);
        if (result) {
            emit succeeded();
        } else {
            m_message = result.error().message;
            emit changed();
        }
    }

    library::Backups m_backups;
    QString m_message;
    bool m_isDamaged;
    bool m_hasSucceeded = false;
};

} // namespace latchkey::gui
