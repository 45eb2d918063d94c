#include "core/feed/html/HtmlText.h"

#include "core/base/Tr.h"
#include "core/feed/Text.h"
#include "core/feed/html/HtmlDocument.h"

#include <QRegularExpression>

#include <cctype>

namespace latchkey::feed {

namespace {

void appendReadable(const GumboNode& node, bool keepsLines, QString& text)
{
    static const QRegularExpression space(u"[ \t\r\n]+"_s);
    const GumboTag tag = tagOf(node);
    if (!isElement(node)) {
        text += keepsLines ? ownText(node) : ownText(node).replace(space, u" "_s);
    } else if (!isUnreadable(tag)) {
        const bool isLine = tag == GUMBO_TAG_LI || tag == GUMBO_TAG_TR || tag == GUMBO_TAG_BR;
        text += isLine ? u"\n" : isBlock(tag) ? u"\n\n" : tag == GUMBO_TAG_TD || tag == GUMBO_TAG_TH ? u" " : u"";
        for (const GumboNode* child : childrenOf(node))
            appendReadable(*child, keepsLines || tag == GUMBO_TAG_PRE, text);
        text += isBlock(tag) && !isLine ? u"\n\n" : u"";
    }
}

bool startsTag(QByteArrayView rest)
{
    return rest.size() > 1 && (std::isalpha(uchar(rest[1])) || rest[1] == '/' || rest[1] == '!' || rest[1] == '?');
}

/// Skips the tag at `at`, with the content of a script, a style or a comment. Says whether it parts words.
bool skipTag(QByteArrayView html, qsizetype& at)
{
    const QByteArrayView rest = html.sliced(at + (html[at + 1] == '/' ? 2 : 1));
    const auto* nameEnd = std::find_if(rest.begin(), rest.end(), [](uchar c) { return !std::isalnum(c); });
    const GumboTag tag = gumbo_tagn_enum(rest.data(), unsigned(nameEnd - rest.begin()));
    if (rest.startsWith("!--"))
        at = html.indexOf("-->", at);
    else if (html[at + 1] != '/' && (tag == GUMBO_TAG_SCRIPT || tag == GUMBO_TAG_STYLE))
        at = html.indexOf("</" + QByteArray(rest.begin(), nameEnd - rest.begin()), at);
    at = at < 0 ? -1 : html.indexOf('>', at);
    at = at < 0 ? html.size() : at + 1;
    return isBlock(tag) || tag == GUMBO_TAG_BR || tag == GUMBO_TAG_TD || tag == GUMBO_TAG_TH;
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

QString skimText(QByteArrayView html, qsizetype byteLimit)
{
    QByteArray text;
    text.reserve(std::min(html.size(), byteLimit));
    for (qsizetype at = 0; at < html.size() && text.size() < byteLimit;) {
        if (html[at] == '<' && startsTag(html.sliced(at))) {
            if (skipTag(html, at) && !text.endsWith(' '))
                text += ' ';
            continue;
        }
        const qsizetype next = html.indexOf('<', at + 1);
        const QByteArrayView run = html.sliced(at, (next < 0 ? html.size() : next) - at);
        if (!text.isEmpty() || !run.trimmed().isEmpty())
            text += run.first(std::min(run.size(), byteLimit));
        at += run.size();
    }
    return decodeEntities(QString::fromUtf8(text)).simplified();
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
