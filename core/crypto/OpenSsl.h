#pragma once

#include <QByteArray>

#include <memory>

namespace latchkey::crypto {

template <auto release>
struct Releaser {
    void operator()(auto* object) const { release(object); }
};

template <typename T, auto release>
using Owned = std::unique_ptr<T, Releaser<release>>;

inline const unsigned char* input(QByteArrayView bytes)
{
    return reinterpret_cast<const unsigned char*>(bytes.data());
}

inline unsigned char* output(QByteArray& bytes)
{
    return reinterpret_cast<unsigned char*>(bytes.data());
}

/// For calls that fail only when OpenSSL itself is broken, where going on could store a secret unprotected.
inline void require(bool succeeded)
{
    if (!succeeded)
        qFatal("OpenSSL failed at an operation that cannot fail");
}

} // namespace latchkey::crypto
