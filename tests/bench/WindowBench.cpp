#include "app/gui/Window.h"
#include "core/base/Tr.h"

#include <QElapsedTimer>
#include <QGuiApplication>
#include <QQuickWindow>

#include <cstdio>

using namespace latchkey;

namespace {

/// The longest time for which the main thread could not take an event.
class StallMeter {
public:
    StallMeter()
    {
        m_tick.setTimerType(Qt::PreciseTimer);
        QObject::connect(&m_tick, &QTimer::timeout, [this] { m_longest = std::max(m_longest, m_since.restart()); });
        m_since.start();
        m_tick.start(1);
    }
    qint64 longestMilliseconds() const { return m_longest; }

private:
    QTimer m_tick;
    QElapsedTimer m_since;
    qint64 m_longest = 0;
};

Task<> measure(gui::Window& window)
{
    app::Services& services = window.services();
    // The window's own first refresh has to be over.
    do
        co_await delay(std::chrono::seconds(1));
    while (services.refresher.pending() > 0);

    services.library.post([](library::Tables& tables) {
        for (library::FeedRecord feed : tables.feeds.all()) {
            feed.validators = {};
            tables.feeds.update(feed);
        }
    });
    co_await delay(std::chrono::seconds(1));
    const StallMeter meter;
    const auto outcomes = co_await services.refresher.refreshAll();
    std::printf("refreshed_feeds %lld\nlongest_stall_ms %lld\n", qint64(outcomes.size()), meter.longestMilliseconds());
    std::printf("listed_rows %d\nloaded_rows %lld\n", window.model().items()->rowCount(),
                qint64(window.model().items()->loadedRows()));
    // The export that is measured next needs a state for every episode.
    const auto markAll = [](library::Tables& tables) {
        tables.states.setRead(tables.lists.matching({library::ItemFilter::Kind::Unread}), true);
    };
    std::ignore = co_await services.library.write(markAll);
    QCoreApplication::exit();
}

} // namespace

// Measures the real window on the library in the given folder, and prints a line for each figure.
int main(int argc, char** argv)
{
    gui::prepareProcess();
    const QGuiApplication application(argc, argv);
    const Clock clock;
    const auto library = library::Library::open(QCoreApplication::arguments().value(1), clock);
    if (!library)
        return 1;
    gui::Window window(**library, clock);
    const Task<> measuring = measure(window);
    return QGuiApplication::exec();
}
