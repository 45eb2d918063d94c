#pragma once

#include "core/base/Secret.h"

#include <QDateTime>
#include <QString>

#include <variant>

namespace latchkey {

/// What a caller may want to react to. The detail is in the message.
enum class Cause {
    BadInput,
    Cancelled,
    Certificate,
    Damaged,
    DeviceLimit,
    FileChanged,
    Gone,
    InsecureTransport,
    InUse,
    KeychainLocked,
    LoginRequired,
    /// The login is good, but was not given the right to do this.
    NeedsScope,
    NotAFeed,
    NotFound,
    Playback,
    Refused,
    SecretMissing,
    Server,
    Storage,
    Throttled,
    Timeout,
    TooLarge,
    Unreachable,
};

struct Error {
    Cause cause = Cause::BadInput;
    /// Translated, safe to show and to log: it may name a host, never an address or a secret.
    QString message;
    /// When the server allows another try, for `Cause::Throttled`.
    QDateTime retryAt;
    /// The publisher's page for reviewing devices, for `Cause::DeviceLimit`.
    QString link;
    /// The same as it was sent. `link` may be sealed, under the key of a login that was then not kept.
    Secret page;
    /// For `Cause::Certificate`: the one that was refused, as `http::Pin::toText` has it.
    QString certificate;
    /// The HTTP status with which a token was refused.
    int status = 0;
};

struct Done {};

template <typename T = Done>
class [[nodiscard]] Result {
public:
    template <typename U = T>
    // NOLINTNEXTLINE(bugprone-forwarding-reference-overload): the constraint rules that out.
    Result(U&& value) requires(!std::is_same_v<std::remove_cvref_t<U>, Result> && std::is_convertible_v<U, T>)
        : m_outcome(std::in_place_index<0>, std::forward<U>(value))
    {}
    Result(std::in_place_t /*tag*/, T value) : m_outcome(std::in_place_index<0>, std::move(value)) {}
    Result(Error error) : m_outcome(std::in_place_index<1>, std::move(error)) {}

    explicit operator bool() const { return m_outcome.index() == 0; }
    bool failedWith(Cause cause) const { return !*this && error().cause == cause; }
    const Error& error() const { return std::get<1>(m_outcome); }

    T& operator*() { return std::get<0>(m_outcome); }
    const T& operator*() const { return std::get<0>(m_outcome); }
    T* operator->() { return &**this; }
    const T* operator->() const { return &**this; }

private:
    std::variant<T, Error> m_outcome;
};

} // namespace latchkey
