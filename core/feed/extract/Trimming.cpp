#include "core/feed/extract/Trimming.h"

#include "core/base/Tr.h"
#include "core/feed/extract/Names.h"
#include "core/feed/extract/StockPhrases.h"

#include <QRegularExpression>

#include <algorithm>

namespace latchkey::feed {

namespace {

using Role = Part::Role;

bool isInText(const Part& part)
{
    for (const Part* outer = part.parent; outer; outer = outer->parent) {
        if (outer->tag() == GUMBO_TAG_PRE || outer->tag() == GUMBO_TAG_BLOCKQUOTE || outer->tag() == GUMBO_TAG_CODE)
            return true;
        if (isBlock(outer->tag()) || outer->tag() == GUMBO_TAG_TD)
            return !isBlock(part.tag()) && outer->ownProse > 40 && outer->ownLength > 2 * part.length;
    }
    return false;
}

/// Headlines of other articles, with or without a line of each.
bool isListOfLinks(const Part& part)
{
    const GumboTag tag = part.tag();
    if (tag == GUMBO_TAG_LI || tag == GUMBO_TAG_TR || tag == GUMBO_TAG_FIGURE || tag == GUMBO_TAG_FIGCAPTION ||
        tag == GUMBO_TAG_DT || tag == GUMBO_TAG_DD || !isBlock(tag))
        return tag == GUMBO_TAG_A && part.length > 30 &&
               findElement(*part.node, [](const GumboNode& node) { return isBlock(tagOf(node)); }) &&
               !findElement(*part.node, GUMBO_TAG_FIGCAPTION);
    // An author's sources are on other sites, and have names that are longer than a button's.
    if (5 * part.siteLinkLength < part.linkLength && part.linkLength > 20 * part.links && tag != GUMBO_TAG_DIV &&
        part.media == 0)
        return false;
    if (tag == GUMBO_TAG_P || part.isHeading())
        return part.linkShare() > 0.85 && part.length > 25 && !part.ownText.startsWith(u"http") &&
               (part.links > 2 || tag == GUMBO_TAG_P);
    if (tag == GUMBO_TAG_TABLE)
        return part.linkShare() > 0.8;
    const bool isList = tag == GUMBO_TAG_UL || tag == GUMBO_TAG_OL;
    return part.linkShare() > (isList ? 0.7 : 0.5) && part.prose < part.linkLength;
}

/// A teaser has a paragraph or two, so this is a part of the article, whatever else is in it.
bool holdsRunningText(const Part& part)
{
    return std::ranges::count_if(part.children, [](const Part* child) { return child->ownProse > 80; }) >= 3 ||
           std::ranges::any_of(part.children,
                               [](const Part* child) { return !child->isUnwanted() && holdsRunningText(*child); });
}

class Trimmer {
public:
    Trimmer(const Page& page, const Part& body) : m_page(page), m_body(body)
    {
        walk(body);
        trimRepeats();
        trimStart();
        trimEnd();
    }

    Trimmed trimmed;

private:
    void walk(const Part& part)
    {
        if (part.ownLength > 0)
            trimmed.blocks.append(&part);
        for (const Part* child : part.children) {
            if (isForeign(*child))
                leaveOut(*child);
            else
                walk(*child);
        }
    }

    void leaveOut(const Part& part)
    {
        trimmed.leftOut.insert(part.node);
        // The heading of what has gone.
        if (const Part* last = trimmed.blocks.value(trimmed.blocks.size() - 1);
            last && part.links > 1 && part.length > 60 && last->length < 50 && last->length == last->ownLength &&
            (last->isHeading() || last->ownText.endsWith(u':')) && isListOfLinks(part))
            trimmed.leftOut.insert(trimmed.blocks.takeLast()->node);
    }

    bool isForeign(const Part& part) const
    {
        if (part.names.contains(u" footnote") ||
            (part.parent->names.contains(u" footnote") && part.tag() == GUMBO_TAG_OL))
            return false;
        if (part.prose * part.weight > 0.6 * m_body.prose && part.role != Role::Discussion)
            return false;
        if (isInText(part) || (!isBlock(part.tag()) && part.role == Role::Doubtful &&
                               part.length - part.linkLength > 150 && part.prose == 0))
            return false;
        const bool isPicture =
            part.media > 0 && part.length == 0 && part.role == Role::Doubtful && !hasName(part, {u"author", u"social"});
        const bool quotes =
            part.length > 0 && part.role == Role::Doubtful && findElement(*part.node, GUMBO_TAG_BLOCKQUOTE);
        if (part.isUnwanted())
            return true;
        if (part.role == Role::Doubtful && !isPicture && !quotes &&
            (part.prose < 100 || part.linkShare() > 0.25 ||
             hasName(part, {u"author", u"teaser", u"gallery", u"slideshow", u"carousel"})))
            return !isBareFigure(part);
        const int teasers = part.headlines;
        if (teasers > 0 && part.prose < 400 * teasers && part.prose < 0.4 * m_body.prose && part.length > 25 &&
            !holdsRunningText(part))
            return true;
        const bool asksForInput = part.prose < 300 && part.tag() != GUMBO_TAG_UL && part.tag() != GUMBO_TAG_LI &&
                                  part.length > 0 && findElement(*part.node, [](const GumboNode& node) {
                                      return tagOf(node) == GUMBO_TAG_TEXTAREA || attributeOf(node, "type") == u"email";
                                  });
        return asksForInput || isListOfLinks(part) || isStockPhrase(part);
    }

    static bool isBareFigure(const Part& part) { return part.tag() == GUMBO_TAG_FIGURE && part.media == 1; }

    static bool isStructured(const Part& block, const Part& body)
    {
        for (const Part* outer = &block; outer && outer != &body; outer = outer->parent) {
            const GumboTag tag = outer->tag();
            if (tag == GUMBO_TAG_LI || tag == GUMBO_TAG_TD || tag == GUMBO_TAG_TH || tag == GUMBO_TAG_PRE ||
                tag == GUMBO_TAG_DL || tag == GUMBO_TAG_BLOCKQUOTE || tag == GUMBO_TAG_FIGURE)
                return true;
        }
        return false;
    }

    bool mayGo(const Part& block) const
    {
        return &block != &m_body && block.length == block.ownLength && block.media == 0;
    }

    /// Pull quotes, and the second copy of what a page sets once for each width of the screen.
    void trimRepeats()
    {
        constexpr int shortestRepeat = 50;
        constexpr int farthestCopy = 2;
        // Each quote is looked for in the whole text.
        int quotesLeft = 30;
        QList<const Part*>& blocks = trimmed.blocks;
        QString running;
        for (const Part* block : std::as_const(blocks))
            running += isSetApart(*block) ? QString() : lettersOf(block->ownText);
        QList<const Part*> kept;
        for (const Part* block : std::as_const(blocks)) {
            const auto isOriginal = [block](const Part* other) {
                return isAlone(*block) && isAlone(*other) && other->ownText == block->ownText;
            };
            const bool isRepeat =
                block->length >= shortestRepeat && mayGo(*block) &&
                (isSetApart(*block) ? quotesLeft-- > 0 && running.contains(lettersOf(block->ownText))
                                    : !isStructured(*block, m_body) &&
                                          std::ranges::any_of(kept.mid(kept.size() - farthestCopy), isOriginal));
            if (isRepeat)
                trimmed.leftOut.insert(block->node);
            else
                kept.append(block);
        }
        blocks = kept;
    }

    static bool isAlone(const Part& block) { return block.parent->length == block.length; }

    bool isSetApart(const Part& block) const
    {
        for (const Part* outer = &block; outer && outer != &m_body; outer = outer->parent) {
            if (outer->tag() == GUMBO_TAG_BLOCKQUOTE || hasName(*outer, {u"quote", u"pullquote", u"blockquote"}))
                return true;
        }
        return false;
    }

    /// The headline, and the author and the date around it. The reader has those from the feed.
    void trimStart()
    {
        static const QRegularExpression byline(
            uR"(^(by|von|par|por|di|updated|published|posted|written)\b|\b(19|20)\d\d\b|\bmin(ute)?s? read)"_s,
            QRegularExpression::CaseInsensitiveOption);
        constexpr double firstParagraph = 70;
        QList<const Part*>& blocks = trimmed.blocks;
        const auto prose = std::ranges::find_if(blocks, [&](const Part* block) {
            return block->ownProse > firstParagraph && !m_page.isTitle(*block) && !isStructured(*block, m_body);
        });
        const auto title = std::find_if(blocks.begin(), prose, [&](const Part* block) {
            return block->tag() == GUMBO_TAG_H1 || m_page.isTitle(*block);
        });
        for (auto block = blocks.begin(); block != prose && prose != blocks.end(); ++block) {
            const Part& each = **block;
            const bool isLabel = !each.isHeading() && !isStructured(each, m_body) && each.length < 80 &&
                                 ((each.ownText.contains(byline) && !each.ownText.endsWith(u'.')) ||
                                  (each.tag() != GUMBO_TAG_P && each.ownProse < 10));
            if (mayGo(each) && ((title != prose && block <= title) || isLabel))
                trimmed.leftOut.insert(each.node);
        }
        blocks.removeIf([&](const Part* block) { return trimmed.leftOut.contains(block->node); });
    }

    void trimEnd()
    {
        QList<const Part*>& blocks = trimmed.blocks;
        // Loose text is listed with its container, and may well follow that container's blocks.
        while (blocks.size() > 1 && mayGo(*blocks.last()) && !isStructured(*blocks.last(), m_body) &&
               blocks.last()->parent->ownProse < 100) {
            const Part& last = *blocks.last();
            const bool isLabel = last.tag() != GUMBO_TAG_P && last.ownProse < 15;
            if (!last.isHeading() && !isLabel && last.linkShare() < 0.6)
                break;
            trimmed.leftOut.insert(blocks.takeLast()->node);
        }
    }

    const Page& m_page;
    const Part& m_body;
};

} // namespace

Trimmed trim(const Page& page, const Part& body)
{
    return Trimmer(page, body).trimmed;
}

} // namespace latchkey::feed
