#include "tests/core/sync/World.h"

#include <QRandomGenerator>

using namespace latchkey;
using namespace latchkey::test;

namespace {

constexpr int thePhone = 3;
constexpr int episodeCount = 4;
const QStringList keptShows{"One", "Two"};
const QStringList passingShows{"Three", "Four"};

/// The values that something may have in the end. That is the last one given to it, unless a machine that has no way
/// of knowing that its clock is wrong has had a hand in it.
class Expectation {
public:
    void note(int device, const QString& before, const QString& value, bool hasWrongClock)
    {
        m_isOrderKnown = m_isOrderKnown && !hasWrongClock;
        // No position is given twice, so whoever had it has seen that very change.
        m_possible.removeIf([&](const auto& change) {
            return m_isOrderKnown || change.first == device || (change.second == before && before.toInt() > 0);
        });
        m_possible.emplaceBack(device, value);
    }

    bool allows(const QString& value, const QString& atFirst) const
    {
        return m_possible.isEmpty()
                   ? value == atFirst
                   : std::ranges::any_of(m_possible, [&](const auto& change) { return change.second == value; });
    }

    void settleOn(const QString& value) { m_possible = {{-1, value}}; }

private:
    QList<std::pair<int, QString>> m_possible;
    bool m_isOrderKnown = true;
};

/// Three machines and a phone that change things, sync now and then, go offline for days and are killed.
///
/// The first machine uses both the server and the folder. By the seed, the others do too, or one uses only the folder
/// and the other only the server.
class Simulation {
public:
    Simulation(SyncServer::Kind kind, quint32 seed) : m_world(kind), m_random(seed), m_layout(seed % 3)
    {
        m_world.phone.adverts = 120;
        m_world.phoneClock.advance(m_random.bounded(-20, 20));
        m_world.b.clock.advance(m_random.bounded(-3, 4) * days + 500);
        m_world.c.clock.advance(m_layout == 2 ? 0 : m_random.bounded(-3, 4) * days - 700);
        for (const QString& title : keptShows + passingShows)
            m_world.studio.publish(title, episodeCount);
        m_world.phone.subscribe(m_world.studio.address("One"));
        m_world.c.subscribe(m_world.studio.address("Two"));
        for (int device = 0; device < thePhone; ++device) {
            if (usesServer(device))
                machine(device).logIn(m_world.server);
            if (usesFolder(device)) {
                machine(device).join(machine(device).syncFolder.path());
                m_world.sync(machine(device));
                m_world.mirror();
            }
        }
        m_world.settle();
        // The server has acted on it all the same.
        m_world.server.site.intercept([this](const sandbox::Request&, const sandbox::Reply& reply) {
            return m_losesReplies && m_luck.bounded(4) == 0 ? sandbox::Reply{502} : reply;
        });
    }

    void step()
    {
        m_world.pass(m_random.bounded(20) == 0 ? m_random.bounded(1, 6) * days : m_random.bounded(120, 3600));
        const int device = m_random.bounded(4);
        const int choice = m_random.bounded(20);
        if (choice < 7)
            listen(device);
        else if (choice < 9)
            organise(device);
        else if (choice < 10)
            subscribeOrRemove(device);
        else if (choice < 11)
            m_offlineUntil[device] = m_world.clock.now().addDays(m_random.bounded(1, 9));
        else if (choice < 14)
            mirrorInPart();
        else if (m_world.clock.now() > m_offlineUntil.value(device))
            sync(device);
        if (m_random.bounded(150) == 0)
            story << "moved to " + m_world.studio.move("One");
    }

    QStringList settleAndCheck()
    {
        m_losesReplies = false;
        story << "settling";
        for (int device = 0; device < thePhone; ++device)
            finishCopies(device);
        m_world.settle();
        m_phoneSyncsOwed = 0;
        QStringList faults;
        const auto check = [&](const QString& key, const QString& atFirst, const QStringList& values) {
            if (!m_expected[key].allows(values.first(), atFirst) || values.count(values.first()) != values.size())
                faults << key + " is " + values.join(u'/');
            m_expected[key].settleOn(values.first());
        };
        for (const QString& title : keptShows) {
            for (int number = 0; number < episodeCount; ++number) {
                const QString name = title + u' ' + QString::number(number);
                check(name, "unplayed", onEach([&](int device) { return progress(device, title, number); }));
                const library::ItemState state = m_world.a.episode(title, number).state;
                check("star of " + name, "0", {QString::number(state.starred)});
                check("queueing of " + name, "0", {QString::number(state.queued)});
            }
        }
        for (const QString& title : keptShows + passingShows)
            check(title, keptShows.contains(title) ? "1" : "0",
                  onEach([&](int device) { return copies(device, title); }));
        for (int device = 1; device < thePhone; ++device) {
            if (usesFolder(device) && machine(device).everything() != m_world.a.everything())
                faults << machine(device).everything() + " differs from " + m_world.a.everything();
        }
        return faults;
    }

    QStringList story;

private:
    Machine& machine(int device) { return device == 0 ? m_world.a : device == 1 ? m_world.b : m_world.c; }
    bool usesServer(int device) const { return device != 2 || m_layout == 0; }
    bool usesFolder(int device) const { return device != thePhone && (device != 1 || m_layout != 2); }

    static QStringList onEach(const std::function<QString(int)>& value)
    {
        return {value(0), value(1), value(2), value(thePhone)};
    }

    QString progress(int device, const QString& title, int number)
    {
        return device == thePhone ? m_world.phoneProgress(title, number) : machine(device).progress(title, number);
    }

    QString copies(int device, const QString& title)
    {
        return QString::number(device == thePhone ? m_world.phone.subscriptions().filter(title).size()
                                                  : machine(device).feedTitles().count(title));
    }

    void note(int device, const QString& key, const QString& before, const QString& value)
    {
        story << QString("%1: %2 from %3 to %4").arg(device).arg(key, before, value);
        m_expected[key].note(device, before, value, device == 2 && m_layout == 1);
    }

    void listen(int device)
    {
        const QString& title = keptShows[m_random.bounded(2)];
        const int number = m_random.bounded(episodeCount);
        const QString before = progress(device, title, number);
        const bool finishes = m_random.bounded(4) == 0 && before != u"played";
        const int position = m_positions.takeAt(m_random.bounded(int(m_positions.size())));
        if (device == thePhone) {
            const QString audio = m_world.studio.audio(title, number);
            finishes ? m_world.phone.markPlayed(audio) : m_world.phone.play(audio, position);
        } else {
            machine(device).mark(title, number, finishes);
            if (!finishes)
                machine(device).play(title, number, position);
        }
        note(device, title + u' ' + QString::number(number), before, finishes ? "played" : QString::number(position));
    }

    void organise(int device)
    {
        if (!usesFolder(device))
            return;
        const QString& title = keptShows[m_random.bounded(2)];
        const int number = m_random.bounded(episodeCount);
        const library::ItemRecord item = machine(device).episode(title, number);
        const int choice = m_random.bounded(4);
        if (choice == 0) {
            machine(device).star(title, number, !item.state.starred);
            note(device, "star of " + item.title, {}, QString::number(!item.state.starred));
        } else if (choice == 1) {
            machine(device).enqueue(title, number, !item.state.queued);
            note(device, "queueing of " + item.title, {}, QString::number(!item.state.queued));
        } else if (choice == 2 && item.state.queued) {
            machine(device).change([&](library::Tables& tables) { tables.queue.place(item.id, 0); });
        } else {
            machine(device).edit(title, [&](library::FeedRecord& feed) {
                feed.preferences[number % 2 == 0 ? "intro" : "outro"] = story.size();
            });
        }
    }

    /// Servers do not say when a subscription changed, so only one that all have heard of is reversed.
    void subscribeOrRemove(int device)
    {
        const QString& title = passingShows[m_random.bounded(2)];
        const QStringList all = onEach([&](int each) { return copies(each, title); });
        // The phone gets its own last change back from gpodder.net, where it would cancel out the opposite one.
        if (all.count(all.first()) != all.size() || m_phoneSyncsOwed > 0)
            return;
        m_phoneSyncsOwed = device == thePhone ? 2 : 0;
        const QString address = m_world.studio.address(title);
        const bool adds = all.first() == u"0";
        if (device == thePhone)
            adds ? m_world.phone.subscribe(address) : m_world.phone.unsubscribe(address);
        else
            adds ? void(machine(device).subscribe(address)) : machine(device).remove(title);
        m_expected.remove(title);
        note(device, title, {}, adds ? "1" : "0");
    }

    void sync(int device)
    {
        const int choice = m_random.bounded(5);
        story << QString("%1: %2").arg(device).arg(choice == 0 && device != thePhone ? "is killed in a sync"
                                                   : choice == 1                     ? "syncs badly"
                                                                                     : "syncs");
        if (device == thePhone) {
            if (choice == 0)
                m_world.phone.refresh();
            m_world.phone.sync();
            --m_phoneSyncsOwed;
            return;
        }
        Machine& own = machine(device);
        if (choice == 2)
            std::ignore = await(own->refresher.refreshAll());
        m_losesReplies = choice == 1;
        {
            const auto running = own->syncs.run();
            for (int events = choice == 0 ? m_luck.bounded(60) : -1; running.isRunning() && events != 0; --events)
                QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
        if (choice == 0)
            own.restart();
    }

    /// Some files of one folder reach another, and of those some are cut off.
    void mirrorInPart()
    {
        const int from = m_random.bounded(3);
        const int to = (from + m_random.bounded(1, 3)) % 3;
        story << QString("files go from %1 to %2").arg(from).arg(to);
        finishCopies(to);
        const QDir source(machine(from).syncFolder.path());
        for (const QString& name : source.entryList(QDir::Files, QDir::Time)) {
            const QString target = machine(to).syncFolder.filePath(name);
            if (QFile::exists(target) || m_copied.contains(target) || m_unfinished[from].contains(name) ||
                m_luck.bounded(4) == 0)
                continue;
            const QByteArray bytes = readFile(source.filePath(name));
            const bool isCut = m_luck.bounded(5) == 0;
            writeFile(target, isCut ? bytes.left(bytes.size() / 2) : bytes);
            m_copied += {target, source.filePath(name)};
            if (isCut)
                m_unfinished[to].insert(name, bytes);
        }
    }

    void finishCopies(int device)
    {
        const QHash<QString, QByteArray> files = m_unfinished.take(device);
        for (auto file = files.begin(); file != files.end(); ++file)
            writeFile(machine(device).syncFolder.filePath(file.key()), *file);
    }

    static QList<int> allPositions()
    {
        QList<int> positions(3000);
        std::iota(positions.begin(), positions.end(), 2);
        return positions;
    }

    World m_world;
    QRandomGenerator m_random;
    /// For what depends on timing, so that it leaves the story of a seed alone.
    QRandomGenerator m_luck{m_random.generate()};
    quint32 m_layout;
    QList<int> m_positions = allPositions();
    QHash<QString, Expectation> m_expected;
    QHash<int, QDateTime> m_offlineUntil;
    QSet<QString> m_copied;
    QHash<int, QHash<QString, QByteArray>> m_unfinished;
    bool m_losesReplies = false;
    int m_phoneSyncsOwed = 0;
};

} // namespace

class SimulationTest : public QObject {
    Q_OBJECT

private slots:
    void convergesWithNothingLostAndNothingUndone_data()
    {
        QTest::addColumn<SyncServer::Kind>("kind");
        QTest::addColumn<quint32>("seed");
        quint32 seed = 100 * qEnvironmentVariableIntValue("LATCHKEY_SEED");
        for (const auto& [name, kind] :
             {std::pair("gpodder.net", SyncServer::Kind::Gpodder), std::pair("nextcloud", SyncServer::Kind::Nextcloud),
              std::pair("opodsync", SyncServer::Kind::OPodSync)}) {
            for (int round = 0; round < 2; ++round, ++seed)
                QTest::addRow("%s %u", name, seed) << kind << seed;
        }
    }

    void convergesWithNothingLostAndNothingUndone()
    {
        QFETCH(SyncServer::Kind, kind);
        QFETCH(quint32, seed);
        Simulation simulation(kind, seed);
        for (int spell = 0; spell < 3; ++spell) {
            for (int count = 0; count < 100; ++count)
                simulation.step();
            const QStringList faults = simulation.settleAndCheck();
            if (!faults.isEmpty() || QTest::currentTestFailed())
                qInfo().noquote() << simulation.story.join(u'\n');
            QCOMPARE(faults.join("; "), "");
        }
    }
};

LATCHKEY_TEST(SimulationTest)
#include "SimulationTest.moc"
