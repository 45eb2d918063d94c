#pragma once

#include "app/BrowserCommand.h"
#include "tests/sandbox/MemberPublisher.h"
#include "tests/support/Browsers.h"
#include "tests/support/Installation.h"
#include "tests/support/Keyring.h"
#include "tests/support/Suite.h"

namespace latchkey::test {

/// An installation that follows one Open Membership publisher, on the same clock.
struct MemberScene {
    explicit MemberScene(const QString& method = "dpop", const sandbox::DevicePolicy& policy = {})
        : publisher({.method = method, .policy = policy, .now = [this] { return app.clock.now(); }}),
          feed(app.subscribe(publisher.feed()))
    {
        useDecidingBrowser();
    }

    /// In the way that the method is usually used.
    Result<> logIn()
    {
        const QString& method = publisher.options.method;
        if (method == "http-basic")
            return await(app->members.withPassword(feed, publisher.user, Secret(publisher.password)));
        if (method == "bearer" || method == "dpop")
            return await(app->members.inBrowser(feed, app::startBrowser));
        return await(app->members.withSecret(feed, Secret(publisher.secret())));
    }

    Result<int> refresh() { return await(app->refresher.refresh(feed)); }
    library::Access access() const { return app.feed(feed).access; }
    library::ItemRecord item(int row) const { return app.items(feed).value(row); }
    QString thumbprint() const { return app->sessions.keys().thumbprint(publisher.site.url()); }

    Keyring keyring;
    Installation app;
    sandbox::MemberPublisher publisher;
    library::FeedId feed;
};

} // namespace latchkey::test
