#include "core/crypto/Primitives.h"

#include "core/crypto/OpenSsl.h"

#include <openssl/evp.h>
#include <openssl/hmac.h>
#include <openssl/kdf.h>

namespace latchkey::crypto {

namespace {

constexpr int derivedSize = 32;
using CipherContext = Owned<EVP_CIPHER_CTX, EVP_CIPHER_CTX_free>;

CipherContext startAead(Aead cipher, const QByteArray& key, const QByteArray& nonce, QByteArrayView associated,
                        bool seals)
{
    CipherContext context(EVP_CIPHER_CTX_new());
    int size = 0;
    require(key.size() == derivedSize && nonce.size() == 12 &&
            EVP_CipherInit_ex2(context.get(), cipher == Aead::Aes256Gcm ? EVP_aes_256_gcm() : EVP_chacha20_poly1305(),
                               input(key), input(nonce), seals ? 1 : 0, nullptr) == 1);
    require(associated.isEmpty() ||
            EVP_CipherUpdate(context.get(), nullptr, &size, input(associated), int(associated.size())) == 1);
    return context;
}

std::optional<QByteArray> runCipher(const CipherContext& context, QByteArrayView bytes)
{
    QByteArray result(bytes.size() + 16, Qt::Uninitialized);
    int size = 0;
    int last = 0;
    if ((!bytes.isEmpty() &&
         EVP_CipherUpdate(context.get(), output(result), &size, input(bytes), int(bytes.size())) != 1) ||
        EVP_CipherFinal_ex(context.get(), output(result) + size, &last) != 1)
        return std::nullopt;
    result.truncate(size + last);
    return result;
}

} // namespace

QByteArray aeadSeal(Aead cipher, const QByteArray& key, const QByteArray& nonce, QByteArrayView plain,
                    QByteArrayView associated)
{
    const CipherContext context = startAead(cipher, key, nonce, associated, true);
    const auto sealed = runCipher(context, plain);
    QByteArray tag(aeadTagSize, Qt::Uninitialized);
    require(sealed && EVP_CIPHER_CTX_ctrl(context.get(), EVP_CTRL_AEAD_GET_TAG, aeadTagSize, tag.data()) == 1);
    return *sealed + tag;
}

std::optional<QByteArray> aeadOpen(Aead cipher, const QByteArray& key, const QByteArray& nonce, QByteArrayView sealed,
                                   QByteArrayView associated)
{
    if (sealed.size() < aeadTagSize)
        return std::nullopt;
    const CipherContext context = startAead(cipher, key, nonce, associated, false);
    QByteArray tag = sealed.last(aeadTagSize).toByteArray();
    require(EVP_CIPHER_CTX_ctrl(context.get(), EVP_CTRL_AEAD_SET_TAG, aeadTagSize, tag.data()) == 1);
    return runCipher(context, sealed.chopped(aeadTagSize));
}

std::optional<QByteArray> keyWrap(const QByteArray& wrappingKey, const QByteArray& key, bool wraps)
{
    const CipherContext context(EVP_CIPHER_CTX_new());
    require(EVP_CipherInit_ex2(context.get(), EVP_aes_256_wrap(), input(wrappingKey), nullptr, wraps ? 1 : 0,
                               nullptr) == 1);
    return runCipher(context, key);
}

std::optional<QByteArray> decryptAes128Cbc(const QByteArray& key, const QByteArray& iv, QByteArrayView sealed)
{
    if (key.size() != 16 || iv.size() != 16)
        return std::nullopt;
    const CipherContext context(EVP_CIPHER_CTX_new());
    require(EVP_CipherInit_ex2(context.get(), EVP_aes_128_cbc(), input(key), input(iv), 0, nullptr) == 1);
    return runCipher(context, sealed);
}

QByteArray hkdfSha256(const QByteArray& key, const QByteArray& salt, const QByteArray& info)
{
    const Owned<EVP_PKEY_CTX, EVP_PKEY_CTX_free> context(EVP_PKEY_CTX_new_id(EVP_PKEY_HKDF, nullptr));
    QByteArray derived(derivedSize, Qt::Uninitialized);
    size_t size = derivedSize;
    require(EVP_PKEY_derive_init(context.get()) == 1 && EVP_PKEY_CTX_set_hkdf_md(context.get(), EVP_sha256()) == 1 &&
            (salt.isEmpty() || EVP_PKEY_CTX_set1_hkdf_salt(context.get(), input(salt), int(salt.size())) == 1) &&
            EVP_PKEY_CTX_set1_hkdf_key(context.get(), input(key), int(key.size())) == 1 &&
            EVP_PKEY_CTX_add1_hkdf_info(context.get(), input(info), int(info.size())) == 1 &&
            EVP_PKEY_derive(context.get(), output(derived), &size) == 1);
    return derived;
}

QByteArray hmacSha256(const QByteArray& key, QByteArrayView message)
{
    QByteArray code(derivedSize, Qt::Uninitialized);
    require(HMAC(EVP_sha256(), key.constData(), int(key.size()), input(message), message.size(), output(code),
                 nullptr) != nullptr);
    return code;
}

QByteArray pbkdf2Sha512(const QByteArray& password, const QByteArray& salt, int iterations)
{
    QByteArray derived(derivedSize, Qt::Uninitialized);
    require(PKCS5_PBKDF2_HMAC(password.constData(), int(password.size()), input(salt), int(salt.size()), iterations,
                              EVP_sha512(), derivedSize, output(derived)) == 1);
    return derived;
}

std::optional<QByteArray> scrypt(const QByteArray& password, const QByteArray& salt, int workFactor)
{
    QByteArray derived(derivedSize, Qt::Uninitialized);
    const uint64_t cost = uint64_t(1) << workFactor;
    if (EVP_PBE_scrypt(password.constData(), password.size(), input(salt), salt.size(), cost, 8, 1,
                       2048 * cost + (1 << 20), output(derived), derivedSize) != 1)
        return std::nullopt;
    return derived;
}

bool equalInConstantTime(const QByteArray& a, const QByteArray& b)
{
    return a.size() == b.size() && CRYPTO_memcmp(a.constData(), b.constData(), a.size()) == 0;
}

} // namespace latchkey::crypto
