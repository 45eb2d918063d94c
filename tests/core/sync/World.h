#pragma once

#include "tests/sandbox/sync/Phone.h"
#include "tests/support/Installation.h"
#include "tests/support/Keyring.h"
#include "tests/support/Samples.h"
#include "tests/support/Suite.h"

namespace latchkey::test {

using sandbox::SyncServer;

/// Publishes shows whose episodes last an hour. Each is named by its title.
class Studio {
public:
    /// Returns its address. `{}` in `audio` stands for an episode's number.
    QString publish(const QString& title, int episodes = 3, const QString& path = {}, const QString& audio = {});
    void addEpisode(const QString& title);
    /// From now on, its address redirects to the one that this returns.
    QString move(const QString& title);

    QString address(const QString& title) const { return site.url(m_paths[title]); }
    /// Episodes count from zero.
    QString audio(const QString& title, int episode) const;
    sandbox::Show fetch(QString& address) const;

    sandbox::Server site;
    QMap<QString, sandbox::Show> shows;

private:
    void serve(const QString& title, const QString& path);

    QMap<QString, QString> m_paths;
    QMap<QString, QString> m_titlesByPath;
    QMap<QString, QString> m_audio;
};

/// An installation with a sync folder of its own, as a listener uses it.
class Machine : public Installation {
public:
    static inline const Secret passphrase{QStringLiteral("five dull words in a row")};

    void logIn(const SyncServer& server);
    void join(const QString& folder, bool withLogins = false);
    sync::Report sync();

    /// By the publisher's title; zero if it is not here.
    library::FeedId feedOf(const QString& title) const;
    library::ItemRecord episode(const QString& title, int number) const;
    void play(const QString& title, int number, double position);
    void mark(const QString& title, int number, bool isPlayed = true);
    void star(const QString& title, int number, bool isStarred = true);
    void enqueue(const QString& title, int number, bool isQueued = true);
    void edit(const QString& title, const std::function<void(library::FeedRecord&)>& change);
    void remove(const QString& title);

    /// "played", "unplayed" or the seconds.
    QString progress(const QString& title, int number) const;
    QStringList feedTitles() const;
    QStringList queue() const;
    /// All that folder sync carries.
    QString everything() const;

    QTemporaryDir syncFolder;
};

/// Three machines, a phone and a server, whose clocks can be moved together.
struct World {
    explicit World(SyncServer::Kind kind = SyncServer::Kind::Nextcloud);

    void pass(qint64 seconds = 100);
    /// Each step is followed by a while.
    sync::Report sync(Machine& machine);
    void syncPhone();
    /// All that are set up, until a round moves nothing. Fails the test if that does not happen soon.
    void settle();
    /// Makes the machines' folders alike, as a mirroring program would.
    void mirror();
    QString phoneProgress(const QString& title, int number) const;

    Keyring keyring;
    FakeClock clock;
    FakeClock phoneClock;
    Studio studio;
    SyncServer server;
    sandbox::Phone phone;
    Machine a;
    Machine b;
    Machine c;

private:
    /// What the last mirroring left in each folder.
    QSet<QString> m_mirrored;
};

/// Two of the machines share one folder, and one show.
struct Desks : World {
    explicit Desks(bool withLogins = false);

    QTemporaryDir shared;
    QString folder = shared.path();
};

constexpr qint64 days = qint64(24) * 60 * 60;

/// Makes the rows of a test for each kind of server.
void addServerRows();
QStringList filesIn(const QString& folder);

} // namespace latchkey::test
