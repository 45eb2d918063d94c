#include "core/crypto/Bytes.h"

#include "core/crypto/OpenSsl.h"

#include <QtEndian>

#include <openssl/evp.h>
#include <openssl/rand.h>

namespace latchkey::crypto {

namespace {

constexpr QByteArrayView base58Alphabet = "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";

/// The same number in another base, with as many leading zeros.
QByteArray rebase(const QByteArray& digits, int from, int to)
{
    QByteArray converted;
    for (const char digit : digits) {
        int carry = uchar(digit);
        for (qsizetype place = 0; place < converted.size() || carry > 0; ++place, carry /= to) {
            if (place == converted.size())
                converted.append('\0');
            carry += uchar(converted[place]) * from;
            converted[place] = char(carry % to);
        }
    }
    converted.append(std::find_if(digits.begin(), digits.end(), [](char digit) { return digit != 0; }) - digits.begin(),
                     '\0');
    std::reverse(converted.begin(), converted.end());
    return converted;
}

} // namespace

QByteArray toBase58(const QByteArray& bytes)
{
    QByteArray text = rebase(bytes, 256, 58);
    for (char& digit : text)
        digit = base58Alphabet[digit];
    return text;
}

std::optional<QByteArray> fromBase58(const QByteArray& text)
{
    constexpr qsizetype longestText = 1024;
    QByteArray digits = text;
    for (char& digit : digits)
        digit = char(base58Alphabet.indexOf(digit));
    return text.size() > longestText || digits.contains(char(-1)) ? std::nullopt
                                                                  : std::optional(rebase(digits, 58, 256));
}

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
