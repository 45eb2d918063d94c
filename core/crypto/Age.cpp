#include "core/crypto/Age.h"

#include "core/base/Tr.h"
#include "core/crypto/Bytes.h"
#include "core/crypto/Primitives.h"

#include <QRegularExpression>
#include <QtEndian>

namespace latchkey::crypto {

namespace {

constexpr qsizetype chunkSize = 64 * 1024;
constexpr int ageKeySize = 16;
constexpr QByteArrayView armorStart = "-----BEGIN AGE ENCRYPTED FILE-----";
constexpr QByteArrayView armorEnd = "-----END AGE ENCRYPTED FILE-----";

QByteArray unpadded(const QByteArray& bytes)
{
    return bytes.toBase64(QByteArray::OmitTrailingEquals);
}

/// Nothing unless the text is the one spelling of that many bytes.
std::optional<QByteArray> fromUnpadded(const QString& text, qsizetype size)
{
    const QByteArray bytes = QByteArray::fromBase64(text.toLatin1());
    return bytes.size() == size && unpadded(bytes) == text.toLatin1() ? std::optional(bytes) : std::nullopt;
}

QByteArray chunkNonce(quint64 number, bool isLast)
{
    QByteArray nonce(12, '\0');
    qToBigEndian(number, nonce.data() + 3);
    nonce.back() = isLast ? 1 : 0;
    return nonce;
}

Result<QByteArray> wrappingKey(const Secret& passphrase, const QByteArray& salt, int workFactor)
{
    const auto key = scrypt(passphrase.reveal().toUtf8(), "age-encryption.org/v1/scrypt" + salt, workFactor);
    if (!key)
        return Error{Cause::TooLarge, Tr::tr("There is not enough memory to work out the key from the passphrase.")};
    return *key;
}

QByteArray headerCode(const QByteArray& fileKey, QByteArrayView header)
{
    return hmacSha256(hkdfSha256(fileKey, {}, "header"), header);
}

QRegularExpressionMatch matchHeader(const QByteArray& start)
{
    static const QRegularExpression form(
        uR"(\A(age-encryption\.org/v1\n-> scrypt (\S+) ([1-9]\d{0,8})\n(\S+)\n---) (\S+)\n)"_s);
    return form.match(QString::fromLatin1(start));
}

Error damagedAgeError()
{
    return {Cause::BadInput, Tr::tr("The encrypted file is cut off or damaged.")};
}

Result<QByteArray> withoutArmor(const QByteArray& file)
{
    const qsizetype start = file.left(1024).indexOf(armorStart);
    if (start < 0 || file.startsWith("age-encryption.org/"))
        return file;
    const qsizetype end = file.indexOf(armorEnd, start);
    if (end < 0)
        return damagedAgeError();
    return QByteArray::fromBase64(file.sliced(start + armorStart.size(), end - start - armorStart.size()));
}

} // namespace

Result<AgeKey> AgeKey::create(const Secret& passphrase)
{
    if (passphrase.isEmpty())
        return Error{Cause::BadInput, Tr::tr("The passphrase is empty, which would protect nothing.")};
    const QByteArray salt = randomBytes(ageKeySize);
    const auto wrapping = wrappingKey(passphrase, salt, workFactor);
    if (!wrapping)
        return wrapping.error();
    AgeKey key;
    key.m_fileKey = randomBytes(ageKeySize);
    key.m_header = "age-encryption.org/v1\n-> scrypt " + unpadded(salt) + ' ' + QByteArray::number(workFactor) + '\n' +
                   unpadded(aeadSeal(Aead::ChaCha20Poly1305, *wrapping, QByteArray(12, '\0'), key.m_fileKey)) + "\n---";
    key.m_header += ' ' + unpadded(headerCode(key.m_fileKey, key.m_header)) + '\n';
    return key;
}

Result<AgeKey> AgeKey::unlock(const QByteArray& file, const Secret& passphrase)
{
    const QByteArray start = file.left(4096);
    const QRegularExpressionMatch header = matchHeader(start);
    const auto salt = fromUnpadded(header.captured(2), ageKeySize);
    const auto wrapped = fromUnpadded(header.captured(4), ageKeySize + aeadTagSize);
    const auto code = fromUnpadded(header.captured(5), 32);
    if (start.contains("\n---") && !start.contains("\n-> scrypt"))
        return Error{Cause::Refused, Tr::tr("This age file is encrypted to a key, and not with a passphrase.")};
    if (!salt || !wrapped || !code)
        return Error{Cause::BadInput, Tr::tr("The header of the encrypted file is cut off or damaged.")};
    const int asked = header.captured(3).toInt();
    if (asked > workFactorLimit)
        return Error{Cause::TooLarge, Tr::tr("The file asks for an excessive work factor: %1, where the limit is %2.")
                                          .arg(asked)
                                          .arg(workFactorLimit)};
    const auto wrapping = wrappingKey(passphrase, *salt, asked);
    if (!wrapping)
        return wrapping.error();
    const auto fileKey = aeadOpen(Aead::ChaCha20Poly1305, *wrapping, QByteArray(12, '\0'), *wrapped);
    if (!fileKey)
        return wrongPassphraseError();
    if (!equalInConstantTime(*code, headerCode(*fileKey, start.first(header.capturedEnd(1)))))
        return damagedAgeError();
    AgeKey key;
    key.m_fileKey = *fileKey;
    key.m_header = start.first(header.capturedEnd());
    return key;
}

QByteArray AgeKey::headerOf(const QByteArray& file)
{
    return file.left(matchHeader(file.left(4096)).capturedLength());
}

std::optional<AgeKey> AgeKey::fromSecret(const Secret& encoded)
{
    const QByteArray bytes = fromBase64Url(encoded.reveal().toLatin1()).value_or(QByteArray());
    AgeKey key;
    key.m_header = headerOf(bytes);
    key.m_fileKey = bytes.sliced(key.m_header.size());
    return key.m_fileKey.size() == ageKeySize && !key.m_header.isEmpty() ? std::optional(key) : std::nullopt;
}

Secret AgeKey::toSecret() const
{
    return Secret(QString::fromLatin1(toBase64Url(m_header + m_fileKey)));
}

Result<QByteArray> AgeKey::decrypt(const QByteArray& file) const
{
    if (!file.startsWith(m_header) || file.size() < m_header.size() + ageKeySize + aeadTagSize)
        return damagedAgeError();
    const QByteArray key = hkdfSha256(m_fileKey, file.sliced(m_header.size(), ageKeySize), "payload");
    QByteArray plain;
    plain.reserve(file.size());
    QByteArrayView rest = QByteArrayView(file).sliced(m_header.size() + ageKeySize);
    for (quint64 number = 0; !rest.isEmpty(); ++number) {
        const QByteArrayView sealed = rest.first(std::min(rest.size(), chunkSize + aeadTagSize));
        rest = rest.sliced(sealed.size());
        const auto chunk = aeadOpen(Aead::ChaCha20Poly1305, key, chunkNonce(number, rest.isEmpty()), sealed);
        if (!chunk || (chunk->isEmpty() && number > 0))
            return damagedAgeError();
        plain += *chunk;
    }
    return plain;
}

QByteArray AgeKey::encrypt(const QByteArray& plain) const
{
    QByteArray file;
    AgeWriter writer(*this, [&file](const QByteArray& piece) { file += piece; });
    writer.write(plain);
    writer.finish();
    return file;
}

AgeWriter::AgeWriter(const AgeKey& key, std::function<void(const QByteArray&)> sink) : m_sink(std::move(sink))
{
    const QByteArray nonce = randomBytes(ageKeySize);
    m_payloadKey = hkdfSha256(key.m_fileKey, nonce, "payload");
    m_sink(key.m_header + nonce);
}

void AgeWriter::write(QByteArrayView plain)
{
    m_waiting += plain;
    // A full chunk waits too, since it may turn out to be the last.
    while (m_waiting.size() > chunkSize) {
        m_sink(aeadSeal(Aead::ChaCha20Poly1305, m_payloadKey, chunkNonce(m_chunks++, false),
                        QByteArrayView(m_waiting).first(chunkSize)));
        m_waiting.remove(0, chunkSize);
    }
}

void AgeWriter::finish()
{
    m_sink(aeadSeal(Aead::ChaCha20Poly1305, m_payloadKey, chunkNonce(m_chunks, true), m_waiting));
}

bool isAge(const QByteArray& file)
{
    return file.startsWith("age-encryption.org/") || file.left(1024).contains(armorStart);
}

Result<QByteArray> decryptAge(const QByteArray& file, const Secret& passphrase)
{
    const auto binary = withoutArmor(file);
    const auto key = binary ? AgeKey::unlock(*binary, passphrase) : binary.error();
    return key ? key->decrypt(*binary) : key.error();
}

Error wrongPassphraseError()
{
    return {Cause::LoginRequired, Tr::tr("The passphrase is wrong.")};
}

} // namespace latchkey::crypto
