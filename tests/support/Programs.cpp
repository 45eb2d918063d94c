#include "tests/support/Programs.h"

#include <QProcess>
#include <QTest>

namespace latchkey::test {

Run runProgram(const QString& program, const QStringList& arguments, const QByteArray& input)
{
    QProcess process;
    process.start(program, arguments);
    if (!process.waitForStarted())
        qFatal("Cannot start %s", qPrintable(program));
    process.write(input);
    process.closeWriteChannel();
    if (!QTest::qWaitFor([&] { return process.state() == QProcess::NotRunning; }, 120'000))
        qFatal("%s did not finish", qPrintable(program));
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1, process.readAllStandardOutput(),
            QString::fromUtf8(process.readAllStandardError())};
}

void requirePrivateSession()
{
    if (!qEnvironmentVariableIsSet("LATCHKEY_PRIVATE_SESSION"))
        qFatal("Run this through ctest, or through tests/support/private-session");
}

bool hasOnlyLoopback()
{
    return qgetenv("LATCHKEY_NETWORK") == "loopback";
}

} // namespace latchkey::test
