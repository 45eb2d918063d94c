#include "core/feed/extract/Body.h"

#include "core/feed/extract/Names.h"

#include <QHash>

#include <algorithm>

namespace latchkey::feed {

namespace {

using Role = Part::Role;

/// A wrapper around the whole page may have any name, and then takes from every part alike.
double trustIn(const Part& part)
{
    constexpr double longestNotice = 1000;
    const double inClutter = part.prose < longestNotice ? 0.05 : 0.25;
    double trust = part.role == Role::Content ? 1.25 : 1;
    for (const Part* outer = &part; outer; outer = outer->parent) {
        if (outer->role == Role::ArticleBody)
            return 2 * trust;
        trust *= outer->weight;
        trust *= outer->role == Role::Discussion ? 0.4 * inClutter
                 : outer->role == Role::Clutter  ? inClutter
                 : outer->role == Role::Doubtful ? 0.9
                                                 : 1;
    }
    return trust;
}

/// The element that most running text stands directly in. What is near the headline counts for more.
const Part* findCore(const Page& page)
{
    const Part* headline = page.headline;
    QHash<const Part*, double> scores;
    QHash<const Part*, double> proseSinceHeadline;
    double passed = -1;
    for (const Part& part : page.parts) {
        passed = &part == headline ? 0 : passed;
        proseSinceHeadline[&part] = passed;
        passed += passed >= 0 ? part.ownProse : 0;
        double share = part.ownProse;
        const bool isParagraph = part.tag() == GUMBO_TAG_P || part.tag() == GUMBO_TAG_LI || part.ownProse < 400;
        for (const Part* outer = isParagraph && !part.isUnwanted() ? part.parent : &part; outer && share > 5;
             outer = outer->parent) {
            scores[outer] += share;
            if (outer->isUnwanted())
                break;
            // A wrapper with nothing else in it adds no distance.
            const GumboTag tag = outer->tag();
            const bool isFree = tag == GUMBO_TAG_UL || tag == GUMBO_TAG_OL || tag == GUMBO_TAG_BLOCKQUOTE;
            share *= outer->weight;
            share *= isFree ? 0.9 : outer->parent && outer->parent->length == outer->length ? 0.97 : 0.5;
        }
    }
    const Part* core = nullptr;
    double best = 0;
    for (const Part& part : page.parts) {
        const double before = proseSinceHeadline[&part];
        const double nearness = !headline || headline->isWithin(part) ? 1
                                : before < 0                          ? 0.5
                                                                      : 0.4 + 0.6 / (1 + before / 1500);
        const double score = scores.value(&part) * (1 - part.linkShare()) * nearness;
        if (score > 0 && part.parent && score * trustIn(part) > best) {
            core = &part;
            best = score * trustIn(part);
        }
    }
    return core;
}

bool isTwin(const Part& one, const Part& other)
{
    return one.tag() == other.tag() && !one.names.isEmpty() && one.names == other.names;
}

/// The prose below `outer`, and outside `inner`, that is set just as the core is.
double twinProse(const Part& outer, const Part& inner, const Part& core)
{
    double prose = 0;
    for (const Part* child : outer.children) {
        if (child != &inner && !child->isUnwanted() && child->tag() != GUMBO_TAG_ARTICLE && child->prose > 0)
            prose += isTwin(*child, core) ? child->prose : twinProse(*child, inner, core);
    }
    return prose;
}

bool holdsOtherArticles(const Part& outer, const Part& inner)
{
    return std::ranges::any_of(outer.children, [&](const Part* child) {
        return child != &inner && !child->isUnwanted() && child->prose > 0 &&
               (child->tag() == GUMBO_TAG_ARTICLE || holdsOtherArticles(*child, inner));
    });
}

/// An article may be cut into several containers, between which the page has put other things.
const Part* widen(const Part& core)
{
    const Part* body = &core;
    bool isMarked = false;
    for (const Part* inner = &core; inner->parent->parent && !inner->isUnwanted(); inner = inner->parent) {
        const Part& outer = *inner->parent;
        const double gain = outer.prose - body->prose;
        const double cost = outer.noise - body->noise;
        if (inner->tag() == GUMBO_TAG_ARTICLE && body->prose > 500)
            break;
        isMarked = isMarked || (inner->role == Role::ArticleBody && body->prose > 500);
        const bool hasTwins =
            inner->tag() != GUMBO_TAG_ARTICLE && twinProse(outer, *inner, core) > std::max(60.0, 0.4 * gain);
        if (hasTwins ||
            (!isMarked && gain > 0.4 * body->prose && cost < 0.6 * gain && !holdsOtherArticles(outer, *inner)))
            body = &outer;
    }
    return body;
}

/// In a sidebar, a banner or the like. What holds the headline too is a wrapper, whatever it is called.
bool isInFurniture(const Page& page, const Part& part)
{
    if (page.headline && page.headline->isWithin(part))
        return false;
    return part.isUnwanted() || (part.parent && isInFurniture(page, *part.parent));
}

bool isLead(const Page& page, const Part& part, bool followsHeadline)
{
    constexpr qsizetype compared = 50;
    constexpr int shortestLead = 80;
    const auto isNamed = [](const Part& each) {
        return hasName(
            each, {u"lead", u"lede", u"intro", u"introduction", u"standfirst", u"chapo", u"abstract", u"vorspann"});
    };
    // A lead is often set as a heading, which counts as no prose.
    const bool isSentence = part.isHeading() && part.ownLength > shortestLead && part.links == 0 && !page.isTitle(part);
    if (part.ownProse <= shortestLead && !isSentence)
        return false;
    const bool isSummary = hasName(part, {u"excerpt", u"summary", u"deck", u"dek", u"subheadline", u"teaser"}) ||
                           hasName(*part.parent, {u"excerpt", u"summary", u"teaser"});
    return isNamed(part) || isNamed(*part.parent) ||
           (followsHeadline && !isInFurniture(page, part) && (isSentence || isSummary)) ||
           (page.description.size() > compared && part.ownText.startsWith(page.description.first(compared)));
}

/// The opening paragraph, where it stands apart from the rest.
const Part* findLead(const Page& page, const Part& body)
{
    const Part* headline = page.headline;
    const Part* lead = nullptr;
    bool isPastHeadline = false;
    bool followsHeadline = true;
    for (const Part& part : page.parts) {
        if (&part == &body)
            break;
        if (isPastHeadline && !lead && !body.isWithin(part) && isLead(page, part, followsHeadline))
            lead = &part;
        followsHeadline = followsHeadline && !(isPastHeadline && part.headlines > 0 && !body.isWithin(part));
        isPastHeadline = isPastHeadline || &part == headline;
    }
    return lead && !allText(*body.node).simplified().contains(lead->ownText.left(60)) ? lead : nullptr;
}

} // namespace

QList<const Part*> findBody(const Page& page)
{
    const Part* core = findCore(page);
    constexpr double longestBanner = 400;
    if (!core || (core->prose < longestBanner && isInFurniture(page, *core)))
        return {};
    const Part* body = widen(*core);
    const Part* lead = findLead(page, *body);
    return lead ? QList{lead, body} : QList{body};
}

} // namespace latchkey::feed
