#include "app/gui/Window.h"
#include "app/gui/listening/video/VideoSurface.h"
#include "app/gui/reading/article/ArticleView.h"
#include "core/refresh/IncomingItems.h"
#include "tests/bench/Frames.h"

#include <QElapsedTimer>
#include <QGuiApplication>
#include <QQuickWindow>

using namespace latchkey;
using namespace std::chrono_literals;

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

/// The milliseconds until a frame has been drawn with the selected list in it.
Task<double> listDrawn(gui::Window& window, std::function<void()> select)
{
    QElapsedTimer taken;
    taken.start();
    const Completion<> drawn;
    const QObject context;
    const gui::ItemListModel* items = window.model().items();
    QObject::connect(
        window.quickWindow(), &QQuickWindow::frameSwapped, &context,
        [&] {
            if (!items->isLoading() && items->rowCount() > 0)
                drawn.resolve();
        },
        Qt::DirectConnection);
    // The same rows as before would draw no frame.
    QObject::connect(items, &gui::ItemListModel::stateChanged, &context, [&] { window.quickWindow()->update(); });
    select();
    co_await drawn.wait();
    const double milliseconds = double(taken.nsecsElapsed()) / 1e6;
    co_await delay(0ms);
    co_return milliseconds;
}

double medianOf(QList<double> values)
{
    std::sort(values.begin(), values.end());
    return values.at(values.size() / 2);
}

Task<> measureLists(gui::Window& window)
{
    gui::Selection& selection = *window.model().selection();
    const auto openFeed = [&] { selection.showFeed(1); };
    QList<double> openings;
    QList<double> searches;
    // Two words from each of five titles, typed letter by letter.
    for (library::ItemId item = 1; item <= 5; ++item) {
        openings.append(co_await listDrawn(window, openFeed));
        const QString words = window.services().library.item(item)->title.section(u' ', 1, 2);
        for (qsizetype length = 1; length <= words.size(); ++length) {
            co_await delay(150ms);
            const auto type = [&] { window.model().search()->setText(words.left(length)); };
            searches.append(co_await listDrawn(window, type));
        }
        co_await delay(500ms);
    }
    std::printf("open_ms %f\nsearch_ms %f\nworst_search_ms %f\n", medianOf(openings), medianOf(searches),
                *std::max_element(searches.begin(), searches.end()));
}

Task<> measureRefresh(gui::Window& window)
{
    window.model().selection()->showList({library::ItemFilter::Kind::Unread});
    // Every feed is then fetched and parsed again, and its newest ten items are stored anew.
    const auto forget = [](library::Tables& tables) {
        for (library::FeedRecord feed : tables.feeds.all()) {
            feed.validators = {};
            tables.feeds.update(feed);
            for (const library::ItemId id : tables.lists.matching({.feedId = feed.id}, 10)) {
                const library::ItemRecord item = *tables.items.findWithText(id);
                tables.items.update(id, secrets::Concealer().clear(library::IncomingItem{item, refresh::keysOf(item)}),
                                    false);
            }
        }
    };
    std::ignore = co_await window.services().library.write(forget);
    co_await delay(3s);
    const StallMeter meter;
    std::ignore = co_await window.services().refresher.refreshAll();
    std::printf("longest_stall_ms %lld\n", meter.longestMilliseconds());
}

QList<QQuickItem*> itemsIn(QQuickItem* item, const char* className)
{
    QList<QQuickItem*> found;
    if (item->inherits(className) && item->isVisible())
        found.append(item);
    for (QQuickItem* child : item->childItems())
        found += itemsIn(child, className);
    return found;
}

/// The longest that any of the steps took to reach the screen.
Task<> printWorstFrame(gui::Window& window, int frames, std::function<void()> step)
{
    qint64 worst = 0;
    for (int frame = 0; frame < frames; ++frame) {
        QElapsedTimer taken;
        taken.start();
        step();
        co_await bench::frameDrawn(*window.quickWindow());
        worst = std::max(worst, taken.elapsed());
    }
    std::printf("worst_frame_ms %lld\n", worst);
}

QQuickItem* sidebarOf(gui::Window& window)
{
    const QList<QQuickItem*> lists = itemsIn(window.quickWindow()->contentItem(), "QQuickListView");
    return *std::ranges::find_if(
        lists, [&](QQuickItem* list) { return list->property("model").value<QObject*>() == window.model().sidebar(); });
}

void scroll(QQuickItem* list, double pixels)
{
    list->setProperty("contentY", list->property("contentY").toDouble() + pixels);
}

bool hasAllArtwork(QQuickItem* list)
{
    constexpr int loading = 2;
    return std::ranges::none_of(itemsIn(list, "QQuickImage"),
                                [](QQuickItem* image) { return image->property("status").toInt() == loading; });
}

/// Scrolls through the sidebar at three rows a frame, and then waits until every cover has been fetched.
Task<> measureCovers(gui::Window& window)
{
    QQuickItem* sidebar = sidebarOf(window);
    co_await delay(1s);
    const auto step = [&] { scroll(sidebar, 100); };
    co_await printWorstFrame(window, int((sidebar->property("contentHeight").toDouble() - sidebar->height()) / 100),
                             step);
    for (bool isAtTop = false; !isAtTop; scroll(sidebar, -sidebar->height() / 2)) {
        isAtTop = sidebar->property("atYBeginning").toBool();
        do
            co_await delay(20ms);
        while (!hasAllArtwork(sidebar));
    }
}

/// Jumps through the sidebar a screenful at a time, and times each until its covers are drawn.
Task<> measurePages(gui::Window& window)
{
    QQuickItem* sidebar = sidebarOf(window);
    QList<double> times;
    while (!sidebar->property("atYEnd").toBool()) {
        co_await delay(500ms);
        QElapsedTimer taken;
        taken.start();
        scroll(sidebar, sidebar->height());
        do
            co_await delay(1ms);
        while (!hasAllArtwork(sidebar));
        co_await bench::frameDrawn(*window.quickWindow());
        times.append(double(taken.elapsed()));
    }
    std::printf("artwork_ms %f\nworst_artwork_ms %f\n", medianOf(times), std::ranges::max(times));
}

/// The list's last article is a huge one.
Task<> measureReading(gui::Window& window)
{
    const auto openFeed = [&] { window.model().selection()->showFeed(1); };
    co_await listDrawn(window, openFeed);
    gui::ItemListModel& items = *window.model().items();
    items.select(0);
    co_await delay(2s);
    const StallMeter meter;
    items.select(items.rowCount() - 1);
    co_await delay(2s);
    std::printf("opening_stall_ms %lld\n", meter.longestMilliseconds());
    auto* view = qobject_cast<gui::ArticleView*>(
        itemsIn(window.quickWindow()->contentItem(), gui::ArticleView::staticMetaObject.className()).first());
    const auto step = [&] { emit view->scrollRequested(120); };
    co_await printWorstFrame(window, 600, step);
}

Task<> measureVideo(gui::Window& window)
{
    window.quickWindow()->resize(1600, 900);
    window.model().player()->toggle(1);
    co_await delay(4s);
    const auto* surface = qobject_cast<gui::VideoSurface*>(
        itemsIn(window.quickWindow()->contentItem(), gui::VideoSurface::staticMetaObject.className()).first());
    const qint64 before = surface->shownFrames();
    QElapsedTimer taken;
    taken.start();
    co_await delay(20s);
    std::printf("frames %lld\nseconds %f\n", surface->shownFrames() - before, double(taken.elapsed()) / 1000);
}

/// Standard input has the address, the user and the password.
Task<> measureAccount(gui::Window& window)
{
    co_await delay(1s);
    const QStringList login = QTextStream(stdin).readAll().split(u'\n');
    const auto logIn = [&] { window.model().account()->logIn(login.value(0), login.value(1), login.value(2)); };
    const double taken = co_await listDrawn(window, logIn);
    std::printf("readable_ms %f\n", taken);
}

Task<> measure(gui::Window& window, QStringList arguments)
{
    // These two may begin with an empty list.
    if (arguments.value(2) == u"account" || arguments.value(2) == u"read") {
        const Task<> measuring = arguments.value(2) == u"read" ? measureReading(window) : measureAccount(window);
        co_await measuring;
        co_return QCoreApplication::exit();
    }
    const auto nothing = [] {};
    co_await listDrawn(window, nothing);
    const auto sinceLaunch =
        std::chrono::steady_clock::now().time_since_epoch() - std::chrono::nanoseconds(arguments.value(3).toLongLong());
    std::printf("usable_s %f\n", std::chrono::duration<double>(sinceLaunch).count());
    if (arguments.value(2) == u"use") {
        // The window's own first refresh has to be over.
        do
            co_await delay(1s);
        while (window.services().refresher.pending() > 0);
        co_await measureLists(window);
        co_await measureRefresh(window);
    }
    if (arguments.value(2) == u"covers")
        co_await measureCovers(window);
    if (arguments.value(2) == u"video")
        co_await measureVideo(window);
    if (arguments.value(2) == u"pages")
        co_await measurePages(window);
    QCoreApplication::exit();
}

} // namespace

// Measures the real window, and prints a line for each figure. The arguments are a data folder, `start`, `use`,
// `read`, `covers`, `pages`, `video` or `account`, and the monotonic clock's nanoseconds at the launch.
int main(int argc, char** argv)
{
    gui::prepareProcess();
    const QGuiApplication application(argc, argv);
    gui::adoptLanguage();
    const Clock clock;
    const auto library = library::Library::open(QCoreApplication::arguments().value(1), clock);
    if (!library)
        return 1;
    gui::Window window(**library, clock);
    const Task<> measuring = measure(window, QCoreApplication::arguments());
    return QGuiApplication::exec();
}
