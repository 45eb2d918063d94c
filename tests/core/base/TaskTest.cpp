#include "core/base/Gate.h"
#include "core/base/Scope.h"
#include "core/base/Worker.h"
#include "tests/support/Suite.h"

using namespace latchkey;
using namespace latchkey::test;

namespace {

Task<int> doubled(Completion<int> input)
{
    co_return 2 * co_await input.wait();
}

Task<> record(Completion<int> input, std::shared_ptr<QList<int>> log)
{
    log->append(co_await doubled(input));
}

Task<> pass(Gate& gate, int number, QList<int>& log, Completion<> leave)
{
    const Gate::Permit permit = co_await gate.enter();
    log.append(number);
    co_await leave.wait();
}

} // namespace

class TaskTest : public QObject {
    Q_OBJECT

private slots:
    void resumesWithTheValue()
    {
        const Completion<int> input;
        const auto log = std::make_shared<QList<int>>();
        const Task<> task = record(input, log);
        QVERIFY(task.isRunning());
        input.resolve(21);
        QCOMPARE(*log, QList{42});
        QVERIFY(!task.isRunning());
    }

    void endsWithItsOwner()
    {
        const Completion<int> input;
        const auto log = std::make_shared<QList<int>>();
        Scope scope;
        scope.start(record(input, log));
        scope.cancel();
        QCOMPARE(log.use_count(), 1);
        input.resolve(21);
        QVERIFY(log->isEmpty());
    }

    void workRunsOnAnotherThread()
    {
        QThreadPool pool;
        QVERIFY(await(runOn(pool, [] { return QThread::currentThread(); })) != QThread::currentThread());
    }

    void gateAdmitsInOrderAndSkipsThoseWhoLeft()
    {
        Gate gate(1);
        QList<int> log;
        const Completion<> firstLeaves;
        const Task<> first = pass(gate, 1, log, firstLeaves);
        Task<> second = pass(gate, 2, log, {});
        const Task<> third = pass(gate, 3, log, {});
        QCOMPARE(log, QList{1});
        second = {};
        firstLeaves.resolve();
        QTRY_COMPARE(log, (QList{1, 3}));
    }
};

LATCHKEY_TEST(TaskTest)
#include "TaskTest.moc"
