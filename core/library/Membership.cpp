#include "core/library/Membership.h"

#include "core/base/Json.h"

namespace latchkey::library {

void Standing::takeFrom(const secrets::Cleared<QJsonObject>& statement)
{
    const QJsonObject nested = json::list(*statement, {"entitlement", "entitlements"}).value(0).toObject();
    for (const QJsonObject& part : {*statement, nested}) {
        if (const QStringList named = json::words(part, {"tiers", "tier", "tier_id"}); !named.isEmpty())
            tiers = named;
        if (const QStringList named = json::words(part, {"features", "feature"}); !named.isEmpty())
            features = named;
        if (const QString document = json::text(part, {"entitlement_url", "entitlement_document"}); !document.isEmpty())
            entitlementUrl = document;
        if (const QDateTime end = json::time(part, {"valid_until", "validUntil", "renews_at", "current_period_end"});
            end.isValid())
            validUntil = end;
    }
}

QJsonObject Standing::toJson() const
{
    return json::withoutEmpty({{"tiers", QJsonArray::fromStringList(tiers)},
                               {"features", QJsonArray::fromStringList(features)},
                               {"valid_until", json::fromTime(validUntil)},
                               {"entitlement_url", entitlementUrl}});
}

void Membership::consentTo(const QString& wanted)
{
    isActorTold = isActorTold && wanted == actor;
    sharesActor = !wanted.isEmpty();
    actor = wanted;
}

QJsonObject Membership::toJson() const
{
    return json::withoutEmpty({{"declared", declared},
                               {"discovery", discovery},
                               {"verified", isVerified ? QJsonValue(true) : QJsonValue()},
                               {"trusted_origin", trustedOrigin},
                               {"discovered_at", json::fromTime(discoveredAt)},
                               {"problem", problem},
                               {"standing", standing.toJson()},
                               {"since", json::fromTime(since)},
                               {"dismissed_notice", dismissedNotice},
                               {"shares_actor", sharesActor ? QJsonValue(true) : QJsonValue()},
                               {"actor", actor},
                               {"actor_told", isActorTold ? QJsonValue(true) : QJsonValue()}});
}

Membership Membership::fromJson(const QJsonObject& json)
{
    if (json.isEmpty())
        return {};
    Membership membership{.declared = json["declared"].toObject(),
                          .discovery = json["discovery"].toObject(),
                          .isVerified = json["verified"].toBool(),
                          .trustedOrigin = json["trusted_origin"].toString(),
                          .discoveredAt = json::time(json, {"discovered_at"}),
                          .problem = json["problem"].toString(),
                          .since = json::time(json, {"since"}),
                          .dismissedNotice = json["dismissed_notice"].toString(),
                          .sharesActor = json["shares_actor"].toBool(),
                          .actor = json["actor"].toString(),
                          .isActorTold = json["actor_told"].toBool()};
    membership.standing = {json::words(json, {"standing.tiers"}), json::words(json, {"standing.features"}),
                           json::time(json, {"standing.valid_until"}), json::text(json, {"standing.entitlement_url"})};
    return membership;
}

} // namespace latchkey::library
