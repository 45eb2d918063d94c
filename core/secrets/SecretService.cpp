#include "core/secrets/SecretService.h"

#include "core/base/Completion.h"
#include "core/base/Tr.h"

#include <QDBusConnection>
#include <QDBusMetaType>
#include <QDBusPendingCallWatcher>
#include <QDBusVariant>

namespace latchkey::secrets {

namespace {

QDBusMessage serviceCall(const QString& method)
{
    return QDBusMessage::createMethodCall(u"org.freedesktop.secrets"_s, u"/org/freedesktop/secrets"_s,
                                          u"org.freedesktop.Secret.Service"_s, method);
}

/// Empty if there is no answer.
Task<QVariantList> answerTo(QDBusMessage question)
{
    const Completion<> answered;
    const QDBusPendingCallWatcher call(QDBusConnection::sessionBus().asyncCall(question));
    QObject::connect(
        &call, &QDBusPendingCallWatcher::finished, QCoreApplication::instance(), [answered] { answered.resolve(); },
        Qt::QueuedConnection);
    co_await answered.wait();
    co_return call.isError() ? QVariantList() : call.reply().arguments();
}

/// The first value of the answer, which is not valid if there is none.
Task<QVariant> ask(QDBusMessage question)
{
    const QVariantList answer = co_await answerTo(question);
    co_return answer.value(0);
}

Task<KeychainState> walletState(QString daemon)
{
    const auto method = [&](const QString& name) {
        return QDBusMessage::createMethodCall(u"org.kde."_s + daemon, u"/modules/"_s + daemon, u"org.kde.KWallet"_s,
                                              name);
    };
    const QVariant wallet = co_await ask(method(u"networkWallet"_s));
    if (!wallet.isValid())
        co_return KeychainState::Absent;
    const QVariant isOpen = co_await ask(method(u"isOpen"_s) << wallet);
    co_return isOpen.toBool() ? KeychainState::Open : KeychainState::Locked;
}

} // namespace

Task<KeychainState> secretServiceState()
{
    if (!QDBusConnection::sessionBus().isConnected())
        co_return KeychainState::Absent;
    // On Plasma, QtKeychain speaks to KWallet directly, whose Secret Service may be off or another program's.
    if (qEnvironmentVariable("XDG_CURRENT_DESKTOP") == u"KDE") {
        const KeychainState wallet = co_await walletState(u"kwalletd"_s + qEnvironmentVariable("KDE_SESSION_VERSION"));
        if (wallet != KeychainState::Absent)
            co_return wallet;
    }
    // Asking for a property as a client's first call can crash GNOME Keyring.
    const auto greeting = serviceCall(u"ReadAlias"_s) << u"default"_s;
    if (const QVariant collection = co_await ask(greeting); !collection.isValid())
        co_return KeychainState::Absent;
    auto question =
        QDBusMessage::createMethodCall(u"org.freedesktop.secrets"_s, u"/org/freedesktop/secrets/aliases/default"_s,
                                       u"org.freedesktop.DBus.Properties"_s, u"Get"_s);
    question << u"org.freedesktop.Secret.Collection"_s << u"Locked"_s;
    if (const QVariant isLocked = co_await ask(question); isLocked.isValid())
        co_return isLocked.value<QDBusVariant>().variant().toBool() ? KeychainState::Locked : KeychainState::Open;
    co_return KeychainState::Absent;
}

Task<bool> secretServiceHolds(QString service, QString key)
{
    using Attributes = QMap<QString, QString>;
    qDBusRegisterMetaType<Attributes>();
    const Attributes wanted{{u"server"_s, service}, {u"user"_s, key}};
    const auto search = serviceCall(u"SearchItems"_s) << QVariant::fromValue(wanted);
    const QVariantList unlockedAndLocked = co_await answerTo(search);
    co_return std::ranges::any_of(
        unlockedAndLocked, [](const QVariant& items) { return !qdbus_cast<QList<QDBusObjectPath>>(items).isEmpty(); });
}

} // namespace latchkey::secrets
