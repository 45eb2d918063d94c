#include "tests/sandbox/Shop.h"

#include "tests/sandbox/Pages.h"

namespace latchkey::sandbox {

Shop::Shop(Server& site, std::function<QJsonObject(const QJsonObject&)> reward) : m_reward(std::move(reward))
{
    site.route("/api/checkout", [this, &site](const Request& request) {
        const QJsonObject order = request.json();
        if (!order["offer_id"].toString().startsWith(u"paid-"))
            return Reply{400};
        const QString id = randomToken();
        m_sessions.insert(
            id, {.order = order, .giftCode = order["as_gift"].toBool() ? "gift-" + randomToken().left(12) : QString()});
        return Reply::json({{"session_id", id}, {"checkout_url", site.url("/pay?session=" + id)}});
    });
    site.route("/pay", [this](const Request& request) { return paymentPage(request); });
    site.route("/api/gift", [this](const Request& request) {
        const QJsonObject asked = request.json();
        return m_giftCodes.remove(asked["redemption_token"].toString()) ? Reply::json(m_reward(asked)) : Reply{410};
    });
}

Reply Shop::report(const QString& session) const
{
    if (!m_sessions.contains(session))
        return {410};
    const Session found = m_sessions[session];
    QJsonObject reply;
    if (isPaid(session))
        reply = found.giftCode.isEmpty() ? m_reward(found.order) : QJsonObject{{"redemption_token", found.giftCode}};
    reply["status"] = found.state;
    return Reply::json(reply);
}

Reply Shop::paymentPage(const Request& request)
{
    if (request.method == "GET") {
        return Reply::html(page("Pretend payment", uR"(<p>No money moves here.</p><form method="post">
<button name="decision" value="allow" autofocus>Pay</button><button name="decision" value="deny">Let the card fail</button></form>)"_s));
    }
    Session& session = m_sessions[request.field("session")];
    session.state = request.field("decision") == u"allow" ? "active" : "failed";
    if (session.state == u"active" && !session.giftCode.isEmpty())
        m_giftCodes.insert(session.giftCode);
    return Reply::html(page("Done", "<p>You can go back to your app.</p>"));
}

} // namespace latchkey::sandbox
