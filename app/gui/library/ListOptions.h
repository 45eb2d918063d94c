#pragma once

#include "app/gui/window/Messages.h"
#include "app/gui/window/Question.h"
#include "app/gui/window/Selection.h"

namespace latchkey::gui {

/// How the selected list is narrowed and ordered, and what can be done to it if it is a folder.
class ListOptions : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(bool canNarrow READ canNarrow NOTIFY changed)
    /// An index of `onlyNames`.
    Q_PROPERTY(int only READ only WRITE setOnly NOTIFY changed)
    Q_PROPERTY(QStringList onlyNames READ onlyNames CONSTANT)
    /// Zero for all.
    Q_PROPERTY(int season READ season WRITE setSeason NOTIFY changed)
    Q_PROPERTY(QList<int> seasons READ seasons NOTIFY changed)
    Q_PROPERTY(bool oldestFirst READ isOldestFirst WRITE setOldestFirst NOTIFY changed)
    /// Empty while the list is whole.
    Q_PROPERTY(QString summary READ summary NOTIFY changed)
    Q_PROPERTY(bool isFolder READ isFolder NOTIFY changed)

public:
    ListOptions(library::Library& library, Selection& selection, Messages& messages, Question& question);

    bool canNarrow() const;
    int only() const { return int(m_selection.filter().only); }
    void setOnly(int index);
    QStringList onlyNames() const;
    int season() const { return m_selection.filter().season; }
    void setSeason(int number);
    QList<int> seasons() const;
    bool isOldestFirst() const { return m_selection.filter().oldestFirst; }
    /// A feed remembers it.
    void setOldestFirst(bool isOldestFirst);
    QString summary() const;
    bool isFolder() const { return m_selection.filter().kind == library::ItemFilter::Kind::Folder; }

    Q_INVOKABLE void showAll();
    Q_INVOKABLE void renameFolder();
    /// Its feeds move up a level.
    Q_INVOKABLE void removeFolder();

signals:
    void changed();

private:
    /// Returns what undoes it.
    std::function<void()> moveFolder(const QStringList& target);

    library::Library& m_library;
    Selection& m_selection;
    Messages& m_messages;
    Question& m_question;
};

} // namespace latchkey::gui
