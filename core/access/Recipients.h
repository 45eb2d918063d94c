#pragma once

#include "core/access/membership/Terms.h"

#include <QUrl>

namespace latchkey::access {

// Who may receive what. Every token, code, proof and credential is let out by one of these, and they ask no server.

/// The two ends of a login, which are fixed when it begins.
struct Parties {
    library::Method method = library::Method::None;
    /// Where the members' feed is asked for, wherever that then redirects to.
    QUrl feed;
    /// Empty outside Open Membership.
    QUrl publisher;
    bool allowsHttp = false;
    Privacy privacy = Privacy::Standard;
    /// Of a website login.
    QUrl site;

    bool include(const QUrl& url) const;
};

enum class Cargo {
    /// An access token or a password, in a header.
    Authorisation,
    /// The secret part of a personal address, which the address that is asked for holds.
    AddressToken,
    /// A signature by the device key.
    Proof,
    /// A feed token, a gift code, an order or its session: whatever is answered with a login.
    Claim,
    /// A verifiable credential that says nothing of its holder, or one that does.
    AnonymousCredential,
    IdentifyingCredential,
    /// The listener's fediverse account.
    Actor,
    /// Those of a website login.
    Cookies,
};

struct Destination {
    QUrl url;
    /// An earlier hop of this request was HTTPS.
    bool followsHttps = false;
    /// The enclosure that the request is about, if the members' feed listed it from its own origin.
    QUrl listed;
};

enum class Verdict {
    Send,
    /// The request may go without it.
    Withhold,
    Refuse,
};

Verdict judge(Cargo cargo, const Parties& parties, const Destination& destination);

/// On that host, with or without `www`, or on one below it; and at that port.
bool isOnSite(const QUrl& site, const QUrl& url);

/// Whether a document is the word of `owner`'s origin. Only a well-known path may hand that on by a redirect, since
/// anyone can name an open redirect.
bool speaksFor(const QUrl& owner, const QUrl& asked, const QUrl& answered);

/// Anyone can name a provider. It counts if the feed is on its origin, or on one that was `vouched` for.
bool isProviderOf(const QUrl& feed, const QUrl& provider, const QList<QUrl>& vouched);

/// Whether a PodPass token may go to the adopt endpoint of a show that its issuer called compatible.
/// `servedFrom` is where that show's feed came from in the end, and `issuer` has the addresses of the token's own show.
bool mayAdoptAt(const QUrl& endpoint, const QUrl& compatible, const QUrl& servedFrom, const QList<QUrl>& issuer);

/// What the documents say of a login in the browser. What no document was there to say is empty.
struct ServerFacts {
    /// As the protected resource's metadata has it.
    std::optional<QString> resource;
    /// Whose metadata was asked for, and whom that names.
    QString expectedIssuer;
    std::optional<QString> issuer;
    QUrl authorisationEndpoint;
    QUrl tokenEndpoint;
    /// That metadata names both endpoints.
    bool hasEndpointsInMetadata = false;
    QList<QUrl> protectedResources;
    /// An endpoint is on an origin outside the parties that has members of its own.
    bool belongsToPublisher = false;
};

enum class ServerFault { None, OtherResource, OtherIssuer, SplitEndpoints, OtherPublisher };

/// Whether a code may be fetched from this server, and its token be used for these parties.
ServerFault judgeServer(const Parties& parties, const ServerFacts& facts);
/// Whether the issuer may name further addresses for what the authorisation endpoint hands out.
bool issuerHasTheSay(const ServerFacts& facts);

/// Checks `iss` in the browser's answer (RFC 9207). `issuer` is empty for a server without metadata.
bool isAnswerOf(const QString& issuer, const QUrl& authorisationEndpoint, bool promisesIss, const QString& iss);

/// False for a token from `server` whose audience is somebody else.
bool isTokenFor(const Parties& parties, const QUrl& server, const QStringList& audience);

} // namespace latchkey::access
