#pragma once

#include "core/login/WebsiteLogin.h"
#include "tests/sandbox/WebsitePublisher.h"
#include "tests/support/Installation.h"
#include "tests/support/Keyring.h"
#include "tests/support/Suite.h"

namespace latchkey::test {

/// A subscription to a website that sells its articles.
struct WebsiteScene {
    explicit WebsiteScene(std::optional<QSslConfiguration> tls = std::nullopt) : publisher(std::move(tls)) {}

    /// With the cookie that the login window would have got.
    Result<> logIn()
    {
        const QUrl site(publisher.site.url());
        access::Cookies cookies;
        cookies.take({.url = site, .headers = {{"Set-Cookie", publisher.issueCookie()}}}, site, app.clock.now());
        return await(login::logInToWebsite(app->logins, app.feed(feed), site, cookies));
    }

    Result<> fetchPaid() { return await(app->fullTexts.fetch(paid)); }
    library::AccessState state() const { return app.feed(feed).access.state; }

    const Keyring keyring;
    sandbox::WebsitePublisher publisher;
    Installation app;
    library::FeedId feed = app.subscribe(publisher.feed());
    library::ItemId paid = app.items(feed).first().id;
};

} // namespace latchkey::test
