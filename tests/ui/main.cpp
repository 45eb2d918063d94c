#include "app/gui/Window.h"
#include "tests/support/Programs.h"
#include "tests/support/Suite.h"

#include <QGuiApplication>

int main(int argc, char** argv)
{
    latchkey::test::requirePrivateSession();
    latchkey::gui::prepareProcess();
    const QGuiApplication application(argc, argv);
    latchkey::gui::adoptLanguage();
    return latchkey::test::runSuites(QCoreApplication::arguments());
}
