#include "core/crypto/Bytes.h"

#include "core/crypto/OpenSsl.h"

#include <QtEndian>

#include <openssl/evp.h>
#include <openssl/rand.h>

namespace latchkey::crypto {

QByteArray randomBytes(int count)
{
    QByteArray bytes(count, Qt::Uninitialized);
    require(RAND_bytes(output(bytes), count) == 1);
    return bytes;
}

QByteArray sha256(QByteArrayView bytes)
{
    // Looking the algorithm up costs more than hashing a short text.
    static const EVP_MD* const algorithm = EVP_MD_fetch(nullptr, "SHA256", nullptr);
    QByteArray digest(32, Qt::Uninitialized);
    require(EVP_Digest(bytes.data(), bytes.size(), output(digest), nullptr, algorithm, nullptr) == 1);
    return digest;
}

qint64 shortDigest(QByteArrayView bytes)
{
    return qFromBigEndian<qint64>(sha256(bytes).constData());
}

QByteArray toBase64Url(const QByteArray& bytes)
{
    return bytes.toBase64(QByteArray::Base64UrlEncoding | QByteArray::OmitTrailingEquals);
}

std::optional<QByteArray> fromBase64Url(const QByteArray& text)
{
    const auto result =
        QByteArray::fromBase64Encoding(text, QByteArray::Base64UrlEncoding | QByteArray::AbortOnBase64DecodingErrors);
    return result ? std::optional(*result) : std::nullopt;
}

} // namespace latchkey::crypto
