#pragma once

#include "core/base/Result.h"
#include "core/base/Task.h"
#include "core/base/Tr.h"

#include <QTest>
#include <QTimer>

#include <memory>

namespace latchkey::test {

using SuiteFactory = std::unique_ptr<QObject> (*)();

bool registerSuite(const char* name, SuiteFactory factory);

/// Runs the suite that the first argument names, or all of them. Other arguments go to Qt Test.
int runSuites(QStringList arguments);

/// Runs the event loop until the task has finished.
template <typename T>
T await(Task<T> task)
{
    // `QTest::qWaitFor` would sleep after every event, and a task takes many.
    QTimer limit;
    limit.callOnTimeout([] { qFatal("A task did not finish"); });
    limit.start(60'000);
    while (task.isRunning()) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
    return task.take();
}

/// The value of a step that the test is not about.
template <typename T>
T must(Result<T> result)
{
    if (!result)
        qFatal("%s", qPrintable(result.error().message));
    return std::move(*result);
}

/// The message of a failure, or an empty string.
template <typename T>
QString errorOf(const Result<T>& result)
{
    return result ? QString() : result.error().message;
}

} // namespace latchkey::test

#define LATCHKEY_TEST(Class)                                                                                           \
    [[maybe_unused]] static const bool registered##Class =                                                             \
        latchkey::test::registerSuite(#Class, [] { return std::unique_ptr<QObject>(new (Class)); });

/// Fails the test with the error's message unless the result holds a value.
#define VERIFY_OK(result)                                                                                              \
    do {                                                                                                               \
        const auto& checked = (result);                                                                                \
        QVERIFY2(checked, qPrintable(latchkey::test::errorOf(checked)));                                               \
    } while (false)

/// Waits for a condition, patiently enough for a busy machine.
#define EVENTUALLY(condition) QVERIFY2(QTest::qWaitFor([&] { return bool(condition); }, 30'000), #condition)

#define VERIFY_CONTAINS(text, part)                                                                                    \
    do {                                                                                                               \
        const QString& whole = QString(text);                                                                          \
        QVERIFY2(whole.contains(part), qPrintable(whole));                                                             \
    } while (false)
