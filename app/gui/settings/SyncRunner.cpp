#include "app/gui/settings/SyncRunner.h"

#include "core/base/Completion.h"
#include "core/base/Tr.h"

#include <QLocale>

namespace latchkey::gui {

SyncRunner::SyncRunner(library::Library& library, library::Channel channel, Pace pace) : m_library(library)
{
    for (const auto& [timer, interval] : {std::pair(&m_quiet, pace.quiet), std::pair(&m_longest, pace.longest)}) {
        timer->setSingleShot(true);
        timer->setInterval(interval);
        connect(timer, &QTimer::timeout, this, &SyncRunner::syncNow);
    }
    connect(&library, &library::Library::changed, this, [this, channel](const library::Changes& changes) {
        if (changes.wallet || changes.everything)
            emit changed();
        if (changes.unsent.testFlag(channel) || changes.everything)
            syncSoon();
    });
}

QString SyncRunner::statusText() const
{
    const sync::Status last = status();
    const auto when = [](const QDateTime& time) {
        return QLocale().toString(time.toLocalTime(), QLocale::ShortFormat);
    };
    if (!last.workedAt.isValid())
        return Tr::tr("Not synced yet.");
    QString text = Tr::tr("Last synced at %1.").arg(when(last.workedAt));
    if (last.movedAt.isValid())
        text += u' ' + Tr::tr("Last changes, at %1: %L2 received, %L3 sent.")
                           .arg(when(last.movedAt))
                           .arg(last.received)
                           .arg(last.sent);
    return text;
}

QString SyncRunner::errorText() const
{
    if (!m_setUpError.isEmpty() || !isSetUp())
        return m_setUpError;
    const sync::Status last = status();
    return last.failure.isEmpty() ? last.warnings.join(u'\n') : last.failure;
}

void SyncRunner::syncSoon()
{
    if (!m_quiet.isActive() && !isSetUp())
        return;
    m_quiet.start();
    if (!m_longest.isActive())
        m_longest.start();
}

void SyncRunner::breakOff()
{
    m_running = {};
    m_isRunning = m_runsAgain = false;
}

void SyncRunner::syncNow()
{
    m_quiet.stop();
    m_longest.stop();
    m_runsAgain = m_isRunning;
    if (!m_isRunning && isSetUp())
        m_running = run();
}

Task<> SyncRunner::run()
{
    m_isRunning = true;
    m_setUpError.clear();
    emit changed();
    do {
        // The outcome is kept in the library.
        std::ignore = co_await runOnce();
    } while (std::exchange(m_runsAgain, false));
    m_isRunning = false;
    emit changed();
}

Task<> SyncRunner::flush()
{
    if (!isSetUp())
        co_return;
    // Writes run in order, so those that were under way have been announced after this one.
    const auto nothing = [](library::Tables&) {};
    std::ignore = co_await m_library.write(nothing);
    if (m_quiet.isActive())
        syncNow();
    while (m_isRunning)
        co_await delay(std::chrono::milliseconds(20));
}

Task<> SyncRunner::setUpBy(Task<Result<>> step)
{
    m_isSettingUp = true;
    m_setUpError.clear();
    emit changed();
    const Result<> done = co_await step;
    m_isSettingUp = false;
    if (!done && !done.failedWith(Cause::Cancelled))
        m_setUpError = done.error().message;
    emit changed();
    if (done)
        syncNow();
}

} // namespace latchkey::gui
