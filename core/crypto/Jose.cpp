#include "core/crypto/Jose.h"

#include "core/base/Json.h"
#include "core/crypto/Bytes.h"
#include "core/crypto/OpenSsl.h"

#include <openssl/core_names.h>
#include <openssl/ec.h>
#include <openssl/evp.h>
#include <openssl/param_build.h>

namespace latchkey::crypto {

namespace {

constexpr int coordinateSize = 32;
using KeyPointer = std::shared_ptr<EVP_PKEY>;
using KeyContext = Owned<EVP_PKEY_CTX, EVP_PKEY_CTX_free>;

bool isEdwards(const KeyPointer& key)
{
    return EVP_PKEY_is_a(key.get(), "ED25519") == 1;
}

QByteArray jwkBytes(const QJsonObject& jwk, const char* name)
{
    return fromBase64Url(jwk[QLatin1StringView(name)].toString().toLatin1()).value_or(QByteArray());
}

QByteArray padded(const BIGNUM* number)
{
    QByteArray bytes(coordinateSize, Qt::Uninitialized);
    require(BN_bn2binpad(number, output(bytes), coordinateSize) == coordinateSize);
    return bytes;
}

QString encodedPart(const KeyPointer& key, const char* name)
{
    QByteArray bytes(coordinateSize, Qt::Uninitialized);
    if (isEdwards(key)) {
        require(EVP_PKEY_get_octet_string_param(key.get(), name, output(bytes), coordinateSize, nullptr) == 1);
    } else {
        BIGNUM* number = nullptr;
        require(EVP_PKEY_get_bn_param(key.get(), name, &number) == 1);
        bytes = padded(number);
        BN_clear_free(number);
    }
    return QString::fromLatin1(toBase64Url(bytes));
}

/// With the private part, if the JWK has one.
KeyPointer keyFromJwk(const QJsonObject& jwk)
{
    const QByteArray x = jwkBytes(jwk, "x");
    const QByteArray d = jwkBytes(jwk, "d");
    if (jwk["crv"] == "Ed25519") {
        return {d.isEmpty() ? EVP_PKEY_new_raw_public_key(EVP_PKEY_ED25519, nullptr, input(x), x.size())
                            : EVP_PKEY_new_raw_private_key(EVP_PKEY_ED25519, nullptr, input(d), d.size()),
                EVP_PKEY_free};
    }
    if (jwk["crv"] != "P-256")
        return nullptr;
    const QByteArray point = '\x04' + x + jwkBytes(jwk, "y");
    const Owned<BIGNUM, BN_clear_free> scalar(BN_bin2bn(input(d), int(d.size()), nullptr));
    const Owned<OSSL_PARAM_BLD, OSSL_PARAM_BLD_free> builder(OSSL_PARAM_BLD_new());
    OSSL_PARAM_BLD_push_utf8_string(builder.get(), OSSL_PKEY_PARAM_GROUP_NAME, "P-256", 0);
    OSSL_PARAM_BLD_push_octet_string(builder.get(), OSSL_PKEY_PARAM_PUB_KEY, point.constData(), point.size());
    if (!d.isEmpty())
        OSSL_PARAM_BLD_push_BN(builder.get(), OSSL_PKEY_PARAM_PRIV_KEY, scalar.get());
    const Owned<OSSL_PARAM, OSSL_PARAM_free> parameters(OSSL_PARAM_BLD_to_param(builder.get()));
    const KeyContext context(EVP_PKEY_CTX_new_from_name(nullptr, "EC", nullptr));
    EVP_PKEY* key = nullptr;
    EVP_PKEY_fromdata_init(context.get());
    EVP_PKEY_fromdata(context.get(), &key, EVP_PKEY_KEYPAIR, parameters.get());
    return {key, EVP_PKEY_free};
}

// JWS writes the two numbers of an ECDSA signature side by side, and OpenSSL in DER.
QByteArray signatureFromDer(const QByteArray& der)
{
    const unsigned char* start = input(der);
    const Owned<ECDSA_SIG, ECDSA_SIG_free> signature(d2i_ECDSA_SIG(nullptr, &start, der.size()));
    return padded(ECDSA_SIG_get0_r(signature.get())) + padded(ECDSA_SIG_get0_s(signature.get()));
}

QByteArray signatureToDer(const QByteArray& pair)
{
    const Owned<ECDSA_SIG, ECDSA_SIG_free> signature(ECDSA_SIG_new());
    ECDSA_SIG_set0(signature.get(), BN_bin2bn(input(pair), coordinateSize, nullptr),
                   BN_bin2bn(input(pair) + coordinateSize, coordinateSize, nullptr));
    QByteArray der(i2d_ECDSA_SIG(signature.get(), nullptr), Qt::Uninitialized);
    unsigned char* start = output(der);
    i2d_ECDSA_SIG(signature.get(), &start);
    return der;
}

} // namespace

SigningKey::SigningKey(std::shared_ptr<EVP_PKEY> key) : m_key(std::move(key))
{
    if (isEdwards(m_key)) {
        m_publicJwk = {{"kty", "OKP"}, {"crv", "Ed25519"}, {"x", encodedPart(m_key, OSSL_PKEY_PARAM_PUB_KEY)}};
    } else {
        m_publicJwk = {{"kty", "EC"},
                       {"crv", "P-256"},
                       {"x", encodedPart(m_key, OSSL_PKEY_PARAM_EC_PUB_X)},
                       {"y", encodedPart(m_key, OSSL_PKEY_PARAM_EC_PUB_Y)}};
    }
}

SigningKey SigningKey::generate(Algorithm algorithm)
{
    EVP_PKEY* key = algorithm == Algorithm::EdDsa ? EVP_PKEY_Q_keygen(nullptr, nullptr, "ED25519")
                                                  : EVP_PKEY_Q_keygen(nullptr, nullptr, "EC", "P-256");
    require(key != nullptr);
    return SigningKey({key, EVP_PKEY_free});
}

std::optional<SigningKey> SigningKey::fromJwk(const QJsonObject& jwk)
{
    const KeyPointer key = jwkBytes(jwk, "d").size() == coordinateSize ? keyFromJwk(jwk) : nullptr;
    if (!key || EVP_PKEY_pairwise_check(KeyContext(EVP_PKEY_CTX_new(key.get(), nullptr)).get()) != 1)
        return std::nullopt;
    const SigningKey made(key);
    return jwkBytes(made.publicJwk(), "x") == jwkBytes(jwk, "x") ? std::optional(made) : std::nullopt;
}

QJsonObject SigningKey::revealJwk() const
{
    QJsonObject jwk = m_publicJwk;
    jwk["d"] = encodedPart(m_key, OSSL_PKEY_PARAM_PRIV_KEY);
    return jwk;
}

QString SigningKey::thumbprint() const
{
    return jwkThumbprint(m_publicJwk);
}

QString SigningKey::multibase() const
{
    // The multicodec's number comes first, and a P-256 point is compressed.
    const QByteArray prefix = isEdwards(m_key)
                                  ? QByteArray("\xed\x01")
                                  : QByteArray("\x80\x24") + char(2 + (jwkBytes(m_publicJwk, "y").back() & 1));
    return u'z' + QString::fromLatin1(toBase58(prefix + jwkBytes(m_publicJwk, "x")));
}

QByteArray SigningKey::sign(const QByteArray& message) const
{
    const Owned<EVP_MD_CTX, EVP_MD_CTX_free> context(EVP_MD_CTX_new());
    QByteArray signature(EVP_PKEY_get_size(m_key.get()), Qt::Uninitialized);
    size_t size = signature.size();
    require(EVP_DigestSignInit(context.get(), nullptr, isEdwards(m_key) ? nullptr : EVP_sha256(), nullptr,
                               m_key.get()) == 1 &&
            EVP_DigestSign(context.get(), output(signature), &size, input(message), message.size()) == 1);
    signature.truncate(qsizetype(size));
    return isEdwards(m_key) ? signature : signatureFromDer(signature);
}

QByteArray SigningKey::signJws(QJsonObject header, const QByteArray& payload) const
{
    header["alg"] = isEdwards(m_key) ? "EdDSA" : "ES256";
    const QByteArray signedPart = toBase64Url(json::compact(header)) + '.' + toBase64Url(payload);
    return signedPart + '.' + toBase64Url(sign(signedPart));
}

QString jwkThumbprint(const QJsonObject& jwk)
{
    QJsonObject required;
    for (const QString name : {"crv", "e", "kty", "n", "x", "y"}) {
        if (jwk.contains(name))
            required[name] = jwk[name];
    }
    return QString::fromLatin1(toBase64Url(sha256(json::compact(required))));
}

bool verifySignature(const QJsonObject& publicJwk, const QByteArray& message, const QByteArray& signature)
{
    const KeyPointer key = keyFromJwk(publicJwk);
    if (!key || signature.size() != 2 * coordinateSize)
        return false;
    const QByteArray encoded = isEdwards(key) ? signature : signatureToDer(signature);
    const Owned<EVP_MD_CTX, EVP_MD_CTX_free> context(EVP_MD_CTX_new());
    return EVP_DigestVerifyInit(context.get(), nullptr, isEdwards(key) ? nullptr : EVP_sha256(), nullptr, key.get()) ==
               1 &&
           EVP_DigestVerify(context.get(), input(encoded), encoded.size(), input(message), message.size()) == 1;
}

QJsonObject unverifiedClaims(const Secret& token)
{
    const QList<QByteArray> parts = token.reveal().toLatin1().split('.');
    return parts.size() == 3 ? json::parse(fromBase64Url(parts[1]).value_or(QByteArray())) : QJsonObject();
}

} // namespace latchkey::crypto
