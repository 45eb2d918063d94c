#include "app/gui/Window.h"
#include "tests/bench/Frames.h"
#include "tests/sandbox/HomeServer.h"
#include "tests/support/Keyring.h"
#include "tests/ui/Desk.h"

#include <QElapsedTimer>
#include <QGuiApplication>
#include <QQuickItem>
#include <QQuickWindow>
#include <QSemaphore>
#include <QTemporaryDir>
#include <QThread>

#include <cstdio>
#include <unistd.h>

using namespace latchkey;
using namespace Qt::StringLiterals;

namespace {

constexpr int postCount = 5000;

double residentMegabytes()
{
    QFile status(u"/proc/self/statm"_s);
    const double pages = status.open(QIODevice::ReadOnly) ? status.readAll().split(' ').value(1).toDouble() : 0;
    return pages * double(sysconf(_SC_PAGESIZE)) / 1e6;
}

void fill(sandbox::HomeServer& home)
{
    const QString prose = u"The tide came in a little later than the tables said. "_s.repeated(4);
    for (int number = 0; number < postCount; ++number) {
        const QJsonObject picture{{"type", "image"}, {"url", home.site.url(u"/avatars/picture%1"_s.arg(number))}};
        const QString uri = u"https://%1%2.example/%3"_s.arg(number % 25 == 0 ? u"publisher"_s : u"server"_s)
                                .arg(number / 25)
                                .arg(number);
        home.post(u"Author %1"_s.arg(number % 300), u"<p>%1. %2</p>"_s.arg(number).arg(prose),
                  {{"uri", uri}, {"media_attachments", number % 10 == 0 ? QJsonArray{picture} : QJsonArray()}});
    }
}

/// Every twenty-fifth post is from one of these.
void addMemberships(library::Tables& tables)
{
    for (int number = 0; number < 200; ++number) {
        library::FeedRecord feed = *tables.feeds.find(tables.feeds.insert(number + 1));
        feed.title = feed.url = u"https://publisher%1.example"_s.arg(number);
        feed.gone = true;
        feed.membership.declared = {{"provider", feed.url}};
        feed.membership.discovery = {{"activitypub", QJsonObject{{"federates_gated_content", false}}}};
        tables.feeds.update(feed);
    }
}

/// Serves on a thread of its own, since a real server's work is not the window's.
class Home : public QThread {
public:
    Home()
    {
        start();
        m_isReady.acquire();
    }

    ~Home() override
    {
        quit();
        wait();
    }

    QString address;
    QString token;

private:
    void run() override
    {
        sandbox::HomeServer home;
        fill(home);
        home.site.intercept([&home](const sandbox::Request&, const sandbox::Reply& reply) {
            home.site.forgetRequests();
            return reply;
        });
        address = home.site.url();
        token = home.token;
        m_isReady.release();
        exec();
    }

    QSemaphore m_isReady;
};

Task<> scroll(gui::Window& window, const Home& home)
{
    using namespace std::chrono_literals;
    std::ignore = co_await window.services().library.write(&addMemberships);
    const auto loggedIn = co_await window.services().account.logInWithToken(home.address, Secret(home.token));
    if (!loggedIn)
        qFatal("%s", qPrintable(loggedIn.error().message));
    window.model().selection()->goTo(gui::Selection::TimelinePage);
    QQuickItem* list = nullptr;
    while (!list) {
        co_await delay(500ms);
        for (QQuickItem* item : test::visibleItems(window.quickWindow()->contentItem()))
            list = item->objectName() == u"timeline" ? item : list;
    }
    QList<qint64> frames;
    while (window.model().timeline()->posts()->rowCount() < postCount || !list->property("atYEnd").toBool()) {
        // The window asks for older posts when it is near the end.
        while (list->property("atYEnd").toBool() && window.model().timeline()->posts()->rowCount() < postCount)
            co_await delay(20ms);
        QElapsedTimer taken;
        taken.start();
        list->setProperty("contentY", list->property("contentY").toDouble() + 120);
        co_await bench::frameDrawn(*window.quickWindow());
        frames.append(taken.elapsed());
    }
    std::sort(frames.begin(), frames.end());
    std::printf("median_frame_ms %lld\nworst_frame_ms %lld\nframes_over_32_ms %lld of %lld\nresident_mb %.0f\n",
                frames.at(frames.size() / 2), frames.last(),
                qint64(std::ranges::count_if(frames, [](qint64 frame) { return frame > 32; })), frames.size(),
                residentMegabytes());
    QCoreApplication::exit();
}

} // namespace

// Scrolls the real window through a home timeline, and prints its frame times and its memory.
int main(int argc, char** argv)
{
    gui::prepareProcess();
    const QGuiApplication application(argc, argv);
    const test::Keyring keyring;
    const Home home;
    const QTemporaryDir folder;
    const Clock clock;
    const auto library = library::Library::open(folder.path(), clock);
    if (!library)
        return 1;
    gui::Window window(**library, clock);
    const Task<> scrolling = scroll(window, home);
    return QGuiApplication::exec();
}
