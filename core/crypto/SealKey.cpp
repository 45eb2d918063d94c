#include "core/crypto/SealKey.h"

#include "core/crypto/Bytes.h"
#include "core/crypto/OpenSsl.h"

#include <openssl/evp.h>

namespace latchkey::crypto {

namespace {

constexpr int sivKeySize = 64;
constexpr int sivTagSize = 16;

Owned<EVP_CIPHER_CTX, EVP_CIPHER_CTX_free> startSiv(const QByteArray& key, bool encrypt)
{
    static const EVP_CIPHER* const cipher = EVP_CIPHER_fetch(nullptr, "AES-256-SIV", nullptr);
    Owned<EVP_CIPHER_CTX, EVP_CIPHER_CTX_free> context(EVP_CIPHER_CTX_new());
    require(EVP_CipherInit_ex2(context.get(), cipher, input(key), nullptr, encrypt ? 1 : 0, nullptr) == 1);
    return context;
}

} // namespace

SealKey SealKey::generate()
{
    return SealKey(randomBytes(sivKeySize));
}

std::optional<SealKey> SealKey::fromSecret(const Secret& encoded)
{
    const auto key = fromBase64Url(encoded.reveal().toLatin1());
    return key && key->size() == sivKeySize ? std::optional(SealKey(*key)) : std::nullopt;
}

Secret SealKey::toSecret() const
{
    return Secret(QString::fromLatin1(toBase64Url(m_key)));
}

QByteArray SealKey::seal(const QByteArray& plain) const
{
    const auto context = startSiv(m_key, true);
    QByteArray sealed(sivTagSize + plain.size(), Qt::Uninitialized);
    int size = 0;
    require(EVP_EncryptUpdate(context.get(), output(sealed) + sivTagSize, &size, input(plain), int(plain.size())) == 1);
    require(EVP_CIPHER_CTX_ctrl(context.get(), EVP_CTRL_AEAD_GET_TAG, sivTagSize, sealed.data()) == 1);
    return sealed;
}

std::optional<QByteArray> SealKey::open(const QByteArray& sealed) const
{
    if (sealed.size() <= sivTagSize)
        return std::nullopt;
    const auto context = startSiv(m_key, false);
    QByteArray tag = sealed.first(sivTagSize);
    QByteArray plain(sealed.size() - sivTagSize, Qt::Uninitialized);
    int size = 0;
    require(EVP_CIPHER_CTX_ctrl(context.get(), EVP_CTRL_AEAD_SET_TAG, sivTagSize, tag.data()) == 1);
    if (EVP_DecryptUpdate(context.get(), output(plain), &size, input(sealed) + sivTagSize, int(plain.size())) != 1)
        return std::nullopt;
    return plain;
}

} // namespace latchkey::crypto
