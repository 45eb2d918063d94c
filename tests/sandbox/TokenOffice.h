#pragma once

#include "tests/sandbox/Devices.h"

namespace latchkey::sandbox {

/// Issues and checks one member's tokens: by OAuth, for a feed token, for a presentation, and by device rotation.
class TokenOffice {
public:
    TokenOffice(Server& site, Devices& devices, bool bindsKeys, Now now);

    /// `granted` if the request has a live token and a proof where one is due; else the refusal.
    Reply guard(const Request& request, const Reply& granted);
    /// The same for a request that is let in by other means, and needs a proof only if devices are counted.
    Reply count(const Request& request, const Reply& granted);
    bool knows(const QString& token) const { return m_access.contains(token); }

    /// Checks the request's proof, and answers with tokens.
    Reply issue(const Request& request, bool withRefresh = false);
    /// A verifiable credential for this holder, from this publisher as issuer. With an audience it is a bundle.
    QJsonObject issueCredential(const QString& holder, const QStringList& audience = {});
    /// The same with a new key, as a file.
    QJsonObject credentialFile(const QStringList& audience = {});

    bool honoursRefreshTokenIn(const QString& text) const
    {
        return std::any_of(m_refresh.keyBegin(), m_refresh.keyEnd(),
                           [&](const QString& token) { return text.contains(token); });
    }
    void expireAccessTokens() { m_access.clear(); }
    void changeNonce() { m_nonce = randomToken(); }

    const QString feedToken = randomToken();
    /// While it is false, no token is issued or honoured, and the status list marks every credential.
    bool isMember = true;
    int lifetime = 3600;
    int issued = 0;
    /// The issuer whose bundles count here.
    TokenOffice* aggregator = nullptr;
    /// A rotation then happens, and its answer is lost.
    bool losesRotationReply = false;
    /// Each login is then a membership of its own, which another's rotation leaves alone.
    bool separatesLogins = false;
    /// A device that is one too many then gets no token at all.
    bool countsAtTokenEndpoint = false;
    /// Its clients then get a secret, which counts only in an `Authorization` header.
    bool demandsBasicClients = false;
    /// Its OAuth metadata. Tests may change it.
    QJsonObject metadata;
    /// What its answers to the browser carry as `iss`, if anything.
    QString iss;
    /// The fediverse account that the member has named, with a request that was granted.
    QString boundActor;
    /// Every authorisation code, and every token, that it has handed out.
    QStringList codes;
    QStringList secrets;

private:
    struct Grant {
        QString thumbprint;
        QDateTime expires;
        /// Tokens that were issued together have the same.
        int serial = 0;
    };
    struct Proof {
        QString thumbprint;
        std::optional<Reply> refusal;
    };

    Proof checkProof(const Request& request, const QString& token);
    bool knowsClient(const Request& request) const;
    Reply tokensFor(const QString& thumbprint, bool withRefresh);
    Reply authorise(const Request& request);
    Reply grant(const Request& request);
    Reply verifyPresentation(const Request& request);
    Reply rotate(const Request& request);
    Reply statusList() const;

    Server& m_site;
    Devices& m_devices;
    bool m_bindsKeys;
    Now m_now;
    QString m_clientSecret = "a+b:" + randomToken();
    QString m_nonce = randomToken();
    QSet<QString> m_seenProofs;
    QHash<QString, QString> m_redirectByClient;
    QHash<QString, QString> m_challengeByCode;
    QHash<QString, Grant> m_access;
    QHash<QString, Grant> m_refresh;
    QList<QJsonObject> m_credentials;
};

} // namespace latchkey::sandbox
