#pragma once

#include "core/secrets/Cleared.h"

#include <QDateTime>
#include <QJsonObject>
#include <QStringList>

namespace latchkey::library {

/// What a publisher last said of the listener's membership. It is for showing, and never decides access.
struct Standing {
    QStringList tiers;
    QStringList features;
    QDateTime validUntil;
    /// Where the publisher keeps a signed, public statement of it.
    QString entitlementUrl;

    /// Takes over what a token reply, an entitlement, a token's claims or a credential's subject says.
    void takeFrom(const secrets::Cleared<QJsonObject>& statement);
    QJsonObject toJson() const;
};

/// What is kept about a feed that speaks Open Membership.
struct Membership {
    /// The feed's own elements, in the shape of JSON Feed's `_om`.
    QJsonObject declared;
    /// Empty unless it names the feed's provider.
    QJsonObject discovery;
    /// The discovery document came from the provider's own origin.
    bool isVerified = false;
    /// An origin that the listener lets have the provider's login, although the provider does not name it.
    QString trustedOrigin;
    QDateTime discoveredAt;
    /// Why there is no discovery document to go by.
    QString problem;
    Standing standing;
    /// Since when this device has used the login.
    QDateTime since;
    QString dismissedNotice;
    /// The listener has agreed that the publisher may know their fediverse account.
    bool sharesActor = false;
    /// That account. Version 0.1.0 did not note it.
    QString actor;
    /// The publisher has taken a request of this login that named it.
    bool isActorTold = false;

    /// An empty actor takes the consent back.
    void consentTo(const QString& wanted);

    bool exists() const { return !declared.isEmpty(); }

    QJsonObject toJson() const;
    static Membership fromJson(const QJsonObject& json);
};

} // namespace latchkey::library
