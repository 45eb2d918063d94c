#include "core/feed/extract/Names.h"

#include "core/base/Tr.h"
#include "core/feed/html/Styles.h"

#include <QSet>

namespace latchkey::feed {

namespace {

using Role = Part::Role;

class Vocabulary {
public:
    /// A word that ends in `*` stands for all that start so.
    explicit Vocabulary(QStringView words)
    {
        for (const QStringView word : words.tokenize(u' ', Qt::SkipEmptyParts)) {
            if (word.endsWith(u'*'))
                m_stems.insert(word.chopped(1));
            else
                m_words.insert(word);
        }
    }

    bool isIn(QStringView names) const
    {
        constexpr qsizetype shortestStem = 4;
        constexpr qsizetype longestStem = 12;
        for (const QStringView word : names.tokenize(u' ', Qt::SkipEmptyParts)) {
            if (m_words.contains(word))
                return true;
            for (qsizetype size = shortestStem; size <= std::min(longestStem, word.size()); ++size) {
                if (m_stems.contains(word.first(size)))
                    return true;
            }
        }
        return false;
    }

private:
    QSet<QStringView> m_words;
    QSet<QStringView> m_stems;
};

/// These tell what a page has or is filed under, and not what the element is.
bool isState(QStringView name)
{
    for (const QStringView start : std::initializer_list<QStringView>{
             u"tag-", u"category-", u"has-", u"has_", u"with-", u"no-", u"non-", u"is-", u"not-", u"without-",
             u"author-id", u"topic-", u"format-", u"status-", u"hide-", u"show-"}) {
        if (name.startsWith(start) && !name.endsWith(u"list") && !name.endsWith(u"links") && !name.endsWith(u"cloud"))
            return true;
    }
    return name.contains(u':') || name.contains(u"-with-") || name.contains(u"-has-") || name.contains(u"-no-");
}

Role roleByMarkup(const GumboNode& element)
{
    static const Vocabulary roles(
        u"navigation complementary banner contentinfo dialog alertdialog menu menubar search toolbar");
    const GumboTag tag = tagOf(element);
    const QString property = attributeOf(element, "itemprop");
    if (property.contains(u"articleBody"))
        return Role::ArticleBody;
    const bool isQuoted = tagOf(*element.parent) == GUMBO_TAG_BLOCKQUOTE;
    if (tag == GUMBO_TAG_NAV || tag == GUMBO_TAG_ASIDE || (tag == GUMBO_TAG_FOOTER && !isQuoted) ||
        tag == GUMBO_TAG_MENU || tag == GUMBO_TAG_LABEL || tag == GUMBO_TAG_FIELDSET || nameOf(element) == "dialog" ||
        roles.isIn(attributeOf(element, "role")) || property == u"author" || property.startsWith(u"date"))
        return Role::Clutter;
    return tag == GUMBO_TAG_FORM || tag == GUMBO_TAG_HEADER ? Role::Doubtful : Role::Unknown;
}

} // namespace

QString namesOf(const GumboNode& element)
{
    QString names;
    const QString given = attributeOf(element, "class") + u' ' + attributeOf(element, "data-testid") + u' ' +
                          attributeOf(element, "data-component");
    // The id of a heading or a section is often its words.
    const QString id = attributeOf(element, "id");
    const bool isSlug = (tagOf(element) == GUMBO_TAG_SECTION && id.contains(u'-') && !id.contains(u"comment")) ||
                        id.count(u'-') + id.count(u'_') > 3 ||
                        (tagOf(element) >= GUMBO_TAG_H1 && tagOf(element) <= GUMBO_TAG_H6);
    const QString all = isSlug ? given : given + u' ' + id;
    for (const QStringView name : all.tokenize(u' ', Qt::SkipEmptyParts)) {
        if (isState(name))
            continue;
        names += u' ';
        for (qsizetype at = 0; at < name.size(); ++at) {
            if (at > 0 && name[at].isUpper() && name[at - 1].isLower())
                names += u' ';
            names += name[at].isLetter() ? name[at].toLower() : QChar(u' ');
        }
    }
    return names.isEmpty() ? names : names + u' ';
}

Role roleOf(const GumboNode& element, const QString& names)
{
    static const Vocabulary discussion(
        u"comment comments commentlist commentaires comentarios kommentar kommentare disqus* "
        "respond replies discussion trackback* pingback* webmention*");
    static const Vocabulary clutter(
        u"share sharing shares sharedaddy sharebar sharethis addthis addtoany shariff* sociable related* relacionad* "
        u"recommend* "
        "recirc* outbrain* taboola* yarpp newsletter* signup optin subscribe mailchimp breadcrumb* sidebar* footer nav "
        "navi "
        "navbar navigation menu submenu pagination pager paging ad ads adv advert* adsense adslot dfp sponsor* promo "
        "promos adblock* adwrap* adcontainer "
        "promotion werbung anzeige publicidad cookie* consent gdpr popup modal byline* dateline timestamp tags taglist "
        "tagcloud "
        "bio biography authorbox trending popular mostread toolbar masthead skip login signin donate donation cta "
        "readmore postmeta metadata meta credit credits copyright rating likes reactions print noprint feedback "
        "editsection "
        "nocontent disclaimer upsell crosslink* prev previous");
    static const Vocabulary doubtful(
        u"social author* date time widget* teaser* banner header follow tools actions "
        "categories category topics gallery slideshow carousel slider more next info infobox "
        "contact search side button btn links notice posted published subscription aside toc disclosure "
        "crumb* affiliate");
    static const Vocabulary content(
        u"article* content body entry post story storybody text main blog prose hentry richtext");
    const GumboTag tag = tagOf(element);
    if (tag == GUMBO_TAG_HTML || tag == GUMBO_TAG_BODY)
        return Role::Unknown;
    if (names.contains(u" footnote") || attributeOf(element, "role").startsWith(u"doc-"))
        return Role::Unknown;
    const Role marked = roleByMarkup(element);
    // Highlighters name the parts of a program as pages name theirs.
    const bool isInline = !isBlock(tag) && tag != GUMBO_TAG_UNKNOWN && tag != GUMBO_TAG_TD && tag != GUMBO_TAG_FORM;
    if (marked == Role::ArticleBody || marked == Role::Clutter || names.contains(u" hljs ") ||
        names.contains(u" token "))
        return marked;
    if (discussion.isIn(names))
        return isInline ? Role::Doubtful : Role::Discussion;
    if (clutter.isIn(names))
        return isInline || tag == GUMBO_TAG_MAIN ? Role::Doubtful : Role::Clutter;
    if (doubtful.isIn(names) || marked == Role::Doubtful)
        return Role::Doubtful;
    return tag == GUMBO_TAG_ARTICLE || tag == GUMBO_TAG_MAIN || content.isIn(names) ? Role::Content : Role::Unknown;
}

bool isUnseen(const GumboNode& element)
{
    const GumboTag tag = tagOf(element);
    if (tag == GUMBO_TAG_HEAD || (tag == GUMBO_TAG_BUTTON && !findElement(element, GUMBO_TAG_IMG)))
        return true;
    if (tag == GUMBO_TAG_BODY || tag == GUMBO_TAG_IMG)
        return false;
    if (tag == GUMBO_TAG_NOSCRIPT)
        return !findElement(element, GUMBO_TAG_IMG) && allText(element).size() < 500;
    return isHidden(element) || (hasClass(element, {u"hidden", u"hide", u"d-none", u"invisible", u"offscreen"}) &&
                                 !attributeOf(element, "class").contains(u"block") && allText(element).size() < 1500);
}

bool hasName(const Part& part, std::initializer_list<QStringView> words)
{
    for (const QStringView name : part.names.tokenize(u' ', Qt::SkipEmptyParts)) {
        if (std::ranges::find(words, name) != words.end())
            return true;
    }
    return false;
}

} // namespace latchkey::feed
