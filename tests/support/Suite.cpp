#include "tests/support/Suite.h"

namespace latchkey::test {

namespace {

QMap<QString, SuiteFactory>& suites()
{
    static QMap<QString, SuiteFactory> registered;
    return registered;
}

} // namespace

bool registerSuite(const char* name, SuiteFactory factory)
{
    suites().insert(QString::fromLatin1(name), factory);
    return true;
}

int runSuites(QStringList arguments)
{
    const QStringList names =
        suites().contains(arguments.value(1)) ? QStringList{arguments.takeAt(1)} : suites().keys();
    int failures = 0;
    for (const QString& name : names) {
        const auto suite = suites().value(name)();
        if (suite->metaObject()->methodCount() == QObject::staticMetaObject.methodCount())
            qFatal("%s has no slots, so it tests nothing", qPrintable(name));
        failures += QTest::qExec(suite.get(), arguments);
    }
    return failures == 0 ? 0 : 1;
}

} // namespace latchkey::test
