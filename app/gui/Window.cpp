#include "app/gui/Window.h"

#include "app/gui/desktop/Memory.h"
#include "app/gui/images/ArtworkProvider.h"
#include "app/gui/images/IconProvider.h"
#include "app/gui/window/Recovery.h"
#include "core/base/Tr.h"
#include "core/http/NoNetwork.h"

#include <QGuiApplication>
#include <QIcon>
#include <QLoggingCategory>
#include <QQmlExtensionPlugin>
#include <QQmlNetworkAccessManagerFactory>
#include <QQuickStyle>
#include <QQuickWindow>

#include <unistd.h>

Q_IMPORT_QML_PLUGIN(LatchkeyPlugin)
Q_IMPORT_QML_PLUGIN(Latchkey_ModelsPlugin)

namespace latchkey::gui {

namespace {

/// WebEngine reports its settings and complains of its own QML types, and PipeWire reports its own absence.
void silenceLibraryChatter()
{
    QLoggingCategory::setFilterRules(u"qt.webenginecontext.info=false"_s);
    static const QtMessageHandler next =
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& context, const QString& text) {
            if (!text.startsWith(u"QWebEngine") || !text.endsWith(u"as a QML type."))
                next(type, context, text);
        });
    if (qEnvironmentVariableIsEmpty("PIPEWIRE_DEBUG"))
        qputenv("PIPEWIRE_DEBUG", "0");
}

/// Pictures come through providers, so whatever the engine would fetch itself is a publisher's markup that got out.
class WithoutNetwork : public QQmlNetworkAccessManagerFactory {
public:
    QNetworkAccessManager* create(QObject* parent) override { return new http::NoNetwork(parent); }
};

void loadInterface(QQmlApplicationEngine& engine, const QString& file, const QVariantMap& properties)
{
    static WithoutNetwork withoutNetwork;
    engine.setNetworkAccessManagerFactory(&withoutNetwork);
    engine.addImportPath(u"qrc:/qt/qml"_s);
    engine.addImageProvider(u"icon"_s, new IconProvider);
    engine.setInitialProperties(properties);
    engine.load(QUrl(u"qrc:/qt/qml/Latchkey/"_s + file));
}

} // namespace

void prepareProcess()
{
    // With this, WebEngine can be loaded when a login page first needs it rather than at every start.
    QCoreApplication::setAttribute(Qt::AA_ShareOpenGLContexts);
    // Chromium's sandbox does not work for root.
    if (geteuid() == 0)
        qputenv("QTWEBENGINE_DISABLE_SANDBOX", "1");
    // Chromium logs addresses and page messages, which may hold a token. A login page needs no graphics card.
    qputenv("QTWEBENGINE_CHROMIUM_FLAGS", qgetenv("QTWEBENGINE_CHROMIUM_FLAGS") + " --disable-logging --disable-gpu");
    silenceLibraryChatter();
    limitSpareMemory();
    QCoreApplication::setApplicationName(u"Latchkey"_s);
    QCoreApplication::setApplicationVersion(QStringLiteral(LATCHKEY_VERSION));
    QGuiApplication::setDesktopFileName(u"org.latchkey.Latchkey"_s);
    QQuickStyle::setStyle(u"Basic"_s);
}

void adoptLanguage()
{
    app::installTranslations();
    QGuiApplication::setLayoutDirection(QLocale().textDirection());
}

bool offerRecovery(const QDir& dataFolder, const Error& error)
{
    std::fprintf(stderr, "latchkey: %s\n", qUtf8Printable(error.message));
    Recovery recovery(dataFolder, error);
    QQmlApplicationEngine engine;
    loadInterface(engine, u"StartFailure.qml"_s, {{u"recovery"_s, QVariant::fromValue(&recovery)}});
    if (!engine.rootObjects().isEmpty())
        QGuiApplication::exec();
    return recovery.hasSucceeded();
}

Window::Window(library::Library& library, const Clock& clock)
    : m_services(library, clock), m_images(m_services), m_model(m_services, m_images),
      m_mpris(library, m_model.player()->player(), m_images), m_notifier(m_services, *m_model.selection())
{
    QObject::connect(&m_notifier, &Notifier::raiseRequested, &m_model, [this] { present(Secret()); });
    QObject::connect(&m_mpris, &Mpris::raiseRequested, &m_model, [this] { present(Secret()); });
    QObject::connect(&m_mpris, &Mpris::openRequested, &m_model, &AppModel::playOrOpen);
    QObject::connect(&m_model, &AppModel::attentionNeeded, &m_model, [this] { present(Secret()); });
    QGuiApplication::setWindowIcon(QIcon(u":/resources/latchkey.svg"_s));
    m_engine.addImageProvider(u"artwork"_s, new ArtworkProvider(m_images));
    loadInterface(m_engine, u"Main.qml"_s, {{u"app"_s, QVariant::fromValue(&m_model)}});
}

QQuickWindow* Window::quickWindow() const
{
    return qobject_cast<QQuickWindow*>(m_engine.rootObjects().value(0));
}

void Window::present(const Secret& address)
{
    quickWindow()->setVisible(true);
    quickWindow()->raise();
    quickWindow()->requestActivate();
    m_model.open(address.reveal());
}

void Window::finish()
{
    quickWindow()->hide();
    m_model.player()->player().pause();
    const Task<> flushing = m_model.flushSync();
    QTimer patience;
    patience.setSingleShot(true);
    patience.start(std::chrono::seconds(3));
    while (flushing.isRunning() && patience.isActive())
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

} // namespace latchkey::gui
