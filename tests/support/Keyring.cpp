#include "tests/support/Keyring.h"

#include "tests/support/Programs.h"

#include <QTest>

namespace latchkey::test {

namespace {

Run askSecretService(const QString& path, const QStringList& call)
{
    return runProgram("dbus-send",
                      QStringList{"--session", "--print-reply", "--dest=org.freedesktop.secrets", path} + call);
}

} // namespace

void Keyring::start()
{
    requirePrivateSession();
    stop();
    auto environment = QProcessEnvironment::systemEnvironment();
    environment.insert("XDG_DATA_HOME", m_home.path());
    m_daemon.setProcessEnvironment(environment);
    m_daemon.start("gnome-keyring-daemon", {"--foreground", "--unlock", "--components=secrets"});
    m_daemon.write("test");
    m_daemon.closeWriteChannel();
    // It unlocks before it answers. Asking for a property as a client's first call can crash it.
    const auto isOpen = [] {
        return askSecretService("/org/freedesktop/secrets",
                                {"org.freedesktop.Secret.Service.ReadAlias", "string:default"})
            .output.contains("/collection/login");
    };
    if (!QTest::qWaitFor(isOpen, 20'000))
        qFatal("gnome-keyring did not start: %s", m_daemon.readAllStandardError().constData());
}

void Keyring::stop()
{
    m_daemon.terminate();
    m_daemon.waitForFinished();
}

void Keyring::lock()
{
    askSecretService("/org/freedesktop/secrets", {"org.freedesktop.Secret.Service.Lock",
                                                  "array:objpath:/org/freedesktop/secrets/collection/login"});
}

qsizetype Keyring::count() const
{
    // One call, since `secret-tool` lists nothing at all if an entry goes while it reads.
    const QStringList search{"org.freedesktop.Secret.Service.SearchItems", "dict:string:string:server,Latchkey"};
    Run found = askSecretService("/org/freedesktop/secrets", search);
    // The daemon now and then refuses a client that it has not registered yet.
    if (found.status != 0)
        found = askSecretService("/org/freedesktop/secrets", search);
    return found.output.count("object path");
}

QString Keyring::contents() const
{
    return QString::fromUtf8(runProgram("secret-tool", {"search", "--all", "server", "Latchkey"}).output);
}

} // namespace latchkey::test
