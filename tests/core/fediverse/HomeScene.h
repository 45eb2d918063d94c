#pragma once

#include "tests/sandbox/HomeServer.h"
#include "tests/support/MemberScene.h"

namespace latchkey::test {

inline QStringList textsOf(Installation& app, const QList<library::PostId>& ids)
{
    QStringList texts;
    for (const library::PostId id : ids) {
        const fediverse::Post post = app->timeline.show(id).post;
        texts << (post.title.isEmpty() ? fediverse::plainText(post.content) : post.title);
    }
    return texts;
}

inline QStringList textsIn(Installation& app)
{
    return textsOf(app, must(await(app->timeline.ids())));
}

/// An installation that is logged in to a home server.
struct HomeScene {
    using Kind = sandbox::HomeServer::Kind;

    explicit HomeScene(Kind kind = Kind::Mastodon) : home(kind)
    {
        must(await(app->account.logInWithToken(home.site.url(), Secret(home.token))));
    }

    static void addKindRows()
    {
        QTest::addColumn<Kind>("kind");
        QTest::newRow("Mastodon") << Kind::Mastodon;
        QTest::newRow("GoToSocial") << Kind::GoToSocial;
        QTest::newRow("snac") << Kind::Snac;
    }

    /// The timeline after a refresh.
    QStringList caughtUp()
    {
        must(await(app->timeline.catchUp()));
        return textsIn(app);
    }

    library::PostId idAt(int row) { return must(await(app->timeline.ids())).value(row); }

    Keyring keyring;
    sandbox::HomeServer home;
    Installation app;
};

} // namespace latchkey::test
