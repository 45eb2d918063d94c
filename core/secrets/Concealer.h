#pragma once

#include "core/base/Result.h"
#include "core/crypto/SealKey.h"
#include "core/secrets/Cleared.h"
#include "core/secrets/Spelling.h"

#include <QJsonObject>
#include <QList>

namespace latchkey::secrets {

/// The gate for all that a publisher sends. Publishers repeat a listener's secrets in ids, links, artwork addresses
/// and show notes. Here an address that holds one is sealed, and in text it becomes an ellipsis.
class Concealer {
public:
    /// For a feed without a login, which has nothing to repeat.
    Concealer() = default;
    Concealer(crypto::SealKey key, const QList<Secret>& secrets);

    bool hasLogin() const { return m_key.has_value(); }
    /// A copy that also treats `secret` as one.
    Concealer including(const Secret& secret) const;

    /// Takes any type that has a `conceal(T&, const Concealer&)`, which is written with the functions below.
    template <typename T>
    Cleared<T> clear(T value) const
    {
        conceal(value, *this);
        return Cleared<T>(std::move(value));
    }

    bool findsSecretIn(const QString& text) const;
    /// Seals it whatever it holds, unless it is sealed already or there is no login.
    QString seal(const QString& address) const;
    QString address(const QString& address) const;
    QString text(const QString& text) const;
    QByteArray html(const QByteArray& html) const;
    /// Every string in it, as an address or as text.
    QJsonValue json(const QJsonValue& value) const;

private:
    void add(const Secret& secret);
    QString concealAddresses(const QString& text, bool sealsAttributes) const;

    std::optional<crypto::SealKey> m_key;
    /// The longest first, since one may hold another.
    QList<Spelling> m_spellings;
};

void conceal(QString& text, const Concealer& concealer);
void conceal(QJsonObject& object, const Concealer& concealer);
void conceal(Error& error, const Concealer& concealer);

} // namespace latchkey::secrets
