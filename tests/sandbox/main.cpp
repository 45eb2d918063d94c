#include "tests/sandbox/PlainPublisher.h"
#include "tests/sandbox/PodPassPublisher.h"

#include <QCoreApplication>
#include <QTextStream>

using namespace latchkey::sandbox;

// Runs every publisher until it is stopped. It first prints a line for each thing that the demo should do or say.
int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    const PodPassPublisher network;
    const PlainPublisher plain;

    QTextStream out(stdout);
    for (const QString& feed :
         {network.publicFeed("shop-talk"), network.publicFeed("night-garden"), plain.blogPage(), plain.openPodcast()})
        out << "add " << feed << '\n';
    out << "say Shop Talk has a PodPass login: " << PodPassPublisher::user << ", password "
        << PodPassPublisher::password << '\n'
        << "say A personal address to add: " << plain.personalFeed() << '\n'
        << "say A feed to add with a password: " << plain.passwordFeed() << " (" << PlainPublisher::user
        << ", password " << PlainPublisher::password << ")\n"
        << "ready" << Qt::endl;
    return QCoreApplication::exec();
}
