#pragma once

#include "app/gui/library/ItemListModel.h"
#include "app/gui/library/SidebarModel.h"
#include "app/gui/window/Messages.h"

namespace latchkey::gui {

/// Goes on to the next unread item: further down the list, or else in the next feed that has one.
class UnreadWalk : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")

public:
    UnreadWalk(library::Library& library, Selection& selection, SidebarModel& sidebar, ItemListModel& items,
               Messages& messages)
        : m_library(library), m_selection(selection), m_sidebar(sidebar), m_items(items), m_messages(messages)
    {}

    Q_INVOKABLE void next();

private:
    Task<> walk();
    /// False if all of them are read.
    Task<bool> showFirstUnread(QList<library::ItemId> ids);

    library::Library& m_library;
    Selection& m_selection;
    SidebarModel& m_sidebar;
    ItemListModel& m_items;
    Messages& m_messages;
    Task<> m_walking;
};

} // namespace latchkey::gui
