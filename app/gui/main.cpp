#include "app/gui/Window.h"
#include "app/gui/desktop/SingleInstance.h"
#include "core/base/Tr.h"

#include <QCommandLineParser>
#include <QFileInfo>
#include <QGuiApplication>

using namespace latchkey;

int main(int argc, char** argv)
{
    gui::prepareProcess();
    // These only print, which must also work where there is no display.
    if (argc == 2 && QByteArrayList{"-h", "--help", "-v", "--version"}.contains(argv[1]))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QGuiApplication application(argc, argv);
    gui::adoptLanguage();

    QCommandLineParser parser;
    parser.setApplicationDescription(Tr::tr("Podcasts and feeds, including the ones you pay for."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption({u"data-dir"_s, Tr::tr("Use the library in this folder."), u"DIR"_s, app::defaultDataFolder()});
    parser.addPositionalArgument(u"ADDRESS"_s, Tr::tr("A feed to subscribe to, or a file to import."), u"[ADDRESS]"_s);
    parser.process(application);
    const QFileInfo given(parser.positionalArguments().value(0));
    const Secret address(given.isFile() ? QUrl::fromLocalFile(given.absoluteFilePath()).toString()
                                        : parser.positionalArguments().value(0));

    const Clock clock;
    const QString folder = parser.value(u"data-dir"_s);
    auto library = library::Library::open(folder, clock);
    while (!library) {
        if (!gui::offerRecovery(folder, library.error()))
            return 1;
        library = library::Library::open(folder, clock);
    }

    auto instance = std::make_unique<gui::SingleInstance>((*library)->folder());
    if (!instance->isFirst())
        return instance->handOver(address) ? 0 : 1;

    gui::Window window(**library, clock);
    if (!window.quickWindow())
        return 1;
    QObject::connect(instance.get(), &gui::SingleInstance::handedOver, &window.model(),
                     [&window](const Secret& handed) { window.present(handed); });
    window.present(address);
    const int status = QGuiApplication::exec();
    // A start from now on gets a window of its own.
    instance.reset();
    window.finish();
    return status;
}
