#include "core/feed/extract/StockPhrases.h"

#include "core/base/Tr.h"

#include <QRegularExpression>

namespace latchkey::feed {

bool isStockPhrase(const Part& block)
{
    constexpr auto caseless = QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression label(
        uR"(^\W*(advertisement|advertising|ad|sponsored( content)?|anzeige|werbung|publicit[éeà]|publicidade?|(story|article) continues.*|)"
        R"(continue reading.*|scroll (down )?(to|for) .*|share( this( \w+)?| on \w+)?|teilen( mit)?|partager|compartir|tweet|print|e-?mail|)"
        R"(like this|loading|comments?|\d+ comments?|related( \w+)?|read more|see also|recommended|more( stories)?|tags?|)"
        R"(reklama|pubblicità|(bild|foto|photo|image) \d+ (von|of|de) \d+|\d+ ?/ ?\d+ (photos|bilder))\W*$)"_s,
        caseless);
    static const QRegularExpression pointer(
        uR"(^\W*(related|read (more|also|next)|also (read|see)|see (also|more)|more( on| from)?|recommended|watch|don.t miss|next|previous|)"
        R"(lesen sie( auch)?|auch interessant|mehr zum thema|lire aussi|[àa] lire|voir aussi|lea también|[tl]e puede interesar|siehe auch|leia|leggi anche|czytaj (też|także)|)"
        R"(tags?|tagged|filed under|posted (in|on|by)|categor(y|ies)|schlagwörter|kategorien?|veröffentlicht)\b)"_s,
        caseless);
    static const QRegularExpression appeal(
        uR"(\b(sign up (for|to|here)|subscribe (to (our|my|us)|now|here|today)|follow (us|me|him|her|\w+ \w+) on|like us on|click here (to|for)|)"
        R"(our (\w+ ){0,3}newsletters?|unseren (\w+ )?newsletter|folgen sie uns|all rights reserved|enable javascript|)"
        R"(browser does not support|this (entry|post) was posted|uses cookies|uses akismet|suscr[íi]b[ae]te|abonnez-vous|suivez-nous|s[íi]guenos|folgt? uns|)"
        R"(download (our|the) (\w+ ){0,3}apps?|(may|might) (earn|receive) (an? )?(\w+ )?(commission|compensation))\b|^(©|copyright\W+(c\W|\d{4})))"_s,
        caseless);
    constexpr int longestLabel = 50;
    constexpr int longestAppeal = 220;
    const QString& text = block.ownText;
    if (block.length != block.ownLength || block.length == 0 || block.length > longestAppeal)
        return false;
    const bool isEntry =
        block.isHeading() || block.tag() == GUMBO_TAG_LI || block.tag() == GUMBO_TAG_TH || block.tag() == GUMBO_TAG_TD;
    return (block.length < longestLabel && !isEntry && text.contains(label)) || text.contains(appeal) ||
           (block.linkShare() > 0.4 && text.contains(pointer)) ||
           (block.tag() != GUMBO_TAG_LI && block.siteLinkLength > std::max(25, 3 * block.length / 5) &&
            text.left(30).contains(u':'));
}

} // namespace latchkey::feed
