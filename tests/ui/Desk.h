#pragma once

#include "app/gui/Window.h"
#include "tests/support/FakeClock.h"

#include <QQuickItem>
#include <QQuickWindow>
#include <QTemporaryDir>

namespace latchkey::test {

/// The real window on a data folder of its own, driven by mouse and keyboard. A warning from QML fails the test,
/// and so does a control that a screen reader could not name.
///
/// A control is named by its `objectName`, or else by the text that it shows. While a dialog is open, only what is in
/// it can be clicked.
class Desk {
public:
    Desk();
    ~Desk();

    void restart();

    gui::AppModel& model() { return m_window->model(); }
    app::Services* operator->() { return &m_window->services(); }
    QQuickWindow* window() const { return m_window->quickWindow(); }
    QString folder() const { return m_folder.path(); }

    /// The visible one that is furthest in front, or null.
    QQuickItem* find(const QString& name) const;
    /// Waits for it. Ends the test program, saying what was on screen, if it does not come.
    QQuickItem* waitFor(const QString& name) const;
    /// All the text that is visible in the control, or in the window.
    QString text(const QString& name = {}) const;
    bool shows(const QString& part) const { return text().contains(part); }

    /// `across` is how far from the left, as a fraction.
    void click(const QString& name, double across = 0.5, Qt::KeyboardModifiers modifiers = {});
    /// Clicks the text inside the named control.
    void clickIn(const QString& name, const QString& text, Qt::KeyboardModifiers modifiers = {});
    /// Drags one text inside the named control onto another.
    void drag(const QString& name, const QString& from, const QString& to);
    /// Presses Tab until the control with this accessible name has the focus.
    void tabTo(const QString& name);
    void type(const QString& text);
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    /// Goes through the dialog for a new feed, up to pressing Subscribe.
    void add(const QString& address);
    /// Answers the file chooser that is open.
    void pickFile(const QString& path);
    /// Waits until the web view in front has loaded a page with this title.
    void waitForPage(const QString& title) const;

    /// Saves a picture of the window, if `LATCHKEY_SCREENSHOTS` names a folder for that.
    void photograph(const QString& name) const;

    FakeClock clock;

private:
    void clickAt(const std::function<QQuickItem*()>& locate, const QString& name, double across,
                 Qt::KeyboardModifiers modifiers);

    QTemporaryDir m_folder;
    std::unique_ptr<library::Library> m_library;
    std::unique_ptr<gui::Window> m_window;
};

/// Every visible item under `root`, from the back to the front.
QList<QQuickItem*> visibleItems(QQuickItem* root);

} // namespace latchkey::test
