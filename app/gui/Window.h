#pragma once

#include "app/gui/AppModel.h"
#include "app/gui/desktop/Mpris.h"
#include "app/gui/desktop/Notifier.h"
#include "app/gui/images/ImageStore.h"

#include <QQmlApplicationEngine>

class QQuickWindow;

namespace latchkey::gui {

/// To be called before the application object is made.
void prepareProcess();

/// Installs the translations, and lays windows out in the direction in which the language is written.
void adoptLanguage();

/// Says why Latchkey cannot start, in a window and on standard error. True if the user has mended that.
bool offerRecovery(const QDir& dataFolder, const Error& error);

/// The whole desktop application over one library.
class Window {
public:
    Window(library::Library& library, const Clock& clock);

    /// Null if the interface could not be loaded.
    QQuickWindow* quickWindow() const;
    AppModel& model() { return m_model; }
    app::Services& services() { return m_services; }

    /// Raises the window, and opens `address` unless it is empty.
    void present(const Secret& address);
    /// Before quitting: hides the window, and gives sync a moment to send the last changes.
    void finish();

private:
    app::Services m_services;
    ImageStore m_images;
    AppModel m_model;
    Mpris m_mpris;
    Notifier m_notifier;
    QQmlApplicationEngine m_engine;
};

} // namespace latchkey::gui
