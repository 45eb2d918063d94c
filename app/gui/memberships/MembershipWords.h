#pragma once

#include "core/access/membership/Terms.h"

namespace latchkey::gui {

// Open Membership in the listener's words. Each is empty where the publisher has said nothing.

QString methodWords(library::Method method);
/// "€8.00 a month (incl. tax)".
QString priceWords(const access::Price& price);
/// The trial, the features, the proration and what else a buyer should know.
QString offerDetails(const access::Offer& offer, const access::Terms& terms);
QString revocationWords(const access::Terms& terms);
QString groupWords(const access::Terms& terms);
QString privacyWords(access::Privacy privacy);
QString actorConsentWords(const QString& handle, const access::Terms& terms);
/// Whether the publisher knows the listener's fediverse account. Empty without consent.
QString actorWords(const library::Membership& membership);
QString devicePolicyWords(const access::SharingPolicy& policy);

/// "Preview", "Members" or "Locked"; empty for an item that anyone may have now.
QString levelWords(const feed::Gating& gating, const QDateTime& now);
/// Who may have an item.
QString requirementWords(const feed::Gating& gating, const access::Terms& terms);
/// "Free from 1 May" or "Free until 1 May".
QString windowWords(const feed::Gating& gating, const QDateTime& now);

} // namespace latchkey::gui
