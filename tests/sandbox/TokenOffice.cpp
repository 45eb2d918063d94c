#include "tests/sandbox/TokenOffice.h"

#include "tests/sandbox/Jws.h"
#include "tests/sandbox/Pages.h"

#include <QJsonArray>

#include <zlib.h>

namespace latchkey::sandbox {

namespace {

Reply refusal(const QString& code, int status)
{
    const Reply reply = Reply::json({{"error", code}}, status);
    return status == 401 ? reply.with("WWW-Authenticate", "DPoP error=\"" + code.toLatin1() + "\", Bearer") : reply;
}

QString tokenIn(const Request& request)
{
    return QString::fromLatin1(request.authorisation().split(' ').value(1));
}

QByteArray gzip(QByteArray bytes)
{
    QByteArray packed(bytes.size() + 100, '\0');
    z_stream stream{.next_in = reinterpret_cast<Bytef*>(bytes.data()),
                    .avail_in = uInt(bytes.size()),
                    .next_out = reinterpret_cast<Bytef*>(packed.data()),
                    .avail_out = uInt(packed.size())};
    deflateInit2(&stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, 16 + MAX_WBITS, 8, Z_DEFAULT_STRATEGY);
    deflate(&stream, Z_FINISH);
    deflateEnd(&stream);
    return packed.first(qsizetype(stream.total_out));
}

constexpr int statusIndex = 42;

} // namespace

TokenOffice::TokenOffice(Server& site, Devices& devices, bool bindsKeys, Now now)
    : m_site(site), m_devices(devices), m_bindsKeys(bindsKeys), m_now(std::move(now))
{
    site.reply("/.well-known/oauth-protected-resource",
               Reply::json({{"resource", site.url()}, {"authorization_servers", QJsonArray{site.url()}}}));
    metadata = {{"issuer", site.url()},
                {"authorization_endpoint", site.url("/oauth/authorize")},
                {"token_endpoint", site.url("/oauth/token")},
                {"registration_endpoint", site.url("/oauth/register")},
                {"revocation_endpoint", site.url("/oauth/revoke")},
                {"dpop_signing_alg_values_supported", QJsonArray{"EdDSA"}}};
    site.route("/.well-known/oauth-authorization-server", [this](const Request&) { return Reply::json(metadata); });
    site.route("/oauth/register", [this](const Request& request) {
        const QString client = randomToken();
        m_redirectByClient.insert(client, request.json().value("redirect_uris")[0].toString());
        if (demandsBasicClients)
            return Reply::json({{"client_id", client},
                                {"client_secret", m_clientSecret},
                                {"token_endpoint_auth_method", "client_secret_basic"}},
                               201);
        return Reply::json({{"client_id", client}}, 201);
    });
    site.route("/oauth/authorize", [this](const Request& request) { return authorise(request); });
    site.route("/oauth/token", [this](const Request& request) { return grant(request); });
    site.route("/oauth/revoke", [this](const Request& request) {
        if (!knowsClient(request))
            return refusal("invalid_client", 401);
        m_refresh.remove(request.field("token"));
        m_access.remove(request.field("token"));
        return Reply();
    });
    site.route("/om/verify", [this](const Request& request) { return verifyPresentation(request); });
    site.route("/om/rotate-device", [this](const Request& request) { return rotate(request); });
    site.route("/om/status", [this](const Request&) { return statusList(); });
}

TokenOffice::Proof TokenOffice::checkProof(const Request& request, const QString& token)
{
    if (!m_bindsKeys && m_devices.policy.enforcement.isEmpty())
        return {};
    const int status = request.method == "GET" || !token.isEmpty() ? 401 : 400;
    const auto proof = verifyJws(request.headers.value("dpop"));
    const QJsonObject claims = proof ? proof->claims : QJsonObject();
    const bool isSound = proof && proof->header.value("typ") == "dpop+jwt" &&
                         claims["htm"] == QString::fromLatin1(request.method) &&
                         claims["htu"] == m_site.url(request.path()) &&
                         qAbs(claims["iat"].toInteger() - m_now().toSecsSinceEpoch()) < 120 &&
                         claims["ath"].toString() == (token.isEmpty() ? QString() : sha256Url(token.toLatin1())) &&
                         !m_seenProofs.contains(claims["jti"].toString());
    if (!isSound)
        return {{}, refusal("invalid_dpop_proof", status)};
    m_seenProofs.insert(claims["jti"].toString());
    if (claims["nonce"] != m_nonce)
        return {{}, refusal("use_dpop_nonce", status).with("DPoP-Nonce", m_nonce.toLatin1())};
    return {proof->thumbprint};
}

Reply TokenOffice::guard(const Request& request, const Reply& granted)
{
    const Grant grant = m_access.value(tokenIn(request));
    if (!isMember || !request.authorisation().startsWith(m_bindsKeys ? "DPoP " : "Bearer ") ||
        !grant.expires.isValid() || grant.expires <= m_now())
        return refusal("invalid_token", 401);
    const Proof proof = checkProof(request, tokenIn(request));
    if (proof.refusal || (m_bindsKeys && proof.thumbprint != grant.thumbprint))
        return proof.refusal.value_or(refusal("invalid_token", 401));
    return m_devices.judge(proof.thumbprint, granted);
}

Reply TokenOffice::count(const Request& request, const Reply& granted)
{
    const Proof proof = checkProof(request, knows(tokenIn(request)) ? tokenIn(request) : QString());
    return proof.refusal ? *proof.refusal : m_devices.judge(proof.thumbprint, granted);
}

Reply TokenOffice::issue(const Request& request, bool withRefresh)
{
    const Proof proof = checkProof(request, {});
    if (proof.refusal || !isMember)
        return proof.refusal.value_or(refusal("invalid_grant", 400));
    boundActor = request.json().value("actor").toString(boundActor);
    return tokensFor(proof.thumbprint, withRefresh);
}

bool TokenOffice::knowsClient(const Request& request) const
{
    const QByteArrayList pair = QByteArray::fromBase64(request.authorisation().mid(6)).split(':');
    return !demandsBasicClients ||
           (m_redirectByClient.contains(pair.value(0)) && QUrl::fromPercentEncoding(pair.value(1)) == m_clientSecret &&
            request.field("client_secret").isEmpty());
}

Reply TokenOffice::tokensFor(const QString& thumbprint, bool withRefresh)
{
    if (Reply judged = countsAtTokenEndpoint ? m_devices.judge(thumbprint, {}) : Reply(); judged.status != 200)
        return judged;
    ++issued;
    const QString access = randomToken();
    QJsonObject reply{
        {"access_token", access}, {"token_type", m_bindsKeys ? "DPoP" : "Bearer"}, {"expires_in", lifetime}};
    m_access.insert(access, {thumbprint, m_now().addSecs(lifetime), issued});
    secrets.append(access);
    if (withRefresh) {
        reply["refresh_token"] = randomToken();
        m_refresh.insert(reply["refresh_token"].toString(), {thumbprint, {}, issued});
        secrets.append(reply["refresh_token"].toString());
    }
    return Reply::json(reply);
}

Reply TokenOffice::authorise(const Request& request)
{
    const QString back = request.field("redirect_uri");
    // An app that does not register may come back to any port.
    const QString client = request.field("client_id");
    if (back.isEmpty() || (client != u"latchkey" && m_redirectByClient.value(client) != back) ||
        request.field("code_challenge_method") != u"S256")
        return refusal("invalid_request", 400);
    if (request.method == "GET") {
        return Reply::html(page("Log in", uR"(<p>An app asks to read this feed as you.</p><form method="post">
<button name="decision" value="allow" autofocus>Allow</button><button name="decision" value="deny">Deny</button></form>)"_s));
    }
    const QString code = randomToken();
    codes.append(code);
    m_challengeByCode.insert(code, request.field("code_challenge"));
    return Reply::redirect(back + "?state=" + request.field("state") +
                               (iss.isEmpty() ? QString() : "&iss=" + QUrl::toPercentEncoding(iss)) +
                               (request.field("decision") == u"allow" ? "&code=" + code : "&error=access_denied"),
                           303);
}

Reply TokenOffice::grant(const Request& request)
{
    const Proof proof = checkProof(request, {});
    if (proof.refusal)
        return *proof.refusal;
    if (!knowsClient(request))
        return refusal("invalid_client", 401);
    const QString refresh = request.field("refresh_token");
    const bool isGood =
        request.field("grant_type") == u"refresh_token"
            ? m_refresh.contains(refresh) && (!m_bindsKeys || m_refresh[refresh].thumbprint == proof.thumbprint) &&
                  m_refresh.remove(refresh)
            : m_challengeByCode.take(request.field("code")) == sha256Url(request.field("code_verifier").toLatin1());
    if (isGood && !request.field("actor").isEmpty())
        boundActor = request.field("actor");
    return isGood && isMember ? tokensFor(proof.thumbprint, true) : refusal("invalid_grant", 400);
}

Reply TokenOffice::rotate(const Request& request)
{
    Reply checked = guard(request, {});
    if (checked.status != 200)
        return checked;
    const QString before = m_access.value(tokenIn(request)).thumbprint;
    const QString after = request.json().value("new_jkt").toString();
    const int serial = m_access.value(tokenIn(request)).serial;
    const auto isOld = [&](const QHash<QString, Grant>::iterator& grant) {
        return separatesLogins ? grant->serial == serial : grant->thumbprint == before;
    };
    m_access.removeIf(isOld);
    m_refresh.removeIf(isOld);
    m_devices.swap(before, after);
    return tokensFor(after, true).with(losesRotationReply ? Reply::Fault::CutOff : Reply::Fault::None);
}

QJsonObject TokenOffice::issueCredential(const QString& holder, const QStringList& audience)
{
    QJsonObject subject{{"id", holder}, {"tier", "paid"}, {"publisher", m_site.url()}};
    if (!audience.isEmpty())
        subject = {{"id", holder},
                   {"tier", "paid"},
                   {"bundleId", "everything"},
                   {"audience", QJsonArray::fromStringList(audience)}};
    // The sandbox knows its credentials by heart, in place of a signature.
    return m_credentials.emplaceBack(
        QJsonObject{{"type", QJsonArray{"VerifiableCredential", "OMMembershipCredential"}},
                    {"issuer", m_site.url("/issuer")},
                    {"credentialSubject", subject},
                    {"validUntil", m_now().addYears(1).toString(Qt::ISODate)},
                    {"proof", QJsonObject{{"cryptosuite", "eddsa-jcs-2022"}, {"proofValue", randomToken()}}},
                    {"credentialStatus", QJsonObject{{"statusPurpose", "revocation"},
                                                     {"statusListIndex", QString::number(statusIndex)},
                                                     {"statusListCredential", m_site.url("/om/status")}}}});
}

QJsonObject TokenOffice::credentialFile(const QStringList& audience)
{
    const QJsonObject key = makeKey();
    return {{"type", "OM-VC"}, {"credential_jsonld", issueCredential(didOf(key), audience)}, {"holder_key_jwk", key}};
}

Reply TokenOffice::verifyPresentation(const Request& request)
{
    const Jws shown = verifyJws(request.json().value("presentation").toString().toLatin1()).value_or(Jws());
    const QJsonObject credential = shown.claims["verifiableCredential"][0].toObject();
    const QJsonValue subject = credential["credentialSubject"];
    const bool isBundle = aggregator && aggregator->isMember && aggregator->m_credentials.contains(credential) &&
                          subject["audience"].toArray().contains(m_site.url());
    const qint64 left = shown.claims["exp"].toInteger() - m_now().toSecsSinceEpoch();
    const bool isSound = shown.header["typ"] == "vp+jwt" && shown.claims["aud"] == m_site.url() && left > 0 &&
                         left <= 600 && subject["id"] == didOf(shown.header["jwk"].toObject());
    return isSound && (isBundle || m_credentials.contains(credential)) ? issue(request)
                                                                       : refusal("invalid_presentation", 400);
}

Reply TokenOffice::statusList() const
{
    QByteArray bits(16 * 1024, '\0');
    bits[statusIndex / 8] = char(isMember ? ~(0x80 >> (statusIndex % 8)) : 0x80 >> (statusIndex % 8));
    return Reply::json({{"credentialSubject",
                         QJsonObject{{"type", "BitstringStatusList"}, {"encodedList", u'u' + base64Url(gzip(bits))}}}});
}

} // namespace latchkey::sandbox
