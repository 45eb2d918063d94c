#include "app/gui/Window.h"
#include "tests/sandbox/HomeServer.h"
#include "tests/support/Keyring.h"
#include "tests/ui/Desk.h"

#include <QGuiApplication>
#include <QQuickItem>
#include <QQuickWindow>
#include <QTemporaryDir>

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
        home.post(u"Author %1"_s.arg(number % 300), u"<p>%1. %2</p>"_s.arg(number).arg(prose),
                  {{"media_attachments", number % 10 == 0 ? QJsonArray{picture} : QJsonArray()}});
    }
}

Task<> scroll(gui::Window& window, sandbox::HomeServer& home)
{
    using namespace std::chrono_literals;
    const auto loggedIn = co_await window.services().account.logInWithToken(home.site.url(), Secret(home.token));
    if (!loggedIn)
        qFatal("%s", qPrintable(loggedIn.error().message));
    window.model().selection()->goTo(gui::Selection::TimelinePage);
    QQuickItem* list = nullptr;
    for (int row = 0; row < postCount; row += 4) {
        // The window asks for older posts when it rests near the end.
        while (window.model().timeline()->posts()->rowCount() <= row)
            co_await delay(20ms);
        for (QQuickItem* item : test::visibleItems(list ? list : window.quickWindow()->contentItem()))
            list = item->objectName() == u"timeline" ? item : list;
        QMetaObject::invokeMethod(list, "positionViewAtIndex", Q_ARG(int, row), Q_ARG(int, 0));
        co_await delay(20ms);
        home.site.forgetRequests();
        if ((row + 4) % 1000 == 0)
            std::printf("resident_mb_after_%d_posts %.0f\n", row + 4, residentMegabytes());
    }
    QCoreApplication::exit();
}

} // namespace

// Scrolls the real window through a home timeline, and prints the resident memory on the way.
int main(int argc, char** argv)
{
    gui::prepareProcess();
    const QGuiApplication application(argc, argv);
    const test::Keyring keyring;
    sandbox::HomeServer home;
    fill(home);
    const QTemporaryDir folder;
    const Clock clock;
    const auto library = library::Library::open(folder.path(), clock);
    if (!library)
        return 1;
    gui::Window window(**library, clock);
    const Task<> scrolling = scroll(window, home);
    return QGuiApplication::exec();
}
