#pragma once

#include "tests/sandbox/Server.h"

namespace latchkey::sandbox {

/// A pretend checkout, with gifts. No money moves.
class Shop {
public:
    /// `reward` gives what a new member gets at once, for the order or the redemption that the app sent. It may be
    /// empty.
    Shop(Server& site, std::function<QJsonObject(const QJsonObject& order)> reward);

    bool isPaid(const QString& session) const { return m_sessions.value(session).state == u"active"; }
    Reply report(const QString& session) const;

private:
    struct Session {
        QString state = u"pending"_s;
        QJsonObject order;
        QString giftCode;
    };

    Reply paymentPage(const Request& request);

    std::function<QJsonObject(const QJsonObject&)> m_reward;
    QHash<QString, Session> m_sessions;
    QSet<QString> m_giftCodes;
};

} // namespace latchkey::sandbox
