#pragma once

#include "core/crypto/SealKey.h"

#include <QJsonValue>
#include <QStringList>

namespace latchkey::secrets {

/// Publishers repeat a listener's secrets in ids, links, artwork addresses and show notes. This takes them out of
/// what is about to be stored: an address that holds one is sealed, and in text it becomes an ellipsis.
class Concealer {
public:
    Concealer(crypto::SealKey key, const QList<Secret>& secrets);

    /// A copy that also treats `secret` as one.
    Concealer including(const Secret& secret) const;

    QString seal(const QString& address) const;
    QString address(const QString& address) const;
    QString text(QString text) const;
    QByteArray html(const QByteArray& html) const;
    /// Every string in it, as an address or as text.
    QJsonValue json(const QJsonValue& value) const;

private:
    void add(const Secret& secret);
    bool holdsSecret(const QString& text) const;
    QString concealAddresses(const QString& text, bool sealsAttributes) const;

    crypto::SealKey m_key;
    QStringList m_spellings;
};

} // namespace latchkey::secrets
