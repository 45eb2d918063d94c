#pragma once

#include "app/Services.h"
#include "app/gui/window/Selection.h"

#include <QTimer>

namespace latchkey::gui {

/// The search field, and the upkeep of the index behind it.
class SearchView : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(QString text READ text WRITE setText NOTIFY changed)
    Q_PROPERTY(bool saved READ isSaved NOTIFY changed)
    /// Says so while the results may lack items that are not yet indexed.
    Q_PROPERTY(QString caveat READ caveat NOTIFY changed)

public:
    SearchView(app::Services& services, Selection& selection);

    /// Empty unless a search is on show.
    QString text() const;
    /// Emptying it goes back to the list from before.
    void setText(const QString& typed);
    bool isSaved() const;
    QString caveat() const;

    Q_INVOKABLE void toggleSaved();
    Q_INVOKABLE void begin();

signals:
    void changed();
    void focusRequested();

private:
    void indexUnlessBusy();

    app::Services& m_services;
    Selection& m_selection;
    library::ItemFilter m_before{library::ItemFilter::Kind::Unread};
    QTimer m_indexSoon;
    Task<Result<>> m_indexing;
};

} // namespace latchkey::gui
