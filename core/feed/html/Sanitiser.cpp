#include "core/feed/html/Sanitiser.h"

#include "core/base/Tr.h"
#include "core/feed/Address.h"
#include "core/feed/html/HtmlDocument.h"

#include <QRegularExpression>
#include <QUrl>

namespace latchkey::feed {

namespace {

/// The name to write an element under. Empty for one whose content alone is kept.
QString allowedName(GumboTag tag)
{
    static const QStringList allowed{"a",  "b",     "blockquote", "br",     "caption", "cite", "code",  "dd",
                                     "dl", "dt",    "em",         "h1",     "h2",      "h3",   "h4",    "h5",
                                     "h6", "hr",    "i",          "kbd",    "li",      "ol",   "p",     "pre",
                                     "s",  "samp",  "small",      "strong", "sub",     "sup",  "table", "tbody",
                                     "td", "tfoot", "th",         "thead",  "tr",      "u",    "ul",    "var"};
    static const QHash<QString, QString> renamed{{"del", "s"},  {"strike", "s"},     {"ins", "u"},    {"tt", "code"},
                                                 {"mark", "b"}, {"figcaption", "p"}, {"summary", "p"}};
    const QString name = QString::fromLatin1(gumbo_normalized_tagname(tag));
    return allowed.contains(name) ? name : renamed.value(name, isBlock(tag) ? u"div"_s : QString());
}

QString written(const char* name, const QString& value)
{
    return value.isEmpty() ? QString() : u" %1=\"%2\""_s.arg(QLatin1StringView(name), value.toHtmlEscaped());
}

QString writtenNumber(const GumboNode& element, const char* name, int largest)
{
    const int number = attributeOf(element, name).toInt();
    return number > 0 && number <= largest ? written(name, QString::number(number)) : QString();
}

bool hasElement(const GumboNode& node, bool (*matches)(GumboTag))
{
    const auto children = childrenOf(node);
    return std::any_of(children.begin(), children.end(), [matches](const GumboNode* child) {
        return isElement(*child) && (matches(tagOf(*child)) || hasElement(*child, matches));
    });
}

class SafeWriter {
public:
    SafeWriter(const GumboNode& root, QString base) : m_base(std::move(base))
    {
        // Notes that were typed into a plain field have line ends where HTML would have elements.
        static const QRegularExpression lineEnd(uR"(\r?\n)"_s);
        static const QRegularExpression blankLine(uR"(\r?\n(?=[ \t]*\r?\n)|(?<=\n)[ \t]*\r?\n)"_s);
        if (!hasElement(root, [](GumboTag tag) { return tag != GUMBO_TAG_HEAD && tag != GUMBO_TAG_BODY; }))
            m_lineBreak = &lineEnd;
        else if (!hasElement(root, [](GumboTag tag) { return isBlock(tag) || tag == GUMBO_TAG_BR; }))
            m_lineBreak = &blankLine;
        write(root, false);
    }

    QString html() const { return m_html.trimmed(); }

private:
    void write(const GumboNode& node, bool inLink)
    {
        const GumboTag tag = tagOf(node);
        if (!isElement(node))
            writeText(ownText(node), inLink);
        else if (tag == GUMBO_TAG_IMG)
            writePicture(node);
        else if (!inLink && (tag == GUMBO_TAG_IFRAME || tag == GUMBO_TAG_VIDEO || tag == GUMBO_TAG_AUDIO))
            writeEmbedded(node);
        else if (!isUnreadable(tag))
            writeElement(node, inLink);
    }

    void writeElement(const GumboNode& element, bool inLink)
    {
        QString name = allowedName(tagOf(element));
        QString attributes;
        if (name == u"a") {
            attributes = written("href", safeAddress(attributeOf(element, "href"), true));
            name = attributes.isEmpty() || inLink ? QString() : name;
        } else if (name == u"td" || name == u"th") {
            attributes = writtenNumber(element, "colspan", 50) + writtenNumber(element, "rowspan", 200);
        } else if (name == u"ol") {
            attributes = writtenNumber(element, "start", 1'000'000);
        }
        if (!name.isEmpty())
            m_html += u'<' + name + attributes + u'>';
        for (const GumboNode* child : childrenOf(element))
            write(*child, inLink || name == u"a");
        if (!name.isEmpty() && name != u"br" && name != u"hr")
            m_html += u"</"_s + name + u'>';
    }

    void writeText(const QString& text, bool inLink)
    {
        static const QRegularExpression bareAddress(
            uR"(\bhttps?://[^\s<>"…]*[^\s<>"….,;:!?)\]'’”](?=[.,;:!?)\]'’”]*(?:[\s<>"]|$)))"_s);
        qsizetype copied = 0;
        const auto copyUpTo = [&](qsizetype end) {
            QString escaped = text.sliced(copied, end - copied).toHtmlEscaped();
            m_html += m_lineBreak ? escaped.replace(*m_lineBreak, u"<br>"_s) : escaped;
            copied = end;
        };
        if (!inLink && text.contains(u"://")) {
            for (const QRegularExpressionMatch& match : bareAddress.globalMatch(text)) {
                copyUpTo(match.capturedStart());
                m_html += u"<a"_s + written("href", match.captured()) + u'>';
                copyUpTo(match.capturedEnd());
                m_html += u"</a>";
            }
        }
        copyUpTo(text.size());
    }

    void writePicture(const GumboNode& picture)
    {
        QString source = safeAddress(attributeOf(picture, "data-src"), false);
        if (source.isEmpty())
            source = safeAddress(attributeOf(picture, "src"), false);
        const QStringList unseen{"0", "1", "0px", "1px"};
        if (unseen.contains(attributeOf(picture, "width")) || unseen.contains(attributeOf(picture, "height")))
            return; // It is there to count readers.
        const QString description = attributeOf(picture, "alt");
        const bool isEmoji =
            attributeOf(picture, "class").contains(u"emoji") || attributeOf(picture, "class").contains(u"smiley");
        if (source.isEmpty() || isEmoji)
            m_html += description.toHtmlEscaped();
        else
            m_html += u"<img"_s + written("src", source) + written("alt", description) +
                      writtenNumber(picture, "width", 10'000) + u'>';
    }

    void writeEmbedded(const GumboNode& element)
    {
        QString source = attributeOf(element, "src");
        for (const GumboNode* child : childrenOf(element)) {
            if (source.isEmpty() && tagOf(*child) == GUMBO_TAG_SOURCE)
                source = attributeOf(*child, "src");
        }
        source = safeAddress(source, false);
        if (!source.isEmpty())
            m_html += u"<a"_s + written("href", source) + u'>' +
                      Tr::tr("Media on %1").arg(QUrl(source).host()).toHtmlEscaped() + u"</a> "_s;
    }

    QString safeAddress(const QString& reference, bool allowsMail) const
    {
        QString address = resolveAddress(m_base, reference);
        if (address.startsWith(u"//"))
            address.prepend(u"https:");
        return isWebAddress(address) || (allowsMail && address.startsWith(u"mailto:", Qt::CaseInsensitive)) ? address
                                                                                                            : QString();
    }

    QString m_base;
    QString m_html;
    const QRegularExpression* m_lineBreak = nullptr;
};

} // namespace

QString sanitiseHtml(const QByteArray& html, const QString& base)
{
    return SafeWriter(HtmlDocument(html).root(), base).html();
}

} // namespace latchkey::feed
