#include "core/login/Cleaner.h"

#include "core/access/SecretLedger.h"
#include "core/access/membership/Discovery.h"
#include "core/base/Tr.h"
#include "core/http/Address.h"
#include "core/secrets/SecretService.h"

namespace latchkey::login {

using access::Login;
using library::Tables;

namespace {

const QString cleaningMark = u"local/may-hold-secrets"_s;

/// Version 0.1.0 believed any feed that named a provider. Only a token from that provider bears it out.
bool wasIssuedByPublisher(const Tables& tables, const Login& login)
{
    const access::Credential& credential = login.credential;
    const bool wasIssued = !credential.thumbprint.isEmpty() || !credential.tokenEndpoint.isEmpty() ||
                           !credential.held.isEmpty() || !credential.bundle.isEmpty() ||
                           (!credential.feedToken.isEmpty() && !credential.token.isEmpty());
    const QUrl issuer(credential.tokenEndpoint.isEmpty() ? access::Terms::of(login.feed.membership).tokenEndpoint
                                                         : credential.tokenEndpoint);
    // A login server on a third origin is believed where no other login shares the key.
    return wasIssued && (http::isWithinOrigin(QUrl(login.feed.publisher), issuer) ||
                         (!http::isWithinOrigin(login.feedAddress(), issuer) &&
                          tables.feeds.ofPublisher(login.feed.publisher).size() == 1));
}

void clean(Tables& tables, const Login& login)
{
    const secrets::Concealer concealer = access::SecretLedger().concealerFor(login);
    tables.texts.rewrite(login.feed.id, [&](library::TextKind kind, const QString& text) {
        return secrets::concealStored(kind, text, concealer);
    });
    auto feed = tables.feeds.find(login.feed.id);
    if (!feed)
        return;
    // The next fetch reads it all again, which also finds the enclosures that a redirect brought.
    feed->validators = feed->validators.forgettingBody();
    if (!feed->publisher.isEmpty() && !wasIssuedByPublisher(tables, login))
        feed->publisher = access::publisherOf(*feed, login.feedAddress());
    tables.feeds.update(*feed);
}

} // namespace

Task<Result<>> Cleaner::cleanIfDue()
{
    const Gate::Permit turn = co_await m_turn.enter();
    if (m_library.setting(cleaningMark).isEmpty())
        co_return Done();
    const secrets::KeychainState keychain = co_await secrets::secretServiceState();
    if (m_secrets.vault().exists() ? !m_secrets.vault().isOpen() : keychain != secrets::KeychainState::Open)
        co_return Done();

    QList<Login> logins;
    QList<Secret> everySecret;
    const auto entries = m_library.read([](const Tables& tables) { return tables.feeds.loginEntries(); });
    for (const library::FeedId id : entries.keys()) {
        const auto entry = co_await m_secrets.read(entries.value(id));
        if (entry.failedWith(Cause::KeychainLocked))
            co_return Done();
        if (const auto credential = entry ? access::Credential::parse(*entry) : std::nullopt) {
            logins.append({m_library.feed(id).value_or(library::FeedRecord{.id = id}), *credential});
            everySecret += logins.last().secrets();
        }
    }
    const auto change = [logins](Tables& tables) {
        for (const Login& login : logins)
            clean(tables, login);
        tables.search.startOver();
    };
    if (const auto cleaned = co_await m_library.write(change); !cleaned)
        co_return cleaned;
    // A backup may also hold tokens that the keychain has since forgotten, so it is replaced and not searched.
    co_await m_library.eraseHistory(everySecret);
    const auto finish = [](Tables& tables) { tables.settings.set(cleaningMark, {}); };
    if (const auto finished = co_await m_library.write(finish); !finished)
        co_return finished;
    co_return co_await m_library.backUp();
}

} // namespace latchkey::login
