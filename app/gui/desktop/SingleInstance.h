#pragma once

#include "core/base/FileLock.h"
#include "core/base/Secret.h"

#include <QDir>
#include <QLocalServer>

namespace latchkey::gui {

/// One window per data folder: a later start hands its address to the first.
class SingleInstance : public QObject {
    Q_OBJECT

public:
    explicit SingleInstance(const QDir& dataFolder);

    bool isFirst() const { return m_isFirst; }
    bool handOver(const Secret& address) const;

signals:
    /// The address is empty if the later start had none.
    void handedOver(const latchkey::Secret& address);

private:
    void receive();

    FileLock m_lock;
    bool m_isFirst = m_lock.tryLock();
    QString m_socketName;
    QLocalServer m_server;
};

} // namespace latchkey::gui
