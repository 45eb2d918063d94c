#include "tests/ui/Accessibility.h"

#include "tests/ui/Desk.h"

#include <QAccessible>
#include <QQuickItem>
#include <QQuickWindow>

namespace latchkey::test {

namespace {

void collectInterfaces(const QAccessibleInterface* node, QHash<QObject*, const QAccessibleInterface*>& found)
{
    found.insert(node->object(), node);
    if (node->object() && node->object()->inherits("QQuickWebEngineView"))
        return;
    for (int index = 0; index < node->childCount(); ++index) {
        if (const QAccessibleInterface* child = node->child(index))
            collectInterfaces(child, found);
    }
}

bool isControl(const QQuickItem* item)
{
    const auto kinds = {"QQuickAbstractButton", "QQuickSlider", "QQuickTextInput", "QQuickTextEdit"};
    return item->activeFocusOnTab() ||
           std::any_of(kinds.begin(), kinds.end(), [item](const char* kind) { return item->inherits(kind); });
}

/// A list makes rows ahead of scrolling to them, which newer Qt keeps from screen readers until then.
bool isBeyondItsList(const QQuickItem* item)
{
    for (; item->parentItem(); item = item->parentItem()) {
        const QQuickItem* list = item->parentItem()->parentItem();
        if (list && list->inherits("QQuickListView"))
            return !list->boundingRect().intersects(item->mapRectToItem(list, item->boundingRect()));
    }
    return false;
}

/// A list makes its spare rows a little at a time, and their texts are set last.
bool isHalfMade(const QQuickItem* item)
{
    struct Opened : QQuickItem {
        using QQuickItem::isComponentComplete;
    };
    return !(item->*&Opened::isComponentComplete)();
}

} // namespace

QStringList accessibilityFaults(QQuickWindow* window)
{
    QHash<QObject*, const QAccessibleInterface*> tree;
    collectInterfaces(QAccessible::queryAccessibleInterface(window), tree);
    QStringList faults;
    for (QQuickItem* item : visibleItems(window->contentItem())) {
        if (!isControl(item) || isHalfMade(item) || item->inherits("QQuickWebEngineView") ||
            item->parentItem()->inherits("QQuickWebEngineView"))
            continue;
        const QAccessibleInterface* node = tree.value(item);
        if (!node && isBeyondItsList(item))
            continue;
        const QString what = QString("%1 “%2”").arg(item->metaObject()->className(),
                                                    item->objectName() + item->property("text").toString().left(40));
        if (!node)
            faults.append(what + " is not in the tree");
        else if (node->role() == QAccessible::NoRole || node->role() == QAccessible::Client)
            faults.append(what + " has no role");
        else if (node->text(node->state().passwordEdit ? QAccessible::Description : QAccessible::Name)
                     .trimmed()
                     .isEmpty())
            faults.append(what + " has no name");
    }
    return faults;
}

} // namespace latchkey::test
