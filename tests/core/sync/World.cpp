#include "tests/core/sync/World.h"

#include "core/base/Json.h"

namespace latchkey::test {

using library::Tables;

QString Studio::publish(const QString& title, int episodes, const QString& path, const QString& audio)
{
    shows[title] = {.title = title, .description = title};
    m_audio[title] = audio.isEmpty() ? u'/' + title + "/{}.wav" : audio;
    for (int count = 0; count < episodes; ++count)
        addEpisode(title);
    serve(title, path.isEmpty() ? u'/' + title + ".xml" : path);
    return address(title);
}

void Studio::addEpisode(const QString& title)
{
    const auto number = int(shows[title].episodes.size());
    const QString name = title + u' ' + QString::number(number);
    shows[title].episodes.prepend(
        {"id of " + name, name, "Notes on " + name, audio(title, number), 3600, sandbox::daysAgo(100).addSecs(number)});
}

void Studio::serve(const QString& title, const QString& path)
{
    m_paths[title] = path;
    m_titlesByPath[library::plainSpelling(site.url(path))] = title;
    for (const QString& spelling : {path, QString(path).replace(u':', "%3A")}) {
        site.route(spelling.section(u'?', 0, 0), [this, title, path](const sandbox::Request& request) {
            return m_paths[title] == path ? sandbox::Reply::feed(request, shows[title].rss())
                                          : sandbox::Reply::redirect(address(title), 301);
        });
    }
}

QString Studio::move(const QString& title)
{
    serve(title, "/moved" + m_paths[title]);
    return address(title);
}

QString Studio::audio(const QString& title, int episode) const
{
    return site.url(QString(m_audio[title]).replace("{}", QString::number(episode)));
}

sandbox::Show Studio::fetch(QString& address) const
{
    const QString title = m_titlesByPath.value(library::plainSpelling(address));
    if (!title.isEmpty() && library::plainSpelling(address) != library::plainSpelling(this->address(title)))
        address = this->address(title);
    return shows.value(title);
}

void Machine::logIn(const SyncServer& server)
{
    must(await((*this)->serverSync.logIn(server.site.url(), SyncServer::user, Secret(SyncServer::password))));
}

void Machine::join(const QString& folder, bool withLogins)
{
    must(await((*this)->folderSync.setUp(folder, passphrase, withLogins)));
}

sync::Report Machine::sync()
{
    return must(await((*this)->syncs.run()));
}

library::FeedId Machine::feedOf(const QString& title) const
{
    for (const library::FeedRecord& each : (*this)->library.feeds()) {
        if (each.title == title || each.description == title)
            return each.id;
    }
    return 0;
}

library::ItemRecord Machine::episode(const QString& title, int number) const
{
    for (const library::ItemRecord& item : items(feedOf(title))) {
        if (item.title == title + u' ' + QString::number(number))
            return item;
    }
    return {};
}

void Machine::play(const QString& title, int number, double position)
{
    change([position, id = episode(title, number).id](Tables& tables) { tables.states.setPosition(id, position); });
}

void Machine::mark(const QString& title, int number, bool isPlayed)
{
    change([isPlayed, id = episode(title, number).id](Tables& tables) { tables.states.setRead({id}, isPlayed); });
}

void Machine::star(const QString& title, int number, bool isStarred)
{
    change([isStarred, id = episode(title, number).id](Tables& tables) { tables.states.setStarred(id, isStarred); });
}

void Machine::enqueue(const QString& title, int number, bool isQueued)
{
    change([isQueued, id = episode(title, number).id](Tables& tables) {
        isQueued ? tables.queue.append(id) : tables.queue.remove(id);
    });
}

void Machine::edit(const QString& title, const std::function<void(library::FeedRecord&)>& change)
{
    must(await((*this)->library.changeFeed(feedOf(title), change)));
}

void Machine::remove(const QString& title)
{
    must(await((*this)->removal.remove(feedOf(title))));
    must(await((*this)->removal.purge(0)));
}

QString Machine::progress(const QString& title, int number) const
{
    const library::ItemRecord item = episode(title, number);
    if (item.id == 0)
        return "missing";
    return item.state.read           ? "played"
           : item.state.position > 0 ? QString::number(int(item.state.position))
                                     : "unplayed";
}

QStringList Machine::feedTitles() const
{
    QStringList found;
    for (const library::FeedRecord& each : (*this)->library.feeds())
        found.append(each.title);
    return found;
}

QStringList Machine::queue() const
{
    QStringList found;
    for (const library::ItemId id : (*this)->library.read([](const Tables& tables) { return tables.queue.all(); }))
        found.append((*this)->library.item(id)->title);
    return found;
}

QString Machine::everything() const
{
    QStringList lines;
    for (const library::FeedRecord& each : (*this)->library.feeds()) {
        lines << each.title + u'/' + each.folder.join(u'/') + QString::fromUtf8(json::compact(each.preferences));
        for (const library::ItemRecord& item : items(each.id)) {
            if (const library::ItemState& state = item.state; state.read || state.starred || state.position > 0)
                lines << item.title + u'@' + QString::number(state.position) + (state.read ? " read" : "") +
                             (state.starred ? " star" : "");
        }
    }
    return lines.join("; ") + "; queue " + queue().join(", ");
}

World::World(SyncServer::Kind kind)
    : server(kind, [this] { return clock.now(); }),
      phone(
          server, [this](QString& address) { return studio.fetch(address); }, [this] { return phoneClock.now(); })
{}

void World::pass(qint64 seconds)
{
    for (FakeClock* each : {&clock, &phoneClock, &a.clock, &b.clock, &c.clock})
        each->advance(seconds);
}

sync::Report World::sync(Machine& machine)
{
    pass();
    sync::Report report = machine.sync();
    pass();
    return report;
}

void World::syncPhone()
{
    pass();
    phone.sync();
    pass();
}

void World::mirror()
{
    const QStringList folders{a.syncFolder.path(), b.syncFolder.path(), c.syncFolder.path()};
    QHash<QString, QStringList> holders;
    for (const QString& folder : folders) {
        for (const QString& name : filesIn(folder))
            holders[name].append(folder);
    }
    for (auto file = holders.cbegin(); file != holders.cend(); ++file) {
        const bool wasDeleted = m_mirrored.contains(file.key()) && file->size() < folders.size();
        for (const QString& folder : folders) {
            const QString path = folder + u'/' + file.key();
            wasDeleted ? QFile::remove(path) : QFile::copy(file->first() + u'/' + file.key(), path);
        }
        m_mirrored.insert(file.key());
    }
}

void World::settle()
{
    constexpr int mostRounds = 5;
    for (int round = 0; round < mostRounds; ++round) {
        mirror();
        syncPhone();
        int moved = 0;
        for (Machine* machine : {&a, &b, &c}) {
            if ((*machine)->serverSync.isSetUp() || (*machine)->folderSync.isSetUp()) {
                const sync::Report report = sync(*machine);
                moved += report.received() + report.sent;
            }
        }
        if (moved == 0 && round > 0)
            return;
    }
    QFAIL("Changes keep going round.");
}

QString World::phoneProgress(const QString& title, int number) const
{
    const auto [position, isPlayed] = phone.progress(studio.audio(title, number));
    return position > 1 ? QString::number(position) : isPlayed && position == 0 ? "played" : "unplayed";
}

Desks::Desks(bool withLogins)
{
    a.subscribe(studio.publish("Show"));
    for (Machine* machine : {&a, &b}) {
        machine->join(folder, withLogins);
        sync(*machine);
    }
    settle();
}

void addServerRows()
{
    QTest::addColumn<SyncServer::Kind>("kind");
    QTest::newRow("gpodder.net") << SyncServer::Kind::Gpodder;
    QTest::newRow("nextcloud") << SyncServer::Kind::Nextcloud;
    QTest::newRow("opodsync") << SyncServer::Kind::OPodSync;
}

QStringList filesIn(const QString& folder)
{
    return QDir(folder).entryList(QDir::Files | QDir::Hidden);
}

} // namespace latchkey::test
