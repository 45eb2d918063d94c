#pragma once

#include "app/Services.h"
#include "app/gui/window/Messages.h"
#include "app/gui/window/Question.h"
#include "app/gui/window/RecordModel.h"
#include "app/gui/window/Selection.h"
#include "core/media/Player.h"

namespace latchkey::gui {

/// Sets bookmarks, and lists them on their page.
class BookmarksView : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    /// With the roles `name`, `details`, `picture`, `time`, `note`, `passage` and `playable`.
    Q_PROPERTY(latchkey::gui::RecordModel* bookmarks READ bookmarks CONSTANT)
    Q_PROPERTY(QString filter MEMBER m_filter WRITE setFilter NOTIFY changed)

public:
    BookmarksView(app::Services& services, Selection& selection, Messages& messages, Question& question,
                  media::Player& player);

    RecordModel* bookmarks() { return &m_rows; }
    void setFilter(const QString& words);

    /// Marks the present moment, and asks for a note.
    Q_INVOKABLE void add();
    Q_INVOKABLE void play(int row);
    Q_INVOKABLE void editNote(int row);
    Q_INVOKABLE void remove(int row);
    Q_INVOKABLE void exportTo(const QUrl& file) { m_scope.start(write(file.toLocalFile())); }

signals:
    void changed();

private:
    void reload();
    void setNote(qint64 id, const QString& note);
    Task<> store(library::Memory draft);
    Task<> write(QString path);

    app::Services& m_services;
    Selection& m_selection;
    Messages& m_messages;
    Question& m_question;
    media::Player& m_player;
    QString m_filter;
    QList<library::Memory> m_listed;
    RecordModel m_rows{{"name", "details", "picture", "time", "note", "passage", "playable"}};
    Scope m_scope;
};

} // namespace latchkey::gui
