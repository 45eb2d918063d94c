#include "app/gui/desktop/SingleInstance.h"

#include "core/base/Tr.h"
#include "core/crypto/Bytes.h"

#include <QLocalSocket>
#include <QStandardPaths>
#include <QThread>

namespace latchkey::gui {

SingleInstance::SingleInstance(const QDir& dataFolder) : m_lock(dataFolder.filePath(u"window.lock"_s))
{
    // A socket's path is too limited in length to lie in the data folder.
    const QByteArray folderId = crypto::sha256(dataFolder.canonicalPath().toUtf8()).left(8).toHex();
    m_socketName = QStandardPaths::writableLocation(QStandardPaths::RuntimeLocation) + u"/latchkey-"_s +
                   QString::fromLatin1(folderId);
    if (!m_isFirst)
        return;
    QLocalServer::removeServer(m_socketName);
    m_server.listen(m_socketName);
    connect(&m_server, &QLocalServer::newConnection, this, &SingleInstance::receive);
}

bool SingleInstance::handOver(const Secret& address) const
{
    // The first may have the lock and not be listening yet.
    for (int attempt = 0; attempt < 50; ++attempt) {
        QLocalSocket socket;
        socket.connectToServer(m_socketName);
        if (socket.waitForConnected()) {
            socket.write(address.reveal().toUtf8().toBase64() + '\n');
            return socket.waitForBytesWritten();
        }
        QThread::msleep(100);
    }
    std::fprintf(stderr, "latchkey: %s\n",
                 qUtf8Printable(Tr::tr("Latchkey is running with this library, but does not answer.")));
    return false;
}

void SingleInstance::receive()
{
    while (QLocalSocket* socket = m_server.nextPendingConnection()) {
        connect(socket, &QLocalSocket::readyRead, this, [this, socket] {
            if (socket->canReadLine())
                emit handedOver(Secret(QString::fromUtf8(QByteArray::fromBase64(socket->readLine()))));
        });
        connect(socket, &QLocalSocket::disconnected, socket, &QObject::deleteLater);
    }
}

} // namespace latchkey::gui
