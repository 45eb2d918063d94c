#include "tests/sandbox/Jws.h"

#include <QCryptographicHash>

#include <openssl/bn.h>
#include <openssl/evp.h>

namespace latchkey::sandbox {

namespace {

QByteArray fromBase64Url(const QByteArray& text)
{
    return QByteArray::fromBase64(text, QByteArray::Base64UrlEncoding);
}

const uchar* unsignedBytes(const QByteArray& bytes)
{
    return reinterpret_cast<const uchar*>(bytes.constData());
}

} // namespace

std::optional<Jws> verifyJws(const QByteArray& compact)
{
    const QList<QByteArray> parts = compact.split('.');
    const QJsonObject header = QJsonDocument::fromJson(fromBase64Url(parts.value(0))).object();
    const QByteArray x = header["jwk"]["x"].toString().toLatin1();
    const QByteArray point = fromBase64Url(x);
    const QByteArray message = parts.value(0) + '.' + parts.value(1);
    const QByteArray signature = fromBase64Url(parts.value(2));
    const std::shared_ptr<EVP_PKEY> key(
        EVP_PKEY_new_raw_public_key(EVP_PKEY_ED25519, nullptr, unsignedBytes(point), point.size()), EVP_PKEY_free);
    const std::shared_ptr<EVP_MD_CTX> context(EVP_MD_CTX_new(), EVP_MD_CTX_free);
    if (!key || header["alg"] != "EdDSA" || !header["jwk"]["d"].isUndefined() ||
        EVP_DigestVerifyInit(context.get(), nullptr, nullptr, nullptr, key.get()) != 1 ||
        EVP_DigestVerify(context.get(), unsignedBytes(signature), signature.size(), unsignedBytes(message),
                         message.size()) != 1)
        return std::nullopt;
    return Jws{header, QJsonDocument::fromJson(fromBase64Url(parts[1])).object(),
               sha256Url(R"({"crv":"Ed25519","kty":"OKP","x":")" + x + "\"}")};
}

QJsonObject makeKey()
{
    const QByteArray seed = randomToken().toLatin1();
    const std::shared_ptr<EVP_PKEY> key(
        EVP_PKEY_new_raw_private_key(EVP_PKEY_ED25519, nullptr, unsignedBytes(seed), seed.size()), EVP_PKEY_free);
    QByteArray point(32, '\0');
    size_t size = point.size();
    EVP_PKEY_get_raw_public_key(key.get(), reinterpret_cast<uchar*>(point.data()), &size);
    return {{"kty", "OKP"}, {"crv", "Ed25519"}, {"d", base64Url(seed)}, {"x", base64Url(point)}};
}

QString didOf(const QJsonObject& jwk)
{
    const QByteArray bytes = "\xed\x01" + fromBase64Url(jwk["x"].toString().toLatin1());
    const std::shared_ptr<BIGNUM> number(BN_bin2bn(unsignedBytes(bytes), int(bytes.size()), nullptr), BN_free);
    QString digits;
    while (!BN_is_zero(number.get()))
        digits.prepend(u"123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz"[BN_div_word(number.get(), 58)]);
    return "did:key:z" + digits;
}

QString base64Url(const QByteArray& bytes)
{
    return QString::fromLatin1(bytes.toBase64(QByteArray::Base64UrlEncoding | QByteArray::OmitTrailingEquals));
}

QString sha256Url(const QByteArray& bytes)
{
    return base64Url(QCryptographicHash::hash(bytes, QCryptographicHash::Sha256));
}

} // namespace latchkey::sandbox
