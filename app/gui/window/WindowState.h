#pragma once

#include "app/gui/window/Selection.h"

#include <QJsonObject>
#include <QTimer>

#include <QSize>

namespace latchkey::gui {

/// The window's size, the widths of its panes and what is selected, kept from one start to the next.
class WindowState : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    // As they were at the start.
    Q_PROPERTY(int width READ width CONSTANT)
    Q_PROPERTY(int height READ height CONSTANT)
    Q_PROPERTY(bool maximised READ wasMaximised CONSTANT)
    Q_PROPERTY(int sidebarWidth READ sidebarWidth CONSTANT)
    /// Zero until the user has moved a divider.
    Q_PROPERTY(int listWidth READ listWidth CONSTANT)
    Q_PROPERTY(bool showsShortcuts MEMBER m_showsShortcuts NOTIFY showsShortcutsChanged)
    Q_PROPERTY(bool showsAbout MEMBER m_showsAbout NOTIFY showsAboutChanged)
    /// The settings are to open at sync.
    Q_PROPERTY(bool seeksSync MEMBER m_seeksSync NOTIFY seeksSyncChanged)

public:
    WindowState(library::Library& library, Selection& selection);
    ~WindowState() override;

    int width() const { return m_stored["width"].toInt(1280); }
    int height() const { return m_stored["height"].toInt(800); }
    bool wasMaximised() const { return m_stored["maximised"].toInt() != 0; }
    int sidebarWidth() const { return m_stored["sidebarWidth"].toInt(276); }
    int listWidth() const { return m_stored["listWidth"].toInt(); }

    /// `name` is that of one of the panes' widths.
    Q_INVOKABLE void remember(const QString& name, int pixels);
    /// A maximised window keeps the size that it had before.
    Q_INVOKABLE void rememberShape(int width, int height, bool isMaximised);

signals:
    void showsShortcutsChanged();
    void showsAboutChanged();
    void seeksSyncChanged();

private:
    void save();

    library::Library& m_library;
    Selection& m_selection;
    QJsonObject m_stored;
    QSize m_size;
    bool m_isMaximised = false;
    QTimer m_saveSoon;
    bool m_showsShortcuts = false;
    bool m_showsAbout = false;
    bool m_seeksSync = false;
};

} // namespace latchkey::gui
