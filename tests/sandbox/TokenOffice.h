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

private:
    struct Grant {
        QString thumbprint;
        QDateTime expires;
    };
    struct Proof {
        QString thumbprint;
        std::optional<Reply> refusal;
    };

    Proof checkProof(const Request& request, const QString& token);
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
    QString m_nonce = randomToken();
    QSet<QString> m_seenProofs;
    QHash<QString, QString> m_redirectByClient;
    QHash<QString, QString> m_challengeByCode;
    QHash<QString, Grant> m_access;
    QHash<QString, Grant> m_refresh;
    QList<QJsonObject> m_credentials;
};

} // namespace latchkey::sandbox
