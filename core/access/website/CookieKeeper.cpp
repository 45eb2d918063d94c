#include "core/access/website/CookieKeeper.h"

#include "core/access/website/Cookies.h"
#include "core/library/Tables.h"

namespace latchkey::access {

class CookieKeeper::Sender : public http::Authoriser {
public:
    Sender(CookieKeeper& keeper, std::shared_ptr<Login> login) : m_keeper(keeper), m_login(std::move(login)) {}

    Task<Result<http::Headers>> authorise(http::Hop hop) override
    {
        m_isOnSite = judge(Cargo::Cookies, m_login->parties(), {hop.url, hop.followsHttps}) == Verdict::Send;
        const QByteArray header =
            Cookies::parse(m_login->credential.cookies).headerFor(hop.url, m_keeper.m_clock.now());
        http::Headers headers;
        if (m_isOnSite && !header.isEmpty())
            headers.emplaceBack("Cookie", header);
        co_return headers;
    }

    Task<Result<bool>> answer(http::Response response, int /*earlierRetries*/) override
    {
        if (!m_isOnSite || response.header("Set-Cookie").isEmpty())
            co_return false;
        m_keeper.m_ledger.note(*m_login, m_login->secrets());
        Cookies cookies = Cookies::parse(m_login->credential.cookies);
        cookies.take(response, QUrl(m_login->credential.site), m_keeper.m_clock.now());
        m_login->credential.cookies = cookies.serialise();
        if (m_login->feed.isLoggedIn())
            co_await m_keeper.store(*m_login, response);
        co_return false;
    }

private:
    CookieKeeper& m_keeper;
    std::shared_ptr<Login> m_login;
    /// Of the hop that was last sent.
    bool m_isOnSite = false;
};

std::shared_ptr<http::Authoriser> CookieKeeper::authoriserFor(std::shared_ptr<Login> login)
{
    return std::make_shared<Sender>(*this, std::move(login));
}

Task<> CookieKeeper::store(Login login, http::Response response)
{
    // The entry is read again, since another request may have been given a newer session meanwhile.
    const Gate::Permit turn = co_await m_storing.enter();
    const QString name = login.feed.credential;
    m_secrets.forget(name);
    const auto entry = co_await m_secrets.read(name);
    auto stored = entry ? Credential::parse(*entry) : std::nullopt;
    if (!stored)
        co_return;
    const Cookies before = Cookies::parse(stored->cookies);
    Cookies after = before;
    after.take(response, QUrl(stored->site), m_clock.now());
    if (!after.differFrom(before))
        co_return;
    stored->cookies = after.serialise();
    // What the keychain refuses is kept in memory, which the feed's banner says.
    std::ignore = co_await m_secrets.update(name, stored->serialise());
    m_library.post([id = login.feed.id, name, end = after.end()](library::Tables& tables) {
        if (auto feed = tables.feeds.find(id); feed && feed->credential == name) {
            feed->access.endsAt = end;
            tables.feeds.update(*feed);
        } else {
            // A logout has overtaken the write.
            tables.staleSecrets.add(name, QDateTime::fromSecsSinceEpoch(0));
        }
    });
}

} // namespace latchkey::access
