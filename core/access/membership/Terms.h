#pragma once

#include "core/base/Result.h"
#include "core/base/Secret.h"
#include "core/library/Records.h"

namespace latchkey::access {

enum class Privacy { Standard, Pseudonymous, PseudonymousRequired };

QString nameOf(Privacy privacy);

struct Price {
    QString amount;
    QString currency;
    /// An ISO 8601 duration; empty for a single payment.
    QString period;
    std::optional<bool> includesTax;
    QString taxJurisdiction;
};

struct Offer {
    QString id;
    QString tier;
    QStringList features;
    QList<Price> prices;
    QString psp;
    QString priceId;
    QString checkoutEndpoint;
    int trialDays = 0;
    QString proration;
    bool isGiftable = false;
    bool isTransferable = true;
    /// The publishers that it opens, if it is for a bundle.
    QStringList audience;
};

struct GroupPlan {
    QString id;
    bool isSelfManaged = false;
    std::optional<qint64> seats;
};

struct SharingPolicy {
    /// `advisory`, `soft` or `hard`; empty without a policy.
    QString enforcement;
    std::optional<qint64> maxDevices;
    qint64 graceHours = 0;
    QString detection;
    QString rotateEndpoint;
    QString reviewPage;

    bool countsKeys() const { return detection == u"dpop-key" || detection == u"both"; }
    /// For someone who is about to add a device; empty if there is no limit.
    QString warning() const;
};

/// What a publisher says in its feed and its discovery document together, in whichever dialect. The feed comes first.
struct Terms {
    static Terms of(const library::Membership& membership);

    QString provider;
    QString discoveryUrl;
    /// The strongest first.
    QList<library::Method> methods;
    Privacy privacy = Privacy::Standard;
    SharingPolicy sharing;

    QString tokenEndpoint;
    QString authorisationEndpoint;
    QString revocationEndpoint;
    QString resourceMetadata;
    QString verificationEndpoint;
    QString entitlementsEndpoint;
    QString portalEndpoint;
    QString giftEndpoint;
    QString unlockUrl;
    QString unlockMethod;

    QString signUpPage;
    QString supportPage;
    QString licence;
    QString revocationPolicy;
    qint64 revocationGraceHours = 0;
    QList<Offer> offers;
    QList<GroupPlan> groups;
    /// The providers and DIDs of the aggregators whose bundles it takes.
    QStringList aggregators;
    /// By the id of a tier or a feature.
    QHash<QString, QString> labels;

    bool offersMethod(library::Method method) const { return methods.contains(method); }
    bool isPseudonymous() const { return privacy != Privacy::Standard; }
    QStringList labelsOf(const QStringList& ids) const;
};

/// The names of the member's tiers.
QString labelOf(const library::Membership& membership);
/// True unless the publisher says otherwise.
bool federatesGatedPosts(const library::Membership& membership);

/// The spelling under which a provider is compared and filed.
QString canonicalProvider(const QString& provider);
/// The provider that a discovery document speaks for.
QString providerIn(const QJsonObject& document);

} // namespace latchkey::access
