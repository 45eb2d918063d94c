#include "core/secrets/SecretService.h"

#include "core/base/Completion.h"
#include "core/base/Tr.h"

#include <QDBusConnection>
#include <QDBusPendingCallWatcher>
#include <QDBusPendingReply>

namespace latchkey::secrets {

Task<KeychainState> secretServiceState()
{
    const QDBusConnection bus = QDBusConnection::sessionBus();
    if (!bus.isConnected())
        co_return KeychainState::Absent;
    auto question =
        QDBusMessage::createMethodCall(u"org.freedesktop.secrets"_s, u"/org/freedesktop/secrets/aliases/default"_s,
                                       u"org.freedesktop.DBus.Properties"_s, u"Get"_s);
    question << u"org.freedesktop.Secret.Collection"_s << u"Locked"_s;

    const Completion<> answered;
    const QDBusPendingCallWatcher call(bus.asyncCall(question));
    QObject::connect(
        &call, &QDBusPendingCallWatcher::finished, QCoreApplication::instance(), [answered] { answered.resolve(); },
        Qt::QueuedConnection);
    co_await answered.wait();

    const QDBusPendingReply<QDBusVariant> reply = call;
    if (reply.isError())
        co_return KeychainState::Absent;
    co_return reply.value().variant().toBool() ? KeychainState::Locked : KeychainState::Open;
}

} // namespace latchkey::secrets
