#include "core/feed/extract/Walls.h"

#include "core/base/Tr.h"
#include "core/feed/extract/Names.h"

#include <QRegularExpression>

#include <algorithm>

namespace latchkey::feed {

namespace {

constexpr int longestNotice = 400;

bool saysItIsHeldBack(const Part& part)
{
    static const QRegularExpression words(
        uR"(\bthis (post|article|story|content|episode) is (only |exclusively )?(available |reserved )?(for|to) (\w+ ){0,4}(subscribers|members|tiers?)\b|)"
        R"(\b(subscribe|sign in|log ?in|sign up|upgrade|become a (\w+ )?(member|subscriber))\b.{0,50}\bto (continue reading|keep reading|(read|unlock|see) (the (rest|full|whole)|this (post|article|story)))|)"
        R"(\b(keep|continue) reading with a\b.{0,30}\b(trial|subscription)|\bto (continue|keep) reading\b.{0,40}\b(subscri|log ?in|sign in)|)"
        R"(you.ve reached (your|the) (\w+ ){0,3}limit|réservée? aux abonnés|il vous reste \d+.{0,8}% de cet article|)"
        R"(weiterlesen mit \S+ ?(\+|plus)|nur für abonnenten|exclusivo para (suscriptores|assinantes)|riservato agli abbonati|有料会員限定|)"
        R"(create an account to read the full|you must be a (\w+ )?(member|subscriber) to|jetzt abonnieren und weiterlesen)"_s,
        QRegularExpression::CaseInsensitiveOption);
    const auto isAside = [](const Part& each) {
        for (const Part* outer = &each; outer; outer = outer->parent) {
            if (outer->role == Part::Role::Discussion || outer->tag() == GUMBO_TAG_BLOCKQUOTE ||
                outer->tag() == GUMBO_TAG_A || outer->tag() == GUMBO_TAG_LI)
                return true;
        }
        return false;
    };
    if (part.ownLength <= 10 || part.ownLength >= longestNotice / 2)
        return false;
    const QRegularExpressionMatch match = words.match(part.ownText);
    // An author who writes about paywalls says it in the middle of a sentence.
    const QString before = part.ownText.left(match.capturedStart()).section(u". "_s, -1);
    return match.hasMatch() && before.size() < 20 && !isAside(part);
}

/// Some sites give that name to the paid text itself, so it has to hold an offer.
bool isNamedAsWall(const Part& part)
{
    static const QRegularExpression offer(u"subscri|sign in|log ?in|upgrade|abonn|\\babo\\b|anmelden|suscr|assin"_s,
                                          QRegularExpression::CaseInsensitiveOption);
    return part.length > 0 && part.length < 4 * longestNotice && part.prose < 2 * longestNotice && part.links > 0 &&
           part.tag() != GUMBO_TAG_P && hasName(part, {u"paywall", u"regwall", u"paygate", u"upgrade", u"barrier"}) &&
           allText(*part.node).contains(offer);
}

/// As against a notice in the page's furniture, which every article of the site has.
bool endsTheText(const Part& notice)
{
    for (const Part* outer = &notice; outer; outer = outer->parent) {
        if (outer->tag() == GUMBO_TAG_FOOTER || hasName(*outer, {u"modal", u"popup"}) ||
            (outer->isUnwanted() && !notice.isHeading()))
            return false;
    }
    return true;
}

bool isMarkedAsPaid(QByteArrayView source)
{
    const qsizetype at = source.indexOf("isAccessibleForFree");
    return at >= 0 &&
           source.sliced(at, std::min<qsizetype>(32, source.size() - at)).toByteArray().toLower().contains("false");
}

} // namespace

bool isBotWall(const Page& page, int length)
{
    static const QRegularExpression words(
        uR"(just a moment(\.\.\.|…)|checking (if the site|your browser)|(verify|confirm|prove)(ing)? (that )?you(.re| are) (a )?(human|not a (ro)?bot)|)"
        R"(are you a (ro)?bot|enable (javascript|js) and (cookies|disable any ad)|attention required|unusual (traffic|activity)|)"
        R"(complete the (security check|captcha)|making sure you.re not a bot|press (&|and) hold|incapsula incident)"_s,
        QRegularExpression::CaseInsensitiveOption);
    const GumboNode& root = *page.parts.front().node;
    return length < 2 * longestNotice && page.parts.front().length < 5 * longestNotice && allText(root).contains(words);
}

bool isPaywall(const Page& page, QByteArrayView source, int length)
{
    // A site that only counts its readers sends the whole article along with the wall.
    constexpr int longestFreePart = 2500;
    return (length < longestNotice && isMarkedAsPaid(source)) || std::ranges::any_of(page.parts, [&](const Part& part) {
               return length < longestFreePart ? saysItIsHeldBack(part) || isNamedAsWall(part)
                                               : saysItIsHeldBack(part) && endsTheText(part);
           });
}

} // namespace latchkey::feed
