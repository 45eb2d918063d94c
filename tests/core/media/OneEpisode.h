#pragma once

#include "tests/sandbox/Server.h"
#include "tests/sandbox/Show.h"
#include "tests/support/Installation.h"

namespace latchkey::test {

/// A library with one show, whose one episode the test serves at `/audio`.
struct OneEpisode {
    explicit OneEpisode(const QString& title = "Episode")
        : show{.title = title, .episodes = {{"1", title, {}, server.url("/audio")}}}
    {
        server.route("/feed",
                     [this](const sandbox::Request& request) { return sandbox::Reply::feed(request, show.rss()); });
        feed = app.subscribe(server.url("/feed"));
        id = app.items(feed).first().id;
    }

    library::ItemRecord item() const { return *app->library.item(id); }

    sandbox::Server server;
    sandbox::Show show;
    Installation app;
    library::FeedId feed = 0;
    library::ItemId id = 0;
};

} // namespace latchkey::test
