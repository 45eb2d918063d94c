#include "tests/ui/Desk.h"

#include "app/gui/reading/article/ArticleView.h"
#include "tests/support/Suite.h"
#include "tests/ui/Accessibility.h"

#include <QQmlContext>
#include <QRegularExpression>
#include <QTextDocumentFragment>

#include <QAccessible>

namespace latchkey::test {

namespace {

constexpr int patience = 15'000;

QString shownText(const QQuickItem* item)
{
    if (qobject_cast<const gui::ArticleView*>(item))
        return item->property("article").value<QObject*>()->property("text").toString();
    if (item->inherits("QQuickText") || item->inherits("QQuickTextEdit")) {
        const QString text = item->property("text").toString();
        return item->property("textFormat").toInt() == Qt::PlainText
                   ? text
                   : QTextDocumentFragment::fromHtml(text).toPlainText();
    }
    return {};
}

QQuickItem* findUnder(QQuickItem* root, const QString& name)
{
    const QList<QQuickItem*> items = visibleItems(root);
    auto found =
        std::find_if(items.rbegin(), items.rend(), [&](const QQuickItem* item) { return item->objectName() == name; });
    if (found == items.rend())
        found =
            std::find_if(items.rbegin(), items.rend(), [&](const QQuickItem* item) { return shownText(item) == name; });
    return found == items.rend() ? nullptr : *found;
}

/// The dialog or menu in front, or else the whole window.
QQuickItem* frontLayer(QQuickWindow* window)
{
    const QList<QQuickItem*> items = visibleItems(window->contentItem());
    const auto popup = std::find_if(items.rbegin(), items.rend(), [](const QQuickItem* item) {
        return item->inherits("QQuickPopupItem") && !item->parent()->inherits("QQuickToolTip");
    });
    return popup == items.rend() ? window->contentItem() : *popup;
}

/// Scrolls whatever holds the item until its middle is in view.
void scrollTo(QQuickItem* item)
{
    for (QQuickItem* view = item->parentItem(); view; view = view->parentItem()) {
        const double y = item->mapToItem(view, item->boundingRect().center()).y();
        if (view->inherits("QQuickFlickable") && (y < 0 || y > view->height() - 2))
            view->setProperty("contentY",
                              view->property("contentY").toDouble() + (y < 0 ? y - 20 : y - view->height() + 20));
    }
}

} // namespace

QList<QQuickItem*> visibleItems(QQuickItem* root)
{
    // A list keeps the rows that it no longer shows for reuse, and marks them so.
    if (!root || !root->isVisible() || root->property("pooled").toBool())
        return {};
    QList<QQuickItem*> children = root->childItems();
    std::stable_sort(children.begin(), children.end(),
                     [](const QQuickItem* a, const QQuickItem* b) { return a->z() < b->z(); });
    QList<QQuickItem*> items{root};
    for (QQuickItem* child : std::as_const(children))
        items += visibleItems(child);
    return items;
}

Desk::Desk()
{
    QTest::failOnWarning(QRegularExpression(u"\\.qml|\\.js|QObject::|QML [A-Z]"_s));
    restart();
}

Desk::~Desk()
{
    if (QTest::currentTestFailed())
        qInfo().noquote() << "The window shows:" << text().simplified();
}

void Desk::restart()
{
    m_window.reset();
    m_library.reset();
    m_library = must(library::Library::open(folder(), clock));
    m_window = std::make_unique<gui::Window>(*m_library, clock);
    if (!window())
        qFatal("The interface did not load");
    window()->requestActivate();
    if (!QTest::qWaitForWindowActive(window(), patience))
        qFatal("The window did not open");
}

QQuickItem* Desk::find(const QString& name) const
{
    return findUnder(window()->contentItem(), name);
}

QQuickItem* Desk::waitFor(const QString& name) const
{
    if (!QTest::qWaitFor([&] { return find(name) != nullptr; }, patience))
        qFatal("“%s” did not appear. The window shows: %s", qPrintable(name),
               qPrintable(text().simplified().right(450)));
    return find(name);
}

QString Desk::text(const QString& name) const
{
    QStringList parts;
    for (const QQuickItem* item : visibleItems(name.isEmpty() ? window()->contentItem() : find(name)))
        parts.append(shownText(item));
    parts.removeAll(QString());
    return parts.join(u'\n');
}

void Desk::click(const QString& name, double across, Qt::KeyboardModifiers modifiers)
{
    clickAt([&] { return findUnder(frontLayer(window()), name); }, name, across, modifiers);
}

void Desk::clickIn(const QString& name, const QString& text, Qt::KeyboardModifiers modifiers)
{
    clickAt([&] { return findUnder(findUnder(frontLayer(window()), name), text); }, text, 0.5, modifiers);
}

void Desk::clickAt(const std::function<QQuickItem*()>& locate, const QString& name, double across,
                   Qt::KeyboardModifiers modifiers)
{
    // A control is clicked once the layout around it has come to rest.
    QPoint point(-1, -1);
    const auto isSettled = [&] {
        QTest::qWait(30);
        window()->grabWindow();
        QQuickItem* item = locate();
        if (!item || !item->isEnabled())
            return false;
        scrollTo(item);
        return std::exchange(point, item->mapToScene({item->width() * across, item->height() / 2}).toPoint()) == point;
    };
    if (!QTest::qWaitFor(isSettled, patience))
        qFatal("“%s” cannot be clicked. The window shows: %s", qPrintable(name),
               qPrintable(text().simplified().right(450)));
    if (const QStringList faults = accessibilityFaults(window()); !faults.isEmpty())
        QTest::qFail(qPrintable(faults.join('\n')), __FILE__, __LINE__);
    QTest::mouseClick(window(), Qt::LeftButton, modifiers, point);
}

void Desk::drag(const QString& name, const QString& from, const QString& to)
{
    constexpr int steps = 8;
    const auto centreOf = [&](const QString& text) {
        const QQuickItem* item = findUnder(waitFor(name), text);
        return item->mapToScene(item->boundingRect().center()).toPoint();
    };
    window()->grabWindow();
    const QPoint start = centreOf(from);
    const QPoint end = centreOf(to);
    QTest::mousePress(window(), Qt::LeftButton, {}, start);
    for (int step = 1; step <= steps; ++step)
        QTest::mouseMove(window(), start + (end - start) * step / steps, 20);
    QTest::mouseRelease(window(), Qt::LeftButton, {}, end);
}

void Desk::tabTo(const QString& name)
{
    const auto isThere = [&] {
        const QAccessibleInterface* focused = QAccessible::queryAccessibleInterface(window()->activeFocusItem());
        if (focused && focused->text(QAccessible::Name) == name)
            return true;
        press(Qt::Key_Tab);
        return false;
    };
    if (!QTest::qWaitFor(isThere, patience))
        qFatal("Tab does not reach “%s”. The window shows: %s", qPrintable(name),
               qPrintable(text().simplified().right(450)));
}

void Desk::type(const QString& text)
{
    for (const QChar c : text)
        QTest::sendKeyEvent(QTest::Click, window(),
                            c.unicode() < 0x80 ? QTest::asciiToKey(c.toLatin1()) : Qt::Key_unknown, QString(c), {});
}

void Desk::press(Qt::Key key, Qt::KeyboardModifiers modifiers)
{
    QTest::keyClick(window(), key, modifiers);
}

void Desk::add(const QString& address)
{
    press(Qt::Key_N, Qt::ControlModifier);
    click("address");
    type(address);
    click("accept");
}

void Desk::pickFile(const QString& path)
{
    QObject* chooser = nullptr;
    const auto isOpen = [&] {
        for (const QQuickItem* item : visibleItems(window()->contentItem()))
            chooser = chooser ? chooser : item->findChild<QObject*>("fileChooser");
        return chooser && chooser->property("visible").toBool();
    };
    if (!QTest::qWaitFor(isOpen, patience))
        qFatal("No file chooser opened");
    chooser->blockSignals(true);
    QMetaObject::invokeMethod(chooser, "close");
    chooser->blockSignals(false);
    QMetaObject::invokeMethod(chooser, "picked", Q_ARG(QUrl, QUrl::fromLocalFile(path)));
}

void Desk::waitForPage(const QString& title) const
{
    const auto isLoaded = [&] {
        const QList<QQuickItem*> items = visibleItems(window()->contentItem());
        const auto view = std::find_if(items.rbegin(), items.rend(),
                                       [](const QQuickItem* item) { return item->inherits("QQuickWebEngineView"); });
        return view != items.rend() && (*view)->property("title") == title && !(*view)->property("loading").toBool();
    };
    if (!QTest::qWaitFor(isLoaded, 2 * patience))
        qFatal("The page “%s” did not load. The window shows: %s", qPrintable(title),
               qPrintable(text().simplified().right(450)));
    // The engine takes input only once the page has been painted, which it does not report.
    QTest::qWait(1000);
}

void Desk::photograph(const QString& name) const
{
    if (!qEnvironmentVariableIsSet("LATCHKEY_SCREENSHOTS"))
        return;
    QTest::mouseMove(window(), {1, 1});
    QTest::qWait(600);
    window()->grabWindow().save(qEnvironmentVariable("LATCHKEY_SCREENSHOTS") + u'/' + name + u".png"_s);
}

} // namespace latchkey::test
