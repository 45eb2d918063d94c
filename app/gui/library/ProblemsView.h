#pragma once

#include "app/gui/window/RecordModel.h"
#include "app/gui/window/Selection.h"

namespace latchkey::gui {

/// The page of recent errors.
class ProblemsView : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(latchkey::gui::RecordModel* problems READ problems CONSTANT)

public:
    ProblemsView(library::Library& library, Selection& selection);

    RecordModel* problems() { return &m_problems; }

    Q_INVOKABLE void showFeed(int feed) { m_selection.showFeed(feed); }
    Q_INVOKABLE void clear();

private:
    void reload();

    library::Library& m_library;
    Selection& m_selection;
    RecordModel m_problems{{"feedId", "subject", "time", "message"}};
};

} // namespace latchkey::gui
