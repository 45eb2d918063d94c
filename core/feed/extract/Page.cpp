#include "core/feed/extract/Page.h"

#include "core/base/Tr.h"
#include "core/feed/extract/Names.h"
#include "core/feed/html/MathMl.h"
#include "core/feed/html/Styles.h"

#include <algorithm>

#include <QUrl>

namespace latchkey::feed {

namespace {

/// A Chinese or Japanese character says as much as several letters.
int weightOf(QStringView text)
{
    int weight = 0;
    for (const QChar c : text)
        weight += c.isSpace() ? 0 : c.unicode() >= 0x3040 && c.unicode() <= 0xd7af ? 3 : 1;
    return weight;
}

bool hasSentence(const QString& text)
{
    for (qsizetype at = 0; at < text.size(); ++at) {
        const bool endsWord = at + 1 == text.size() || !text[at + 1].isLetterOrNumber();
        if ((endsWord && QStringView(u".!?,:;…").contains(text[at])) || QStringView(u"。，、！？،।").contains(text[at]))
            return true;
    }
    return false;
}

double proseIn(const Part& block)
{
    constexpr int shortestSentence = 25;
    constexpr double fullParagraph = 100;
    const int plain = block.ownLength - block.ownLinkLength;
    if (block.isHeading() || block.tag() == GUMBO_TAG_FIGCAPTION || 2 * plain < block.ownLength)
        return 0;
    if (block.tag() == GUMBO_TAG_PRE)
        return plain / 2.0;
    const double trust = std::clamp(plain / fullParagraph, plain < shortestSentence ? 0.1 : 0.4, 1.0);
    return plain * trust * (hasSentence(block.ownText) || plain > 2 * fullParagraph ? 1 : 0.4);
}

bool isMedium(GumboTag tag)
{
    return tag == GUMBO_TAG_IMG || tag == GUMBO_TAG_IFRAME || tag == GUMBO_TAG_VIDEO || tag == GUMBO_TAG_AUDIO;
}

} // namespace

QString lettersOf(const QString& text)
{
    QString letters = text.toLower();
    letters.removeIf([](QChar c) { return !c.isLetterOrNumber(); });
    return letters;
}

Page::Page(const GumboNode& root, const QString& address) : m_site(QUrl(address).host())
{
    if (m_site.startsWith(u"www."))
        m_site.remove(0, 4);
    readHead(root);
    measure(root, nullptr, nullptr, Link::None);
    findHeadline();
    addUp();
}

Page::Link Page::linkOf(const GumboNode& element) const
{
    const QString target = tagOf(element) == GUMBO_TAG_A ? attributeOf(element, "href") : QString();
    const GumboTag outer = tagOf(*element.parent);
    if (target.isEmpty() || (target.startsWith(u'#') && outer >= GUMBO_TAG_H1 && outer <= GUMBO_TAG_H6))
        return Link::None;
    const bool isAbsolute = target.startsWith(u"http") || target.startsWith(u"//");
    return !isAbsolute || target.section(u'/', 2, 2).endsWith(m_site) ? Link::OnSite : Link::Elsewhere;
}

void Page::findHeadline()
{
    int best = 0;
    for (const Part& part : parts) {
        const int rank =
            !part.isHeading() ? 0 : (isTitle(part) ? 2 : 0) + (part.tag() == GUMBO_TAG_H1 && part.links == 0 ? 1 : 0);
        if (rank > best) {
            headline = &part;
            best = rank;
        }
    }
    // What holds the headline and much else is a wrapper, whatever it is called.
    constexpr int longestHeader = 1000;
    for (Part* outer = best > 1 ? headline->parent : nullptr; outer; outer = outer->parent) {
        outer->headlines = std::max(0, outer->headlines - headline->headlines);
        if (outer->role >= Part::Role::Doubtful && outer->length - outer->linkLength > longestHeader)
            outer->role = Part::Role::Unknown;
    }
}

void Page::addUp()
{
    constexpr double longestTeaser = 450;
    for (auto each = parts.rbegin(); each != parts.rend(); ++each) {
        Part& part = *each;
        const bool isTeaser = part.headlines == 1 && part.prose > 0 && part.prose < longestTeaser;
        const bool isGallery =
            part.role == Part::Role::Doubtful && hasName(part, {u"gallery", u"slideshow", u"carousel", u"slider"});
        const bool isCutShort =
            part.ownLength < longestTeaser && (part.ownText.endsWith(u"...") || part.ownText.endsWith(u"…]"));
        part.weight = isTeaser || isGallery || isCutShort ? 0.3 : 1;
        if (part.parent && !part.isUnwanted()) {
            part.parent->prose += part.prose * part.weight;
            part.parent->noise += part.noise;
        }
    }
}

void Page::readHead(const GumboNode& root)
{
    findElement(*childrenOf(root).front(), [this](const GumboNode& element) {
        const QString name = attributeOf(element, "property") + attributeOf(element, "name");
        if (tagOf(element) == GUMBO_TAG_TITLE)
            m_titles.append(lettersOf(allText(element)));
        else if (name == u"og:title" || name == u"twitter:title")
            m_titles.append(lettersOf(attributeOf(element, "content")));
        else if (name.endsWith(u"description") && description.isEmpty())
            description = attributeOf(element, "content").simplified();
        return false;
    });
}

bool Page::isTitle(const Part& part) const
{
    constexpr int longestTitle = 300;
    const QString letters = part.length > longestTitle ? QString() : lettersOf(part.ownText);
    return letters.size() > 3 && std::ranges::any_of(m_titles, [&](const QString& title) {
               return title.contains(letters) && 5 * letters.size() >= 2 * title.size();
           });
}

void Page::measure(const GumboNode& element, Part* parent, Part* block, Link link)
{
    const GumboTag tag = tagOf(element);
    Part& part = parts.emplace_back(Part{&element, parent});
    part.names = namesOf(element);
    part.role = roleOf(element, part.names);
    part.media = isMedium(tag) || mathIn(element) ? 1 : 0;
    if (const Link own = linkOf(element); own != Link::None) {
        link = own;
        part.links = 1;
    }
    const bool isInLink = link != Link::None;
    if (!block || isBlock(tag) || tag == GUMBO_TAG_TD || tag == GUMBO_TAG_TH || tag == GUMBO_TAG_FORM ||
        part.isUnwanted())
        block = &part;
    if (tag == GUMBO_TAG_BR)
        block->ownText += u' ';
    for (const GumboNode* child : isUnreadable(tag) ? childrenOf(element).first(0) : childrenOf(element)) {
        if (!isElement(*child)) {
            const QString text = feed::ownText(*child);
            const int weight = weightOf(text);
            block->ownText += weight > 0 ? text : u" "_s;
            block->ownLength += weight;
            block->ownLinkLength += isInLink ? weight : 0;
            part.length += weight;
            part.linkLength += isInLink ? weight : 0;
            part.siteLinkLength += link == Link::OnSite ? weight : 0;
        } else if (isUnseen(*child)) {
            unseen.append(child);
        } else {
            measure(*child, &part, block, link);
        }
    }
    if (block == &part) {
        part.ownText = std::move(part.ownText).simplified();
        part.ownProse = proseIn(part);
        part.prose += part.ownProse;
        part.noise += part.isHeading() ? part.ownLinkLength : (part.ownLength - part.ownProse + part.ownLinkLength) / 2;
    }
    if (part.isHeading() && 10 * part.siteLinkLength > 9 * part.length)
        part.headlines = 1;
    if (!parent)
        return;
    parent->children.append(&part);
    parent->length += part.length;
    parent->linkLength += part.linkLength;
    parent->links += part.links;
    parent->media += part.media;
    parent->siteLinkLength += part.siteLinkLength;
    parent->headlines += part.isUnwanted() ? 0 : part.headlines;
}

} // namespace latchkey::feed
