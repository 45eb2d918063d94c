#include "core/crypto/Jwe.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/crypto/Age.h"
#include "core/crypto/Bytes.h"
#include "core/crypto/Primitives.h"

namespace latchkey::crypto {

namespace {

constexpr auto jweAlgorithm = "PBES2-HS512+A256KW";
/// The most that the `jose` program will open.
constexpr int jweIterations = 32'768;
constexpr int jweIterationLimit = 5'000'000;

QByteArray jweWrappingKey(const Secret& passphrase, const QByteArray& salt, int iterations)
{
    return pbkdf2Sha512(passphrase.reveal().toUtf8(), QByteArray(jweAlgorithm) + '\0' + salt, iterations);
}

QByteArray decodedPart(const QByteArray& part)
{
    return fromBase64Url(part).value_or(QByteArray());
}

} // namespace

bool isJwe(const QByteArray& file)
{
    return file.left(64).trimmed().startsWith("ey");
}

Result<QByteArray> encryptJwe(const QByteArray& plain, const Secret& passphrase)
{
    if (passphrase.isEmpty())
        return Error{Cause::BadInput, Tr::tr("The passphrase is empty, which would protect nothing.")};
    const QByteArray salt = randomBytes(16);
    const QByteArray key = randomBytes(32);
    const QByteArray nonce = randomBytes(12);
    const QByteArray header = toBase64Url(json::compact({{"alg", jweAlgorithm},
                                                         {"enc", "A256GCM"},
                                                         {"p2c", jweIterations},
                                                         {"p2s", QString::fromLatin1(toBase64Url(salt))}}));
    const QByteArray sealed = aeadSeal(Aead::Aes256Gcm, key, nonce, plain, header);
    return QByteArrayList{header, toBase64Url(*keyWrap(jweWrappingKey(passphrase, salt, jweIterations), key, true)),
                          toBase64Url(nonce), toBase64Url(sealed.chopped(aeadTagSize)),
                          toBase64Url(sealed.last(aeadTagSize))}
        .join('.');
}

Result<QByteArray> decryptJwe(const QByteArray& file, const Secret& passphrase)
{
    const Error damaged{Cause::BadInput, Tr::tr("The encrypted file is cut off or damaged.")};
    const QByteArrayList parts = file.simplified().replace(' ', "").split('.');
    const QJsonObject header = json::parse(decodedPart(parts.first()));
    const qint64 iterations = json::number(header, {"p2c"}).value_or(0);
    if (parts.size() != 5 || header.isEmpty())
        return damaged;
    if (header["alg"] != jweAlgorithm || header["enc"] != "A256GCM" || header.contains(u"zip") ||
        header.contains(u"crit"))
        return Error{Cause::BadInput, Tr::tr("This JWE file is not encrypted with PBES2-HS512+A256KW and A256GCM.")};
    if (iterations > jweIterationLimit)
        return Error{Cause::TooLarge, Tr::tr("The file asks for an excessive work factor: %1, where the limit is %2.")
                                          .arg(iterations)
                                          .arg(jweIterationLimit)};
    if (iterations < 1 || decodedPart(parts[1]).size() != 40 || decodedPart(parts[2]).size() != 12 ||
        decodedPart(parts[4]).size() != aeadTagSize)
        return damaged;
    const auto key =
        keyWrap(jweWrappingKey(passphrase, decodedPart(header["p2s"].toString().toLatin1()), int(iterations)),
                decodedPart(parts[1]), false);
    if (!key)
        return wrongPassphraseError();
    const auto plain =
        aeadOpen(Aead::Aes256Gcm, *key, decodedPart(parts[2]), decodedPart(parts[3]) + decodedPart(parts[4]), parts[0]);
    return plain ? Result<QByteArray>(*plain) : damaged;
}

} // namespace latchkey::crypto
