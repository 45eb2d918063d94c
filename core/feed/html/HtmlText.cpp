#include "core/feed/html/HtmlText.h"

#include "core/base/Tr.h"
#include "core/feed/Text.h"
#include "core/feed/html/HtmlDocument.h"
#include "core/feed/html/MathMl.h"
#include "core/feed/html/Tags.h"

#include <QRegularExpression>

namespace latchkey::feed {

namespace {

void appendReadable(const GumboNode& node, bool keepsLines, QString& text)
{
    static const QRegularExpression space(u"[ \t\r\n]+"_s);
    const GumboTag tag = tagOf(node);
    if (!isElement(node)) {
        text += keepsLines ? ownText(node) : ownText(node).replace(space, u" "_s);
    } else if (const GumboNode* math = mathIn(node)) {
        text += readFormula(*math).toText();
    } else if (tag == GUMBO_TAG_RT) {
        text += u'(' + allText(node) + u')';
    } else if (!isUnreadable(tag) && tag != GUMBO_TAG_RP) {
        const bool isLine = tag == GUMBO_TAG_LI || tag == GUMBO_TAG_TR || tag == GUMBO_TAG_BR;
        text += isLine ? u"\n" : isBlock(tag) ? u"\n\n" : tag == GUMBO_TAG_TD || tag == GUMBO_TAG_TH ? u" " : u"";
        for (const GumboNode* child : childrenOf(node))
            appendReadable(*child, keepsLines || tag == GUMBO_TAG_PRE, text);
        text += isBlock(tag) && !isLine ? u"\n\n" : u"";
    }
}

bool endsInDigit(const QByteArray& text)
{
    return !text.isEmpty() && QChar::isDigit(uchar(text.back()));
}

bool startsAsNumber(QByteArrayView text)
{
    return text.startsWith('-') || text.startsWith("−") || (!text.isEmpty() && QChar::isDigit(uchar(text.front())));
}

/// Passes over a tag, and over all of an element that is not read as it stands. Returns where to go on.
qsizetype skim(QByteArrayView html, const HtmlTag& tag, QByteArray& text)
{
    if (tag.name.isEmpty())
        return tag.end;
    const GumboTag known = gumbo_tagn_enum(tag.name.data(), unsigned(tag.name.size()));
    if ((isBlock(known) || known == GUMBO_TAG_BR || known == GUMBO_TAG_TD || known == GUMBO_TAG_TH) &&
        !text.endsWith(' '))
        text += ' ';
    if (tag.isEnd)
        return tag.end;
    if (known == GUMBO_TAG_SCRIPT || known == GUMBO_TAG_STYLE)
        return tag.endOfRawText(html).end;
    const QByteArrayView source = html.first(tag.end).sliced(tag.start);
    const bool isKatex = known == GUMBO_TAG_SPAN && source.contains("katex") && !source.contains("katex-");
    if (known == GUMBO_TAG_MATH || tag.name.endsWith(":math") || isKatex) {
        const qsizetype end = tag.endOfElement(html).end;
        text += htmlToText(html.sliced(tag.start, end - tag.start).toByteArray()).toHtmlEscaped().toUtf8();
        return end;
    }
    if (known == GUMBO_TAG_SUP && endsInDigit(text) && startsAsNumber(html.sliced(tag.end)))
        text += '^';
    const bool mayHide =
        (known == GUMBO_TAG_SPAN || known == GUMBO_TAG_DIV || known == GUMBO_TAG_TABLE || known == GUMBO_TAG_TR) &&
        source.size() > tag.name.size() + 2;
    if (known == GUMBO_TAG_SVG || (mayHide && (source.contains("katex-html") || source.contains("display:none") ||
                                               source.contains("display: none"))))
        return tag.endOfElement(html).end;
    // A reading would split the word that it belongs to. Its end tag may be left out.
    return known == GUMBO_TAG_RT || known == GUMBO_TAG_RP ? HtmlTag::next(html, tag.end).start : tag.end;
}

} // namespace

QString htmlToText(const QByteArray& html)
{
    static const QRegularExpression lineEdge(uR"( +\n|\n (?! ))"_s);
    static const QRegularExpression blankLines(uR"(\n{3,})"_s);
    if (!html.contains('<'))
        return decodeEntities(QString::fromUtf8(html)).trimmed();
    QString text;
    appendReadable(HtmlDocument(html).root(), false, text);
    return text.replace(lineEdge, u"\n"_s).replace(blankLines, u"\n\n"_s).trimmed();
}

QString skimUntidily(QByteArrayView html, qsizetype byteLimit)
{
    QByteArray text;
    text.reserve(std::min(html.size(), byteLimit));
    for (qsizetype at = 0; at < html.size() && text.size() < byteLimit;) {
        const HtmlTag tag = HtmlTag::next(html, at);
        const QByteArrayView run = html.sliced(at, tag.start - at);
        if (!text.isEmpty() || !run.trimmed().isEmpty())
            text += run.first(std::min(run.size(), byteLimit));
        at = skim(html, tag, text);
    }
    return decodeEntities(QString::fromUtf8(text));
}

QString skimText(QByteArrayView html, qsizetype byteLimit)
{
    return skimUntidily(html, byteLimit).simplified();
}

QString excerptOf(const QByteArray& html)
{
    constexpr qsizetype length = 200;
    QString text = skimText(html, 4 * length);
    if (text.size() <= length)
        return text;
    // At a space where there is one, so that no part of a secret address is left for nobody to recognise.
    const qsizetype space = text.lastIndexOf(u' ', length);
    const bool hasAddress = QStringView(text).sliced(space + 1).left(length).contains(u"://");
    text.truncate(space > length / 2 || hasAddress ? std::max<qsizetype>(space, 0)
                  : text[length].isLowSurrogate()  ? length - 1
                                                   : length);
    return text + u'…';
}

} // namespace latchkey::feed
