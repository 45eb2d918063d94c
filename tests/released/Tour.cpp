#include "tests/released/Tour.h"

#include "tests/support/Browsers.h"

#include <QJsonArray>

namespace latchkey::test {

namespace {

void collectMembers(const QJsonValue& value, const QString& prefix, QSet<QString>& paths)
{
    for (const QJsonValue element : value.toArray())
        collectMembers(element, prefix, paths);
    const QJsonObject object = value.toObject();
    for (const QString& name : object.keys()) {
        paths.insert(prefix + name);
        collectMembers(object[name], prefix + name + '.', paths);
    }
}

} // namespace

Tour::Tour(QStringList options) : m_options(std::move(options))
{
    useDecidingBrowser();
    keyed.devices.addOthers(1);
    home.deliver("Keyed", federation.publish("Soundings"));
}

QJsonValue Tour::run(const QString& command, const QStringList& arguments, const QByteArray& input)
{
    const QJsonValue printed = cli.json(command.split(' ') + arguments + m_options, input);
    collectMembers(printed, {}, members[command]);
    return printed;
}

void Tour::furnish(const QString& exports)
{
    const QString open = idOf(run("add", {plain.openPodcast()}));
    run("add", {plain.personalFeed()});
    run("add", {plain.passwordFeed(), "--user", plain.user, "--password-file", "-"}, plain.password.toUtf8());

    const QString show = idOf(run("add", {network.publicFeed("shop-talk")}));
    run("login", {show, "--payload-file", "-"}, QJsonDocument(network.issueMessage("shop-talk")).toJson());
    run("adopt", {show, network.publicFeed("night-garden")});

    const QString bound = idOf(run("add", {keyed.feed()}));
    run("login", {bound});
    run("rotate", {bound});
    for (sandbox::MemberPublisher* publisher : {&addressed, &certified})
        run("login", {idOf(run("add", {publisher->feed()})), "--token-file", "-"}, publisher->secret().toUtf8());

    const QJsonValue episodes = run("items", {open});
    run("mark", {idOf(episodes[1]), "read"});
    run("mark", {idOf(episodes[2]), "starred"});
    run("queue add", {idOf(episodes[3])});
    run("queue add", {idOf(episodes[0])});
    run("queue list");
    run("show", {idOf(episodes[0])});
    run("show", {idOf(run("items", {bound})[1])});
    run("search", {"fog"});
    run("settings", {"player/speed", "1.5"});
    run("settings", {"local/directory", plain.directory()});
    run("settings");
    run("directory", {"harbour"});
    run("inspect", {plain.openPodcast()});

    run("sync login", {syncServer.site.url(), "--user", syncServer.user, "--password-file", "-"},
        syncServer.password.toUtf8());
    run("sync");
    run("fediverse login", {home.site.url()});
    run("fediverse follow", {federation.handle()});
    run("timeline");
    run("refresh");
    run("list");

    run("export", {exports + "/feeds.opml"});
    run("export", {exports + "/address.ommem", "--exclude", "6,8"});
    for (const QString name : {"memberships.ommem.age", "memberships.ommem.jwe", "library.latchkey"})
        run("export", {exports + '/' + name, "--passphrase-file", "-"}, passphrase);
}

void Tour::dismantle(const QString& exports)
{
    const QString episode = idOf(run("queue list")[0]);
    run("download", {episode});
    run("queue remove", {episode});
    run("fediverse unfollow", {keyed.site.url("/ap/actor")});
    run("fediverse logout");
    run("sync logout");
    run("logout", {"4"});
    run("remove", {"1"});
    run("import", {exports + "/feeds.opml"});
}

} // namespace latchkey::test
