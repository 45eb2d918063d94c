#include "tests/core/fediverse/HomeScene.h"
#include "tests/sandbox/Show.h"

using namespace latchkey;
using namespace latchkey::test;
using fediverse::Places;
using sandbox::Reply;
using Tie = fediverse::People::Tie;

namespace {

library::ItemId episodeWith(Installation& app, sandbox::Server& site, const QString& extra)
{
    const sandbox::Show show{.title = "Show", .episodes = {{"id", "Episode", {}, site.url("/e.mp3"), 60, {}, extra}}};
    return app.items(app.subscribe(site.serve("/feed", "text/xml", show.rss().toUtf8()))).first().id;
}

QString commentsAt(const QString& address)
{
    return u"<podcast:socialInteract protocol='twitter' uri='https://x.example/1'/>"
           "<podcast:socialInteract protocol='activitypub' uri='%1'/>"_s.arg(address);
}

} // namespace

class BrowsingTest : public QObject {
    Q_OBJECT

private slots:
    void whatIsOnlyOpenedStaysOutOfTheTimeline()
    {
        HomeScene scene;
        const QJsonObject root = scene.home.post("A", "root", {{"bookmarked", true}});
        scene.home.strays.insert(root["id"].toString());
        scene.home.post("Town Library", "answer", {{"in_reply_to_id", root["id"]}});
        scene.caughtUp();
        const auto textsAt = [&](const QString& address) {
            return textsOf(scene.app, must(await(scene.app->places.page(address))).posts);
        };
        QCOMPARE(textsOf(scene.app, must(await(scene.app->places.conversation(1))).posts),
                 QStringList({"root", "answer"}));
        QCOMPARE(textsAt(Places::bookmarks()), QStringList{"root"});
        QCOMPARE(textsAt(Places::postsOf("a")), QStringList{"root"});
        QCOMPARE(textsAt(await(scene.app->places.lists()).first().address), QStringList{"answer"});
        QCOMPARE(textsIn(scene.app), QStringList{"answer"});
    }

    void aServerWithoutAFeatureJustHasNone()
    {
        HomeScene scene(HomeScene::Kind::Snac);
        for (const char* path : {"/api/v1/lists", "/api/v1/markers"})
            scene.home.site.reply(path, {404});
        QVERIFY(await(scene.app->places.lists()).isEmpty() && !await(scene.app->people.canMute()));
        QCOMPARE(await(scene.app->markers.takeMoved()), 0);
    }

    void anOldLoginReadsOnAndIsAskedForMoreWhenItNeedsIt()
    {
        for (const auto kind : {HomeScene::Kind::Mastodon, HomeScene::Kind::GoToSocial}) {
            HomeScene scene(kind);
            scene.home.scopes = "read write:favourites write:statuses write:bookmarks";
            scene.home.post("A", "loud");
            scene.home.post("B", "quiet");
            scene.caughtUp();
            QVERIFY(must(await(scene.app->people.find("a"))).relation->isFollowed);
            QVERIFY(await(scene.app->people.setTie("a", Tie::Mute, true)).failedWith(Cause::NeedsScope));
            QVERIFY(!scene.app->account.profile().isRevoked);
            useDecidingBrowser();
            VERIFY_OK(await(scene.app->account.logIn(scene.home.site.url(), app::startBrowser)));
            QCOMPARE(textsIn(scene.app).size(), 2);
            QVERIFY(must(await(scene.app->people.setTie("a", Tie::Mute, true))).isMuted);
            QVERIFY(!must(await(scene.app->people.setTie("a", Tie::Follow, false))).isFollowed);
            QVERIFY(must(await(scene.app->people.setTie("a", Tie::Block, true))).isBlocked);
            QCOMPARE(scene.caughtUp(), QStringList{"quiet"});
        }
    }

    void theMarkerCountsOnlyWhenAnotherClientHasMovedIt()
    {
        HomeScene scene;
        const QJsonObject first = scene.home.post("A", "first");
        const QJsonObject boost = scene.home.post("B", "", {{"reblog", first}});
        scene.caughtUp();
        await(scene.app->markers.moveTo(2));
        QCOMPARE(scene.home.marker, boost["id"].toString());
        QCOMPARE(await(scene.app->markers.takeMoved()), 0);
        scene.home.marker = first["id"].toString();
        QCOMPARE(await(scene.app->markers.takeMoved()), 1);
        QCOMPARE(await(scene.app->markers.takeMoved()), 0);
    }

    void aMarkerIsReachedBeyondTheFirstPageAndPastItsDeletedPost()
    {
        HomeScene scene;
        QList<QJsonObject> posts;
        for (int number = 0; number < 150; ++number)
            posts.append(scene.home.post("A", QString::number(number)));
        scene.caughtUp();
        const auto textAtMarker = [&](int number) {
            scene.home.marker = posts[number]["id"].toString();
            return scene.app->statuses.find(await(scene.app->markers.takeMoved())).content;
        };
        scene.home.site.intercept([](const sandbox::Request& request, const Reply& reply) {
            return request.path().contains(u"timelines") ? Reply{502} : reply;
        });
        QCOMPARE(textAtMarker(60), "");
        scene.home.site.intercept({});
        QCOMPARE(textAtMarker(60), "60");
        scene.home.change(posts[10]);
        QCOMPARE(textAtMarker(10), "9");
        QCOMPARE(textsIn(scene.app).size(), 149);
    }

    void aShortPageOfBookmarksIsTheLast()
    {
        HomeScene scene;
        scene.home.post("A", "kept", {{"bookmarked", true}});
        const fediverse::Listing listing = must(await(scene.app->places.page(Places::bookmarks())));
        QVERIFY(listing.posts.size() == 1 && listing.next.isEmpty());
    }

    void findsTheItemThatAPostLinks()
    {
        sandbox::Server site;
        Installation app;
        const auto linked = [&](const QString& link) {
            const auto item = app->publishers.itemLinkedBy({.content = u"<p><a href=\"%1\">here</a></p>"_s.arg(link)});
            return item ? item->id : 0;
        };
        QCOMPARE(linked("https://pages.example/one/"), 0);
        const library::ItemId item = episodeWith(app, site, "<link>https://pages.example/one/</link>");
        for (const char* link : {"one/", "one", "one/?utm_source=toot&amp;utm_medium=x#t=4"})
            QCOMPARE(linked(u"https://pages.example/"_s + link), item);
        for (const char* link :
             {"https://pages.example/", "https://pages.example/one?p=2", "https://other.example/one/"})
            QCOMPARE(linked(link), 0);
        VERIFY_OK(await(app->removal.remove(1)));
        QCOMPARE(linked("https://pages.example/one/"), 0);
    }

    void commentsComeThroughTheHomeServer()
    {
        HomeScene scene;
        sandbox::Server site;
        const QJsonObject root = scene.home.post("Show", "New episode", {{"uri", site.url("/posts/1")}});
        scene.home.post("A", "Loved it", {{"in_reply_to_id", root["id"]}});
        const library::ItemId item = episodeWith(scene.app, site, commentsAt(site.url("/posts/1")));
        QCOMPARE(textsOf(scene.app, must(await(scene.app->comments.of(item))).posts),
                 QStringList({"New episode", "Loved it"}));
        QCOMPARE(site.requests().size(), 1);
    }

    void withoutAnAccountCommentsComeFromThePostsOwnServer()
    {
        sandbox::HomeServer far;
        sandbox::Server site;
        Installation app;
        const library::ItemId item = episodeWith(app, site, commentsAt(site.url("/@show/1")));
        const auto note = [&](const QString& id, const char* text) {
            return QJsonObject{
                {"id", id}, {"content", text}, {"published", "2026-01-01T00:00:00Z"}, {"attributedTo", far.actor()}};
        };
        QJsonObject root = note(site.url("/@show/1"), "By ActivityPub");
        root["replies"] = QJsonObject{{"first", site.url("/replies")}};
        site.reply("/@show/1", Reply::json(root));
        site.reply("/replies",
                   Reply::json({{"items", QJsonArray{note(far.site.url("/2"), "Agreed"), far.site.url("/3")}},
                                {"next", far.site.url("/more")}}));
        QCOMPARE(textsOf(app, must(await(app->comments.of(item))).posts), QStringList({"By ActivityPub", "Agreed"}));

        site.reply("/api/v1/statuses/1", Reply::json(far.post("Show", "By the API")));
        site.reply("/api/v1/statuses/1/context", Reply::json({{"descendants", QJsonArray{far.post("A", "Quite")}}}));
        const QList<library::PostId> posts = must(await(app->comments.of(item))).posts;
        QCOMPARE(textsOf(app, posts), QStringList({"By the API", "Quite"}));
        QVERIFY(!app->composer.forReply(posts.last()) && far.site.requests().isEmpty() && textsIn(app).isEmpty());
    }
};

LATCHKEY_TEST(BrowsingTest)
#include "BrowsingTest.moc"
