#pragma once

#include "tests/app/Cli.h"
#include "tests/sandbox/Content.h"
#include "tests/sandbox/Server.h"
#include "tests/sandbox/Show.h"
#include "tests/support/Samples.h"
#include "tests/support/Suite.h"

namespace latchkey::test {

/// Feeds to put a library under strain with, and a record of what the command line has acknowledged.
struct Shelf {
    explicit Shelf(const QString& folder = {}) : cli(folder)
    {
        server.route("/feed*", [this](const sandbox::Request& request) {
            sandbox::Show show{request.path()};
            for (int number = episodes; number > 0; --number)
                show.episodes.append({QString::number(number), QString("Episode %1").arg(number),
                                      QString("Edition %1. ").arg(edition).repeated(40),
                                      server.url("/audio?" + QString::number(number)), 0,
                                      sandbox::daysAgo(5000 - number)});
            return sandbox::Reply::feed(request, show.rss());
        });
        server.serve("/audio", "audio/wav", audio);
        cli.json({"add", server.url("/feed")});
    }

    /// Asks the `sqlite3` program, as a second opinion.
    QString sql(const QString& query) const
    {
        return runProgram("sqlite3", {"-cmd", ".timeout 20000", cli.folder() + "/library.sqlite", query})
            .output.trimmed();
    }

    void starAnother() { cli.json({"mark", QString::number(++starred), "starred"}); }

    QString opml(const QString& name, int feeds) const
    {
        QString outlines;
        for (int number = 0; number < feeds; ++number)
            outlines += QString("<outline xmlUrl='%1-%2'/>").arg(server.url("/feed-" + name)).arg(number);
        return "<opml><body>" + outlines + "</body></opml>";
    }

    /// Empty if the library opens, is sound, has every star, and has no feed that was stored by halves.
    QString fault()
    {
        if (const Run listed = cli.run({"list"}); listed.status != 0)
            return listed.errors;
        const QString found =
            sql("PRAGMA integrity_check; PRAGMA foreign_key_check; SELECT count(*) FROM item_state WHERE starred;"
                "SELECT id FROM feeds WHERE unread != (SELECT count(*) FROM items JOIN item_text ON item_id = id WHERE "
                "feed_id = feeds.id)");
        return found == "ok\n" + QString::number(starred) ? QString() : found;
    }

    const QByteArray audio = sandbox::melody(1, 120);
    int episodes = 300;
    int edition = 0;
    int starred = 0;
    sandbox::Server server;
    Cli cli;
};

} // namespace latchkey::test
