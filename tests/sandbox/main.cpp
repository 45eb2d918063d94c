#include "tests/sandbox/Federation.h"
#include "tests/sandbox/GhostPublisher.h"
#include "tests/sandbox/HomeServer.h"
#include "tests/sandbox/MemberPublisher.h"
#include "tests/sandbox/PlainPublisher.h"
#include "tests/sandbox/PodPassPublisher.h"
#include "tests/sandbox/Showcase.h"
#include "tests/sandbox/WebsitePublisher.h"
#include "tests/sandbox/sync/SyncServer.h"

#include <QCoreApplication>
#include <QFile>
#include <QTextStream>

using namespace latchkey::sandbox;

namespace {

QString saveIn(const QString& folder, const QString& name, const QJsonObject& content)
{
    QFile file(folder + u'/' + name);
    if (file.open(QIODevice::WriteOnly))
        file.write(QJsonDocument(content).toJson());
    return file.fileName();
}

} // namespace

// Runs every publisher until it is stopped. It first prints a line for each thing that the demo should do or say.
// The argument is a folder for the pretend credentials.
int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    const QString folder = QCoreApplication::arguments().value(1, u"."_s);
    QTextStream out(stdout);

    const PodPassPublisher network;
    const PlainPublisher plain;
    for (const QString& feed :
         {network.publicFeed("shop-talk"), network.publicFeed("night-garden"), plain.blogPage(), plain.openPodcast()})
        out << "add " << feed << '\n';
    out << "directory " << plain.directory() << '\n';
    out << "say Shop Talk has a PodPass login: " << PodPassPublisher::user << ", password "
        << PodPassPublisher::password << '\n'
        << "say A personal address to add: " << plain.personalFeed() << '\n'
        << "say A feed to add with a password: " << plain.passwordFeed() << " (" << PlainPublisher::user
        << ", password " << PlainPublisher::password << ")\n";

    MemberPublisher advisory({"dpop", {"advisory"}, "Tide Tables", 190});
    MemberPublisher soft({"dpop", {"soft"}, "Slow Roads", 43});
    MemberPublisher hard({"dpop", {"hard"}, "High Passes", 226});
    for (MemberPublisher* publisher : {&advisory, &soft, &hard}) {
        publisher->devices.addOthers(3);
        out << "add " << publisher->feed() << "\nlogin " << publisher->secret() << '\n';
    }
    out << "say This is the fourth device for Tide Tables (advisory), Slow Roads (soft) and High Passes (hard).\n";

    MemberPublisher bearer({"bearer", {}, "River Miles", 150});
    const MemberPublisher personal({"url-token", {}, "Branch Lines", 8});
    const MemberPublisher basic({"http-basic", {}, "Old Canals", 99});
    MemberPublisher verifier({"vc-presentation", {}, "Far Islands", 300});
    MemberPublisher aggregator({"vc-presentation", {}, "The Travel Bundle", 60});
    verifier.acceptBundlesOf(aggregator);
    for (const QString& feed : {bearer.feed(), personal.feed(), basic.feed(), verifier.feed()})
        out << "add " << feed << '\n';
    out << "say River Miles and Branch Lines can be joined with a pretend payment. Old Canals takes the same login as "
           "Shop Talk.\n"
        << "say Far Islands takes " << saveIn(folder, "credential.json", verifier.office.credentialFile()) << " or "
        << saveIn(folder, "bundle.json", aggregator.office.credentialFile({verifier.site.url()})) << '\n';

    const GhostPublisher ghost;
    out << "add " << ghost.site.url("/feed/om/guest/") << '\n'
        << "say Marsh Letters behaves as the reference publisher: paying shows a token, which you paste under "
           "Connect.\n";

    const Showcase showcase;
    const WebsitePublisher website;
    out << "add " << showcase.feed() << "\nadd " << website.feed() << '\n'
        << "say The Crossing has teasers. Press F for an article's full text, and log in to its website as for Shop "
           "Talk.\n";

    HomeServer home;
    Federation unlocking(advisory, Federation::Pattern::Presentation);
    Federation locked(bearer, Federation::Pattern::Bearer);
    home.postSamples();
    home.deliver(bearer.options.title, locked.publish("Where the river used to run"));
    home.deliver(advisory.options.title, unlocking.publish("What the harbour board left out"));
    out << "home " << home.site.url() << ' ' << home.token << '\n';

    const SyncServer sync(SyncServer::Kind::Nextcloud);
    out << "say A sync server: " << sync.site.url() << " (" << SyncServer::user << ", password " << SyncServer::password
        << ")\n";

    out << "ready" << Qt::endl;
    return QCoreApplication::exec();
}
