#include "app/gui/memberships/MembershipWords.h"

#include "app/gui/Formats.h"
#include "core/base/Tr.h"

#include <QLocale>
#include <QRegularExpression>

namespace latchkey::gui {

using library::Method;

namespace {

QString withPeriod(const QString& amount, const QString& period)
{
    static const QRegularExpression simple(uR"(^P(\d{1,3})([DWMY])$)"_s);
    const QRegularExpressionMatch match = simple.match(period);
    const int count = match.captured(1).toInt();
    if (!match.hasMatch())
        return period.isEmpty() ? Tr::tr("%1 once").arg(amount) : Tr::tr("%1 every %2").arg(amount, period);
    if (match.captured(2) == u"D")
        return Tr::tr("%1 every %n day(s)", nullptr, count).arg(amount);
    if (match.captured(2) == u"W")
        return count == 1 ? Tr::tr("%1 a week").arg(amount) : Tr::tr("%1 every %2 weeks").arg(amount).arg(count);
    if (match.captured(2) == u"M")
        return count == 1 ? Tr::tr("%1 a month").arg(amount) : Tr::tr("%1 every %2 months").arg(amount).arg(count);
    return count == 1 ? Tr::tr("%1 a year").arg(amount) : Tr::tr("%1 every %2 years").arg(amount).arg(count);
}

QString prorationWords(const QString& proration)
{
    if (proration == u"none")
        return Tr::tr("A change of plan starts with the next billing period.");
    if (proration == u"daily")
        return Tr::tr("A change of plan is charged by the day.");
    if (proration == u"immediate")
        return Tr::tr("A change of plan is charged in full at once.");
    return proration.isEmpty() ? QString() : Tr::tr("A change of plan follows the payment provider's rules.");
}

QString sentences(QStringList parts)
{
    parts.removeAll(QString());
    return parts.join(u' ');
}

} // namespace

QString methodWords(Method method)
{
    switch (method) {
    case Method::None:
        return {};
    case Method::UrlToken:
        return Tr::tr("Personal address");
    case Method::HttpBasic:
        return Tr::tr("Password");
    case Method::PodPass:
        return Tr::tr("PodPass");
    case Method::Bearer:
        return Tr::tr("Token");
    case Method::Dpop:
        return Tr::tr("Token bound to this device");
    case Method::VcPresentation:
        return Tr::tr("Verifiable credential");
    case Method::Website:
        return Tr::tr("Website");
    }
    return {};
}

QString priceWords(const access::Price& price)
{
    bool isNumber = false;
    const double number = price.amount.toDouble(&isNumber);
    const QLocale locale = QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale();
    const QString symbol = price.currency == locale.currencySymbol(QLocale::CurrencyIsoCode)
                               ? locale.currencySymbol()
                               : u'\u00a0' + price.currency + u'\u00a0';
    const int decimals = int(price.amount.section(u'.', 1).size());
    QString text = withPeriod(isNumber ? locale.toCurrencyString(number, symbol, decimals).simplified()
                                       : price.amount + u' ' + price.currency,
                              price.period);
    if (!price.includesTax)
        return text;
    return *price.includesTax ? Tr::tr("%1 (incl. tax)").arg(text) : Tr::tr("%1 (excl. tax)").arg(text);
}

QString offerDetails(const access::Offer& offer, const access::Terms& terms)
{
    QStringList parts;
    if (offer.trialDays > 0)
        parts << Tr::tr("Free for the first %n day(s).", nullptr, offer.trialDays);
    if (!offer.features.isEmpty())
        parts << Tr::tr("Includes %1.").arg(QLocale().createSeparatedList(terms.labelsOf(offer.features)));
    QStringList hosts;
    for (const QString& publisher : offer.audience)
        hosts << QUrl(publisher).host();
    if (!hosts.isEmpty())
        parts << Tr::tr("A bundle that opens %1.").arg(QLocale().createSeparatedList(hosts));
    const QString taxedIn = offer.prices.value(0).taxJurisdiction.toUpper();
    if (taxedIn.size() == 2 && taxedIn != QLocale::territoryToCode(QLocale().territory()))
        parts << Tr::tr("Tax is stated for %1, so the price at checkout may differ.").arg(taxedIn);
    return sentences(parts << prorationWords(offer.proration));
}

QString revocationWords(const access::Terms& terms)
{
    QString policy;
    if (terms.revocationPolicy == u"prospective-only")
        policy = Tr::tr("If you cancel or are refunded, you keep what you have already received.");
    else if (terms.revocationPolicy == u"chargeback-revocation")
        policy =
            Tr::tr("After a refund you keep what you have received. After a chargeback you lose access to that too.");
    else if (terms.revocationPolicy == u"full-revocation")
        policy = Tr::tr("A refund or a chargeback ends all access, including to what you have already received.");
    else if (!terms.revocationPolicy.isEmpty())
        policy = Tr::tr("The publisher's revocation policy is “%1”, which Latchkey does not know.")
                     .arg(terms.revocationPolicy);
    const int hours = int(terms.revocationGraceHours);
    return sentences({policy, hours > 0
                                  ? Tr::tr("Access lasts %n hour(s) past the end of a membership.", nullptr, hours)
                                  : QString()});
}

QString groupWords(const access::Terms& terms)
{
    QStringList plans;
    for (const access::GroupPlan& plan : terms.groups) {
        const QString name =
            plan.seats
                ? Tr::tr("%1, with %n seat(s)", nullptr, int(std::min<qint64>(*plan.seats, 1'000'000))).arg(plan.id)
                : plan.id;
        plans << (plan.isSelfManaged ? Tr::tr("Group plan: %1. The group manages its own members.")
                                     : Tr::tr("Group plan: %1. The publisher manages its members."))
                     .arg(name);
    }
    return plans.join(u'\n');
}

QString privacyWords(access::Privacy privacy)
{
    if (privacy == access::Privacy::Standard)
        return Tr::tr("Standard: the publisher knows who you are.");
    return (privacy == access::Privacy::Pseudonymous ? Tr::tr("Pseudonymous.") : Tr::tr("Pseudonymous only.")) + u' ' +
           Tr::tr("This is not anonymity: your network address, your payment and your reading can still identify you.");
}

QString actorConsentWords(const QString& handle, const access::Terms& terms)
{
    QString text = Tr::tr("The publisher will learn that %1 is a member, and may use that to open posts for you. You "
                          "can stop this on the Memberships page.")
                       .arg(handle);
    if (terms.isPseudonymous())
        text += u"\n\n"_s +
                Tr::tr("This publisher knows you by a pseudonym. Telling it your account links the two for good.");
    return text;
}

QString actorWords(const library::Membership& membership)
{
    if (!membership.sharesActor)
        return {};
    return membership.isActorTold
               ? Tr::tr("The publisher has been told your account.")
               : Tr::tr("You have agreed to tell the publisher your account, but it has not taken that yet.");
}

QString devicePolicyWords(const access::SharingPolicy& policy)
{
    if (!policy.maxDevices)
        return policy.enforcement.isEmpty() ? QString()
                                            : Tr::tr("The publisher counts devices, and declares no limit.");
    const QString beyond = policy.enforcement == u"hard"   ? Tr::tr("The publisher refuses further ones.")
                           : policy.enforcement == u"soft" ? Tr::tr("The publisher slows further ones down.")
                                                           : Tr::tr("The publisher only remarks on further ones.");
    return sentences({Tr::tr("Up to %n device(s).", nullptr, int(std::min<qint64>(*policy.maxDevices, 9999))), beyond,
                      policy.graceHours > 0
                          ? Tr::tr("A new one counts after %n hour(s).", nullptr, int(policy.graceHours))
                          : QString()});
}

QString levelWords(const feed::Gating& gating, const QDateTime& now)
{
    const feed::Level level = gating.levelAt(now);
    if (level == feed::Level::Open)
        return {};
    return gating.admitted || level == feed::Level::MembersOnly ? Tr::tr("Members")
           : level == feed::Level::Preview                      ? Tr::tr("Preview")
                                                                : Tr::tr("Locked");
}

QString requirementWords(const feed::Gating& gating, const access::Terms& terms)
{
    const QStringList needed = terms.labelsOf(gating.tiers + gating.features);
    return sentences({needed.isEmpty() ? Tr::tr("This is for members.")
                                       : Tr::tr("This is for members with: %1.").arg(needed.join(u" / "_s)),
                      gating.openToGroups ? Tr::tr("A seat in a group plan opens it too.") : QString()});
}

QString windowWords(const feed::Gating& gating, const QDateTime& now)
{
    const QDateTime change = gating.nextChange(now);
    if (!change.isValid())
        return {};
    const bool isToday = change.toLocalTime().date() == now.toLocalTime().date();
    const QString when =
        isToday ? QLocale().toString(change.toLocalTime().time(), QLocale::ShortFormat) : shortDate(change, now);
    return gating.levelAt(now) == feed::Level::Open ? Tr::tr("Free until %1").arg(when)
                                                    : Tr::tr("Free from %1").arg(when);
}

} // namespace latchkey::gui
