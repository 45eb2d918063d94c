#include "core/feed/html/Preparation.h"

#include "core/base/Tr.h"
#include "core/feed/html/Tags.h"

#include <QHash>
#include <QRegularExpression>

namespace latchkey::feed {

namespace {

/// Empty for an icon, which means nothing without the page's styles.
QByteArray drawingAsPicture(QByteArray svg, qsizetype startTagSize)
{
    static const QRegularExpression decoration(uR"(aria-hidden=.?true|\b(icon|logo)|display: ?none)"_s);
    static const QRegularExpression width(uR"(\swidth=["']?([\d.]+)(ex|em|%)?)"_s);
    static const QRegularExpression box(uR"(viewBox=.(?:[-\d.]+[ ,]+){2}([\d.]+))"_s,
                                        QRegularExpression::CaseInsensitiveOption);
    constexpr double widestIcon = 64;
    const QString start = QString::fromUtf8(svg.first(startTagSize));
    const QRegularExpressionMatch declared = width.match(start);
    const bool isLarge =
        declared.hasMatch() && declared.captured(2) != u"%"
            ? declared.captured(1).toDouble() * (declared.captured(2) == u"em" ? 16 : 1) > widestIcon
            : box.match(start).captured(1).toDouble() > widestIcon && (svg.count('<') > 4 || svg.contains("<text"));
    // MathJax measures its formulas by the text around them.
    if (declared.captured(2) != u"ex" && (!isLarge || start.contains(decoration)))
        return {};
    if (!start.contains(u"xmlns:xlink"))
        svg.insert(4, R"( xmlns:xlink="http://www.w3.org/1999/xlink")");
    if (!start.contains(u"xmlns="))
        svg.insert(4, R"( xmlns="http://www.w3.org/2000/svg")");
    return "<img src=\"data:image/svg+xml;base64," + svg.replace("&nbsp;", "&#160;").toBase64() + "\">";
}

class Preparer {
public:
    Preparer(QByteArrayView html, bool keepsStructure) : m_source(html)
    {
        prepared.html.reserve(html.size());
        for (qsizetype at = 0; at < html.size();) {
            const HtmlTag tag = HtmlTag::next(html, at);
            copy(at, tag.start);
            at = tag.end;
            if (!tag.isEnd && tag.isOneOf({"script", "style"}))
                at = skipRawText(tag);
            else if (!keepsStructure)
                prepared.html += tag.isOneOf({"p", "br"}) ? "<p>" : " ";
            else if (!tag.isEnd && tag.is("svg"))
                at = writeDrawing(tag);
            else if (!tag.name.isEmpty())
                writeTag(tag);
        }
    }

    PreparedHtml prepared;

private:
    void copy(qsizetype from, qsizetype to)
    {
        const QByteArrayView run = m_source.sliced(from, to - from);
        if (run.contains('<') || run.contains('\0'))
            prepared.html += run.toByteArray().replace('<', "&lt;").replace('\0', "");
        else
            prepared.html += run;
    }

    qsizetype skipRawText(const HtmlTag& tag)
    {
        const HtmlTag end = tag.endOfRawText(m_source);
        // MathJax keeps a formula's source in a script.
        if (m_source.sliced(tag.start, tag.end - tag.start).contains("math/tex")) {
            prepared.html += "<code>";
            copy(tag.end, end.start);
            prepared.html += "</code>";
        }
        return end.end;
    }

    qsizetype writeDrawing(const HtmlTag& tag)
    {
        const HtmlTag end = m_hasOpenDrawing ? tag : tag.endOfElement(m_source);
        m_hasOpenDrawing = m_hasOpenDrawing || end.name.isEmpty();
        if (m_hasOpenDrawing)
            return tag.end;
        prepared.html +=
            drawingAsPicture(m_source.sliced(tag.start, end.end - tag.start).toByteArray(), tag.end - tag.start);
        return end.end;
    }

    void writeTag(const HtmlTag& tag)
    {
        QByteArray name = tag.name.toByteArray().toLower();
        if (name.contains('<') || name.contains('\0'))
            return;
        // One that is never closed is a word of the text that its author forgot to escape, and would swallow the rest.
        if (tag.isOneOf({"template", "select"}) && !isEverClosed(name))
            return copy(tag.start, tag.end);
        if (tag.is("math") || name.endsWith(":math"))
            name = "x-math";
        else if (tag.isOneOf({"svg", "template", "select", "frameset", "isindex"}))
            name = "applet";
        prepared.html += tag.isEnd ? "</" : "<";
        prepared.html += name;
        copy(tag.name.end() - m_source.begin(), tag.end);
        if (tag.isOneOf({"p", "br", "hr", "li", "dd", "dt", "tr", "td", "th", "img", "col", "wbr", "meta", "link",
                         "input", "option", "source"}))
            return;
        // Feeds hold XHTML and MathML, where any element may close itself.
        if (tag.closesItself && !tag.isEnd && !tag.is("a") && name != "body" && name != "html")
            prepared.html += "</" + name + '>';
        else
            countDepth(name, tag.isEnd);
    }

    bool isEverClosed(const QByteArray& name)
    {
        if (!m_isEverClosed.contains(name))
            m_isEverClosed.insert(
                name, QLatin1StringView(m_source).contains(QLatin1StringView("</" + name), Qt::CaseInsensitive));
        return m_isEverClosed[name];
    }

    void countDepth(const QByteArray& name, bool isEnd)
    {
        int& open = m_open[name];
        const int step = !isEnd ? 1 : open > 0 ? -1 : 0;
        open += step;
        m_depth += step;
        prepared.depth = std::max(prepared.depth, m_depth);
    }

    QByteArrayView m_source;
    QHash<QByteArray, int> m_open;
    QHash<QByteArray, bool> m_isEverClosed;
    int m_depth = 0;
    /// Looking for the end of each further one would take quadratic time.
    bool m_hasOpenDrawing = false;
};

} // namespace

PreparedHtml prepareHtml(QByteArrayView html, bool keepsStructure)
{
    return Preparer(html, keepsStructure).prepared;
}

} // namespace latchkey::feed
