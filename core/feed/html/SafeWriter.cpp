#include "core/feed/html/SafeWriter.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/feed/Address.h"
#include "core/feed/Enclosure.h"
#include "core/feed/html/MathMl.h"
#include "core/feed/html/Sources.h"
#include "core/feed/html/Styles.h"

#include <QScopedValueRollback>
#include <QUrl>

namespace latchkey::feed {

namespace {

/// The name to write an element under. Empty for one whose content alone is kept.
QString allowedName(GumboTag tag)
{
    static const QSet<QString> allowed{
        "a",     "abbr", "b",     "bdi",        "blockquote", "br",  "caption", "cite", "code",  "dd",    "details",
        "dl",    "dt",   "em",    "figcaption", "figure",     "h1",  "h2",      "h3",   "h4",    "h5",    "h6",
        "hr",    "i",    "kbd",   "li",         "mark",       "ol",  "p",       "pre",  "q",     "rb",    "rt",
        "ruby",  "s",    "samp",  "small",      "strong",     "sub", "summary", "sup",  "table", "tbody", "td",
        "tfoot", "th",   "thead", "tr",         "u",          "ul",  "var"};
    static const QHash<QString, QString> renamed{{"del", "s"},   {"strike", "s"}, {"ins", "u"},
                                                 {"tt", "code"}, {"dfn", "i"},    {"acronym", "abbr"},
                                                 {"bdo", "bdi"}, {"xmp", "pre"},  {"aside", "blockquote"}};
    const QString name = QString::fromLatin1(gumbo_normalized_tagname(tag));
    return allowed.contains(name) ? name : renamed.value(name, isBlock(tag) ? u"div"_s : QString());
}

QString written(const char* name, const QString& value)
{
    return value.isEmpty() ? QString() : u" %1=\"%2\""_s.arg(QLatin1StringView(name), value.toHtmlEscaped());
}

QString writtenNumber(const char* name, int number, int largest)
{
    return number > 0 && number <= largest ? written(name, QString::number(number)) : QString();
}

QString writtenFlag(const GumboNode& element, const char* name)
{
    return hasAttribute(element, name) ? u" %1=\"\""_s.arg(QLatin1StringView(name)) : QString();
}

QString listAttributes(const GumboNode& list)
{
    const QString type = attributeOf(list, "type");
    const int start = attributeOf(list, "start").toInt();
    return (attributeOf(list, "start") == u"0" ? written("start", u"0"_s) : writtenNumber("start", start, 1'000'000)) +
           written("type", type.size() == 1 && u"aAiI"_s.contains(type) ? type : QString()) +
           writtenFlag(list, "reversed");
}

/// A page that loads pictures by script may repeat each for readers without scripts, and that copy is the plain one.
bool hasPlainCopy(const GumboNode& img)
{
    for (const GumboNode* next : childrenOf(*img.parent).subspan(img.index_within_parent + 1)) {
        if (isElement(*next) || !ownText(*next).trimmed().isEmpty())
            return tagOf(*next) == GUMBO_TAG_NOSCRIPT && findElement(*next, GUMBO_TAG_IMG);
    }
    return false;
}

bool isInNoScript(const GumboNode& node)
{
    return node.parent && (tagOf(*node.parent) == GUMBO_TAG_NOSCRIPT || isInNoScript(*node.parent));
}

/// It is there to count readers, or to keep a table's cells apart.
bool isSpeck(const GumboNode& element)
{
    const auto isTiny = [&](const char* side) { return pixelsOf(element, side) == 0 || pixelsOf(element, side) == 1; };
    return isTiny("width") || isTiny("height");
}

int widthOf(const GumboNode& img)
{
    const QString sizes = attributeOf(img, "sizes");
    const int stated = pixelsOf(img, "width");
    return stated <= 0 && sizes.endsWith(u"px") ? sizes.chopped(2).toInt() : stated;
}

bool isEmbedded(const GumboNode& element)
{
    const GumboTag tag = tagOf(element);
    return tag == GUMBO_TAG_IFRAME || tag == GUMBO_TAG_VIDEO || tag == GUMBO_TAG_AUDIO || tag == GUMBO_TAG_EMBED ||
           nameOf(element) == "lite-youtube" || (tag == GUMBO_TAG_OBJECT && hasAttribute(element, "data"));
}

bool holdsBlock(const GumboNode& element)
{
    return findElement(element,
                       [](const GumboNode& node) { return isBlock(tagOf(node)) || tagOf(node) == GUMBO_TAG_BR; });
}

} // namespace

SafeWriter::SafeWriter(const GumboNode& root, QString base) : m_base(std::move(base))
{
    // Notes that were typed into a plain field have line ends where HTML would have elements.
    static const QRegularExpression lineEnd(uR"(\r?\n)"_s);
    static const QRegularExpression blankLine(uR"(\r?\n(?=[ \t]*\r?\n)|(?<=\n)[ \t]*\r?\n)"_s);
    if (!findElement(root, [](const GumboNode& node) { return nameOf(node) != "head" && nameOf(node) != "body"; }))
        m_lineBreak = &lineEnd;
    else if (!holdsBlock(root))
        m_lineBreak = &blankLine;
    collectTargets(root);
}

void SafeWriter::collectTargets(const GumboNode& root)
{
    QList<const GumboNode*> links;
    findElement(root, [&](const GumboNode& element) {
        m_ids.insert(attributeOf(element, "id"));
        if (tagOf(element) == GUMBO_TAG_A) {
            m_ids.insert(attributeOf(element, "name"));
            links.append(&element);
        }
        return false;
    });
    for (const GumboNode* link : std::as_const(links))
        m_targets.insert(placeNamedBy(*link));
    m_targets.remove({});
}

QString SafeWriter::placeNamedBy(const GumboNode& link) const
{
    constexpr qsizetype longestMarker = 4;
    const QString reference = attributeOf(link, "href");
    const qsizetype hash = reference.indexOf(u'#');
    QString id = hash < 0 ? QString() : QUrl::fromPercentEncoding(reference.sliced(hash + 1).toUtf8());
    if (id.isEmpty() || !m_ids.contains(id))
        return {};
    const QString words = allText(link).trimmed();
    // A footnote's link often spells out the article's page, and not always as the feed does.
    const bool isOwn =
        hash == 0 || resolveAddress(m_base, reference.first(hash)) == m_base ||
        (words.size() <= longestMarker && std::ranges::count_if(words, [](QChar c) { return c.isUpper(); }) < 2);
    return isOwn ? id : QString();
}

QString SafeWriter::targetIn(const GumboNode& element) const
{
    for (const char* name : {"id", "name"}) {
        if (QString id = m_targets.isEmpty() ? QString() : attributeOf(element, name); m_targets.contains(id))
            return id;
    }
    return {};
}

void SafeWriter::write(const GumboNode& node)
{
    const GumboTag tag = tagOf(node);
    if (leftOut.contains(&node) || (isElement(node) && isHidden(node)))
        return;
    if (!isElement(node))
        writeText(ownText(node));
    else if (const GumboNode* math = mathIn(node))
        m_html += picturesApart ? readFormula(*math).toText().toHtmlEscaped() : readFormula(*math).toMathMl();
    else if (tag == GUMBO_TAG_IMG || (nameOf(node) == "amp-img" && !findElement(node, GUMBO_TAG_IMG)))
        writePicture(node);
    else if (isEmbedded(node))
        writeEmbedded(node);
    else if (tag == GUMBO_TAG_INPUT && attributeOf(node, "type") == u"checkbox" &&
             (hasAttribute(node, "disabled") || tagOf(*node.parent) == GUMBO_TAG_LI))
        m_html += hasAttribute(node, "checked") ? u"☑" : u"☐";
    else if (const GumboNode* inner = tag == GUMBO_TAG_OBJECT ? findElement(node, GUMBO_TAG_EMBED) : nullptr)
        writeEmbedded(*inner);
    else if (const GumboNode* img = tag == GUMBO_TAG_BUTTON ? findElement(node, GUMBO_TAG_IMG) : nullptr;
             img && (widthOf(*img) > 100 || tagOf(*node.parent) == GUMBO_TAG_FIGURE))
        writePicture(*img);
    else if (childrenOf(node).empty() && hasAttribute(node, "data-attrs"))
        writeScripted(node);
    else if (!isUnreadable(tag) && tag != GUMBO_TAG_RP)
        writeElement(node);
}

void SafeWriter::writeAsBlock(const GumboNode& element)
{
    QString direction;
    for (const GumboNode* outer = &element; outer && direction.isEmpty(); outer = outer->parent)
        direction = directionOf(*outer);
    const GumboTag tag = tagOf(element);
    const QScopedValueRollback layout(m_isInLayoutTable,
                                      tag == GUMBO_TAG_TD || tag == GUMBO_TAG_TR || tag == GUMBO_TAG_TBODY);
    m_html += u"<div"_s + written("dir", direction == u"rtl" ? direction : QString()) + u'>';
    writeElement(element);
    m_html += u"</div>";
}

QString SafeWriter::nameFor(const GumboNode& element) const
{
    const GumboTag tag = tagOf(element);
    const bool isCell = tag == GUMBO_TAG_TD || tag == GUMBO_TAG_TH;
    const bool isCaption = attributeOf(element, "class").contains(u"caption", Qt::CaseInsensitive) && !m_isInCaption &&
                           (isBlock(tag) || isCell || findElement(*element.parent, GUMBO_TAG_IMG));
    if (isCaption && tag != GUMBO_TAG_CAPTION && tag != GUMBO_TAG_A && tag != GUMBO_TAG_TABLE &&
        !findElement(element, GUMBO_TAG_IMG) && (!isCell || m_isInLayoutTable))
        return u"figcaption"_s;
    if (m_isInLayoutTable && (tag == GUMBO_TAG_TABLE || tag == GUMBO_TAG_TR || (isCell && holdsBlock(element))))
        return u"div"_s;
    if (m_isInLayoutTable && (isCell || tag == GUMBO_TAG_TBODY || tag == GUMBO_TAG_THEAD || tag == GUMBO_TAG_TFOOT))
        return {};
    // Word processors wrap what they export in this.
    if (tag == GUMBO_TAG_B && styleOf(element, u"font-weight") == u"normal")
        return {};
    QString name = allowedName(tag);
    return name.isEmpty() && !directionOf(element).isEmpty() ? holdsBlock(element) ? u"div"_s : u"bdi"_s : name;
}

QString SafeWriter::attributesFor(const GumboNode& element, const QString& name) const
{
    const auto number = [&](const char* attribute, int largest) {
        return writtenNumber(attribute, attributeOf(element, attribute).toInt(), largest);
    };
    QString attributes;
    if (name == u"a") {
        const QString place = placeNamedBy(element);
        attributes = written("href", place.isEmpty() ? safeAddress(attributeOf(element, "href"), true) : u'#' + place);
        if (attributes.isEmpty() || m_isInLink)
            return written("id", targetIn(element));
        attributes += written("data-card", attributeOf(element, "data-card").left(5));
    } else if (name == u"td" || name == u"th") {
        attributes = number("colspan", 50) + number("rowspan", 200);
    } else if (name == u"ol") {
        attributes = listAttributes(element);
    } else if (name == u"li") {
        attributes = number("value", 1'000'000);
    } else if (name == u"details") {
        attributes = writtenFlag(element, "open");
    }
    if (name == u"a" || name == u"abbr" || (!isBlock(tagOf(element)) && name.isEmpty()))
        attributes += written("title", attributeOf(element, "title"));
    // Around a table, centring is for the column and not for the text in it.
    if (const QString alignment =
            isBlock(tagOf(element)) || name == u"td" || name == u"th" ? alignmentOf(element) : QString();
        !alignment.isEmpty() && !name.isEmpty() && tagOf(element) != GUMBO_TAG_TABLE &&
        !findElement(element, GUMBO_TAG_TABLE))
        attributes += written("align", alignment);
    return attributes + written("id", targetIn(element)) + written("dir", directionOf(element));
}

void SafeWriter::writeElement(const GumboNode& element)
{
    const GumboTag tag = tagOf(element);
    const QScopedValueRollback layout(m_isInLayoutTable,
                                      tag == GUMBO_TAG_TABLE ? isLayoutTable(element) : m_isInLayoutTable);
    QString name = nameFor(element);
    const QString attributes = attributesFor(element, name);
    const bool isLink = attributes.startsWith(u" href");
    if (name.isEmpty() || (name == u"a" && !isLink))
        name = attributes.isEmpty() ? QString() : u"span"_s;
    const QScopedValueRollback link(m_isInLink, m_isInLink || isLink);
    const QScopedValueRollback caption(m_isInCaption, m_isInCaption || name == u"figcaption");
    static const QRegularExpression lineEnd(uR"(\r?\n)"_s);
    const bool keepsLines =
        name != u"pre" && styleOf(element, u"white-space").startsWith(u"pre") && !holdsBlock(element);
    const QScopedValueRollback lines(m_lineBreak, keepsLines ? &lineEnd : m_lineBreak);
    if (!name.isEmpty())
        m_html += u'<' + name + attributes + u'>';
    // A parser drops the line end that follows this tag.
    if (name == u"pre" && !childrenOf(element).empty() && ownText(*childrenOf(element).front()).startsWith(u'\n'))
        m_html += u'\n';
    // A style sheet would have set it in the margin.
    const bool isSidenote = !isBlock(tag) && hasClass(element, {u"sidenote", u"marginnote"});
    m_html += isSidenote ? u" ("_s : QString();
    writeWithEmphases(element);
    m_html += isSidenote ? u")"_s : QString();
    if (!name.isEmpty() && name != u"br" && name != u"hr")
        m_html += u"</"_s + name + u'>';
    if (m_isInLayoutTable && (tag == GUMBO_TAG_TD || tag == GUMBO_TAG_TH))
        m_html += u' ';
}

void SafeWriter::writeWithEmphases(const GumboNode& element)
{
    QStringList emphases = emphasesOf(element);
    if (!emphases.isEmpty() &&
        findElement(element, [](const GumboNode& node) { return isBlock(tagOf(node)) || nameOf(node) == "td"; }))
        emphases.clear();
    for (const QString& name : std::as_const(emphases))
        m_html += u'<' + name + u'>';
    for (const GumboNode* child : childrenOf(element))
        write(*child);
    while (!emphases.isEmpty())
        m_html += u"</"_s + emphases.takeLast() + u'>';
}

void SafeWriter::writeText(const QString& text)
{
    static const QRegularExpression bareAddress(
        uR"(\bhttps?://[^\s<>"…]*[^\s<>"….,;:!?)\]'’”](?=[.,;:!?)\]'’”]*(?:[\s<>"]|$)))"_s);
    qsizetype copied = 0;
    const auto copyUpTo = [&](qsizetype end) {
        QString escaped = text.sliced(copied, end - copied).toHtmlEscaped();
        m_html += m_lineBreak ? escaped.replace(*m_lineBreak, u"<br>"_s) : escaped;
        copied = end;
    };
    if (!m_isInLink && text.contains(u"://")) {
        for (const QRegularExpressionMatch& match : bareAddress.globalMatch(text)) {
            copyUpTo(match.capturedStart());
            m_html += u"<a"_s + written("href", match.captured()) + u'>';
            copyUpTo(match.capturedEnd());
            m_html += u"</a>";
        }
    }
    copyUpTo(text.size());
}

void SafeWriter::writePicture(const GumboNode& img)
{
    const QString reference = pictureSourceOf(img);
    const QString source = isInlinePicture(reference) ? reference : safeAddress(reference, false);
    const QString key = pictureKey(source);
    const bool isPlain = reference == attributeOf(img, "src");
    // The size may be that of a stand-in. A counter has no ending, or is a GIF.
    const bool isTiny = isSpeck(img);
    const bool isCounter = isTiny && (isPlain || !isPictureAddress(source) || source.contains(u".gif"));
    const bool isRepeat = key == m_lastPicture && (isInNoScript(img) || (m_wasPlain && !isPlain));
    if (isCounter || isRepeat || hasPlainCopy(img))
        return;
    m_lastPicture = key;
    m_wasPlain = isPlain;
    const auto sized = [isTiny](int pixels) { return isTiny ? 0 : std::max(0, pixels); };
    const QString description = attributeOf(img, "alt");
    const QString classes = attributeOf(img, "class");
    if (source.isEmpty() || ((classes.contains(u"emoji") || classes.contains(u"smiley")) && !description.isEmpty()))
        m_html += description.toHtmlEscaped();
    else if (picturesApart)
        picturesApart->append({source, description, sized(pixelsOf(img, "width"))});
    else
        m_html += u"<img"_s + written("src", source) + written("alt", description) +
                  written("title", attributeOf(img, "title")) + writtenNumber("width", sized(widthOf(img)), 10'000) +
                  writtenNumber("height", sized(pixelsOf(img, "height")), 10'000) + written("align", floatOf(img)) +
                  u'>';
}

void SafeWriter::writeScripted(const GumboNode& element)
{
    const QJsonObject settings = json::parse(attributeOf(element, "data-attrs").toUtf8());
    if (const QString formula = json::text(settings, {"persistentExpression"}); !formula.isEmpty())
        m_html += u"<pre>"_s + formula.toHtmlEscaped() + u"</pre>"_s;
    for (const QJsonValue& image : json::list(settings, {"gallery.images"})) {
        if (const QString source = safeAddress(image["src"].toString(), false); !source.isEmpty() && !picturesApart)
            m_html += u"<p><img"_s + written("src", source) + u"></p>"_s;
    }
    if (const QString caption = json::text(settings, {"gallery.caption"}); !caption.isEmpty())
        m_html += u"<figcaption>"_s + caption.toHtmlEscaped() + u"</figcaption>"_s;
}

void SafeWriter::writeEmbedded(const GumboNode& element)
{
    static const QRegularExpression videoSite(u"youtu|vimeo|video|dailymotion|twitch|tube"_s);
    const QString source = pageOfPlayer(safeAddress(mediaSourceOf(element), false));
    if (source.isEmpty() || isSpeck(element))
        return;
    if (tagOf(element) != GUMBO_TAG_IFRAME && isPictureAddress(source) && !picturesApart) {
        m_html += u"<img"_s + written("src", source) + u'>';
        return;
    }
    const bool isMovie = tagOf(element) == GUMBO_TAG_VIDEO || Enclosure{source}.mayBeVideo();
    const QString kind = tagOf(element) == GUMBO_TAG_AUDIO ? u"audio"_s
                         : isMovie                         ? u"movie"_s
                         : source.contains(videoSite)      ? u"video"_s
                                                           : u"frame"_s;
    const QString title = attributeOf(element, "title");
    const QString words = (title.isEmpty() ? Tr::tr("Media on %1").arg(QUrl(source).host()) : title).toHtmlEscaped();
    m_html +=
        m_isInLink ? words : u"<a"_s + written("href", source) + written("data-card", kind) + u'>' + words + u"</a> "_s;
}

QString SafeWriter::safeAddress(const QString& reference, bool allowsMail) const
{
    QString address = resolveAddress(m_base, reference);
    if (address.startsWith(u"//"))
        address.prepend(u"https:");
    return isWebAddress(address) || (allowsMail && address.startsWith(u"mailto:", Qt::CaseInsensitive)) ? address
                                                                                                        : QString();
}

} // namespace latchkey::feed
