#pragma once

#include "app/gui/window/Selection.h"

namespace latchkey::gui {

struct SidebarEntry {
    Selection::Page page = Selection::ListsPage;
    library::ItemFilter list;
    QString title;
    QString icon;
    /// `lists`, `searches` or `feeds`.
    QString section;
    QString image;
    QString website;
    library::Access access;
    int count = 0;
    int depth = 0;
    bool hasError = false;
    bool isStale = false;
    bool isCollapsed = false;
    bool isOnAir = false;
    /// It stands in for the rows of a folded section, and has no height.
    bool isFold = false;

    /// What a fixed list is hidden by.
    QString name() const;
    bool operator==(const SidebarEntry&) const = default;
};

/// The settings that hold lists of lines: each saved search, collapsed folder, folded section and hidden list.
constexpr library::Setting savedSearches{"searches", ""};
constexpr library::Setting collapsedFolders{"local/collapsed-folders", ""};
constexpr library::Setting foldedSections{"local/folded-sections", ""};
constexpr library::Setting hiddenLists{"sidebar/hidden", ""};
QStringList listSetting(const library::Tables& tables, const library::Setting& setting);
/// Adds the value to such a list, or takes it out.
void toggleInSetting(library::Library& library, const library::Setting& setting, const QString& value);

/// Hidden ones too, and without their counts.
QList<SidebarEntry> fixedEntries();
/// The lists that span feeds, the saved searches, and then the folders and feeds as far as they are open.
QList<SidebarEntry> sidebarEntries(const library::Tables& tables, const QDateTime& now);

} // namespace latchkey::gui
