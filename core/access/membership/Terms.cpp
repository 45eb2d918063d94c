#include "core/access/membership/Terms.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"

#include <QUrl>

namespace latchkey::access {

using library::Method;

namespace {

/// The feed's elements, then the discovery document.
class Sources {
public:
    explicit Sources(const library::Membership& membership) : m_documents{membership.declared, membership.discovery} {}

    QString text(json::Paths paths) const
    {
        const QString declared = json::text(m_documents[0], paths);
        return declared.isEmpty() ? json::text(m_documents[1], paths) : declared;
    }
    QList<QJsonValue> list(json::Paths paths) const
    {
        return json::list(m_documents[0], paths) + json::list(m_documents[1], paths);
    }

    QString address(json::Paths paths) const
    {
        const QString found = text(paths);
        return found.startsWith(u'/')
                   ? QUrl(providerIn(m_documents[0])).resolved(QUrl(found)).toString(QUrl::FullyEncoded)
                   : found;
    }

private:
    std::array<QJsonObject, 2> m_documents;
};

Price readPrice(const QJsonValue& price, const QJsonValue& owner)
{
    static const QHash<QString, QString> periods{{"weekly", "P1W"}, {"monthly", "P1M"}, {"yearly", "P1Y"}};
    Price read{json::text(price, {"amount"}), json::text(price, {"currency"}),
               json::text(price.isString() ? owner : price, {"period"}), json::flag(price, {"tax_inclusive"}),
               json::text(price, {"tax_jurisdiction"})};
    if (price.isString()) {
        read.currency = price.toString().simplified().section(u' ', 0, 0);
        read.amount = price.toString().simplified().section(u' ', 1);
    }
    read.period = periods.value(read.period, read.period);
    return read;
}

/// Fills in what `offer` lacks, since the feed may only name an offer that discovery describes.
void completeOffer(Offer& offer, const QJsonValue& source)
{
    const QJsonValue checkout = json::list(source, {"checkout"}).value(0);
    const auto fill = [](QString& field, const QString& value) { field = field.isEmpty() ? value : field; };
    fill(offer.tier, json::text(source, {"tier"}));
    fill(offer.psp, json::text(checkout, {"psp"}));
    fill(offer.psp, json::text(source, {"psp"}));
    fill(offer.priceId, json::text(checkout, {"price_id"}));
    fill(offer.checkoutEndpoint, json::text(checkout, {"endpoint"}));
    fill(offer.proration, json::text(source, {"proration"}));
    if (offer.features.isEmpty())
        offer.features = json::words(source, {"feature", "features"});
    if (offer.trialDays == 0)
        offer.trialDays =
            int(std::clamp<qint64>(json::number(source, {"trial.days", "trial_days"}).value_or(0), 0, 9999));
    if (offer.prices.isEmpty()) {
        for (const QJsonValue& price : json::list(source, {"prices", "price"}))
            offer.prices.append(readPrice(price, source));
    }
}

QList<Offer> readOffers(const Sources& sources, const QList<QJsonValue>& tiers)
{
    QList<Offer> offers;
    const auto add = [&](const QJsonValue& source, const QStringList& audience) {
        const QString id = json::text(source, {"id"});
        const auto known =
            std::find_if(offers.begin(), offers.end(), [&](const Offer& offer) { return offer.id == id; });
        if (!id.isEmpty())
            completeOffer(known != offers.end() ? *known : offers.emplaceBack(Offer{.id = id, .audience = audience}),
                          source);
    };
    for (const QJsonValue& offer : sources.list({"offers"}))
        add(offer, {});
    for (const QJsonValue& bundle : sources.list({"bundles"})) {
        for (const QJsonValue& offer : json::list(bundle, {"offers"}))
            add(offer, json::words(bundle, {"audience"}));
    }
    const QString endpoint =
        sources.address({"endpoints.checkout", "checkout", "checkout.endpoint", "payments.checkout_endpoint"});
    for (Offer& offer : offers) {
        offer.checkoutEndpoint = endpoint.isEmpty() ? offer.checkoutEndpoint : endpoint;
        offer.proration = offer.proration.isEmpty() ? sources.text({"proration"}) : offer.proration;
        for (const QJsonValue& tier : tiers) {
            if (offer.prices.isEmpty() && tier["id"] == offer.tier && !tier["price"].isUndefined())
                offer.prices.append(readPrice(tier["price"], tier));
        }
        for (const QJsonValue& gift : sources.list({"gifts"})) {
            if (gift["offer"] == offer.id || json::flag(gift, {"supported"}) == true) {
                offer.isGiftable = true;
                offer.isTransferable = offer.isTransferable && json::flag(gift, {"transferable"}) != false;
            }
        }
    }
    return offers;
}

SharingPolicy readSharingPolicy(library::Membership membership)
{
    const QString version = json::text(membership.discovery, {"sharing_policy_version"});
    if (!QStringList{"", "0.1", "0.1-provisional"}.contains(version))
        membership.discovery.remove(u"sharing_policy");
    const Sources sources(membership);
    // The element and its mirror are never mixed, or a limit that one has dropped would live on in the other.
    const QJsonValue policy = sources.list({"sharing_policy"}).value(0);
    const auto limit = json::number(policy, {"max_devices"});
    return {json::text(policy, {"enforcement"}).toLower(),
            limit > 0 ? limit : std::nullopt,
            std::clamp<qint64>(json::number(policy, {"grace_period_hours"}).value_or(0), 0, 1'000'000),
            json::text(policy, {"detection"}).toLower(),
            sources.address({"sharing_policy.rotate_device_endpoint"}),
            sources.address({"sharing_policy.review_devices_endpoint"})};
}

void readEndpoints(const Sources& sources, Terms& terms)
{
    terms.discoveryUrl = sources.address({"discovery"});
    terms.tokenEndpoint = sources.address({"token_endpoint", "endpoints.token_endpoint", "endpoints.token"});
    terms.authorisationEndpoint = sources.address({"authorization_endpoint", "endpoints.authorization_endpoint"});
    terms.revocationEndpoint = sources.address({"revocation_endpoint", "endpoints.revocation_endpoint"});
    terms.resourceMetadata = sources.address({"oauth_protected_resource_metadata"});
    terms.verificationEndpoint =
        sources.address({"verification_endpoint", "verifiable_credentials.presentation_endpoint"});
    terms.entitlementsEndpoint =
        sources.address({"endpoints.entitlements", "entitlements.endpoint", "payments.status_endpoint"});
    terms.portalEndpoint = sources.address({"endpoints.portal", "payments.manage_endpoint"});
    terms.unlockUrl = sources.address({"unlock", "unlock.href", "unlock.value", "endpoints.unlock"});
    terms.unlockMethod = sources.text({"unlock.method"}).toUpper();
    terms.signUpPage = sources.address(
        {"signup", "signup.href", "signup_url", "signupurl", "endpoints.signup", "provider.signup_url"});
    terms.supportPage =
        sources.address({"support", "support.href", "support_url", "provider.support_url", "contact.url"});
    terms.licence = sources.text({"license", "license.href", "license.value"});
    for (const QJsonValue& gift : sources.list({"gifts"}))
        terms.giftEndpoint = terms.giftEndpoint.isEmpty() ? json::text(gift, {"redeemable_via"}) : terms.giftEndpoint;
}

} // namespace

QString nameOf(Privacy privacy)
{
    return QStringList{"standard", "pseudonymous", "pseudonymous-required"}.at(int(privacy));
}

QString SharingPolicy::warning() const
{
    if (!maxDevices)
        return {};
    return Tr::tr("This publisher allows %n device(s), and may slow down or refuse one more.", nullptr,
                  int(std::min<qint64>(*maxDevices, 9999)));
}

Terms Terms::of(const library::Membership& membership)
{
    Terms terms;
    if (!membership.exists())
        return terms;
    const Sources sources(membership);
    terms.provider = providerIn(membership.declared);
    readEndpoints(sources, terms);
    terms.sharing = readSharingPolicy(membership);
    terms.revocationPolicy = sources.text({"revocation.policy"});
    terms.revocationGraceHours =
        std::clamp<qint64>(sources.text({"revocation.grace_hours"}).toLongLong(), 0, 1'000'000);

    const QStringList methods =
        json::words(membership.declared, {"auth_methods"}) + json::words(membership.discovery, {"auth_methods"});
    for (const Method method :
         {Method::Dpop, Method::Bearer, Method::VcPresentation, Method::UrlToken, Method::HttpBasic}) {
        if (methods.contains(nameOf(method), Qt::CaseInsensitive))
            terms.methods.append(method);
    }
    // The stricter of the two documents counts.
    for (const QJsonValue& privacy : sources.list({"privacy.level", "privacy"})) {
        const QString level = privacy.toString().toLower();
        if (level.startsWith(u"pseudonymous"))
            terms.privacy = std::max(terms.privacy, level.endsWith(u"-required") ? Privacy::PseudonymousRequired
                                                                                 : Privacy::Pseudonymous);
    }

    QList<QJsonValue> tiers = sources.list({"tiers"});
    for (const QJsonValue& bundle : sources.list({"bundles"}))
        tiers += json::list(bundle, {"tiers"});
    for (const QJsonValue& named : tiers + sources.list({"features"})) {
        const QString label = json::text(named, {"label", "value", "name", "description"});
        if (!label.isEmpty() && !terms.labels.contains(json::text(named, {"id"})))
            terms.labels.insert(json::text(named, {"id"}), label);
    }
    terms.offers = readOffers(sources, tiers);
    for (const QJsonValue& group : sources.list({"groups"})) {
        const QString id = json::text(group, {"id"});
        if (!id.isEmpty() && std::none_of(terms.groups.begin(), terms.groups.end(),
                                          [&](const GroupPlan& plan) { return plan.id == id; }))
            terms.groups.append({id, group["admin"] == "self-managed", json::number(group, {"seats"})});
    }
    for (const QJsonValue& aggregator : sources.list({"bundled_from", "bundles.bundled_from"})) {
        terms.aggregators.append(providerIn(aggregator.toObject()));
        for (const QJsonValue& trust : json::list(aggregator, {"trust"}))
            terms.aggregators += json::words(trust, {"did"});
    }
    terms.aggregators.removeAll(QString());
    return terms;
}

QStringList Terms::labelsOf(const QStringList& ids) const
{
    QStringList found;
    for (const QString& id : ids)
        found.append(labels.value(id, id));
    return found;
}

QString labelOf(const library::Membership& membership)
{
    return Terms::of(membership).labelsOf(membership.standing.tiers).join(u", "_s);
}

bool federatesGatedPosts(const library::Membership& membership)
{
    return json::flag(membership.discovery, {"activitypub.federates_gated_content"}) != false;
}

QString canonicalProvider(const QString& provider)
{
    QString spelled = QUrl(provider).toString(QUrl::FullyEncoded | QUrl::RemoveUserInfo);
    while (spelled.endsWith(u'/'))
        spelled.chop(1);
    return spelled;
}

QString providerIn(const QJsonObject& document)
{
    return canonicalProvider(json::text(document, {"provider", "provider.url", "provider.value"}));
}

} // namespace latchkey::access
