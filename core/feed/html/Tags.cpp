#include "core/feed/html/Tags.h"

#include <algorithm>
#include <cctype>

namespace latchkey::feed {

namespace {

bool isSpace(char c)
{
    return c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f';
}

qsizetype after(QByteArrayView html, QByteArrayView mark, qsizetype from)
{
    const qsizetype at = mark.size() == 1 ? html.indexOf(mark[0], from) : html.indexOf(mark, from);
    return at < 0 ? html.size() : at + mark.size();
}

qsizetype endOfTag(QByteArrayView html, qsizetype at)
{
    for (char previous = 0; at < html.size();) {
        const char c = html[at++];
        if (c == '>')
            break;
        if ((c == '"' || c == '\'') && previous == '=')
            at = after(html, {&c, 1}, at);
        previous = isSpace(c) ? previous : c;
    }
    return at;
}

} // namespace

HtmlTag HtmlTag::next(QByteArrayView html, qsizetype from)
{
    for (qsizetype start = from; (start = html.indexOf('<', start)) >= 0 && start + 1 < html.size(); ++start) {
        const bool isEnd = html[start + 1] == '/';
        const qsizetype nameStart = start + (isEnd ? 2 : 1);
        if (nameStart < html.size() && std::isalpha(uchar(html[nameStart]))) {
            qsizetype nameEnd = nameStart;
            while (nameEnd < html.size() && !isSpace(html[nameEnd]) && html[nameEnd] != '/' && html[nameEnd] != '>')
                ++nameEnd;
            const qsizetype end = endOfTag(html, nameEnd);
            // A slash may also be the end of an address without quotes.
            const bool closesItself = html.first(end).endsWith("/>") && (end - 2 == nameEnd || isSpace(html[end - 3]) ||
                                                                         html[end - 3] == '"' || html[end - 3] == '\'');
            return {start, end, html.sliced(nameStart, nameEnd - nameStart), isEnd, closesItself};
        }
        if (html.sliced(start).startsWith("<!--"))
            return {start, after(html, "-->", start + 2)};
        if (isEnd || html[nameStart] == '!' || html[nameStart] == '?')
            return {start, after(html, ">", start)};
    }
    return {html.size(), html.size()};
}

bool HtmlTag::isOneOf(std::initializer_list<QByteArrayView> names) const
{
    return std::ranges::any_of(names, [this](QByteArrayView each) { return is(each); });
}

HtmlTag HtmlTag::endOfRawText(QByteArrayView html) const
{
    for (qsizetype at = end; (at = html.indexOf('<', at)) >= 0 && at + 2 + name.size() <= html.size(); ++at) {
        if (html[at + 1] == '/' && is(html.sliced(at + 2, name.size())))
            return next(html, at);
    }
    return {html.size(), html.size()};
}

HtmlTag HtmlTag::endOfElement(QByteArrayView html) const
{
    HtmlTag tag = *this;
    for (int open = closesItself ? 0 : 1; open > 0 && tag.start < html.size();) {
        tag = next(html, tag.end);
        if (tag.is(name) && !tag.closesItself)
            open += tag.isEnd ? -1 : 1;
    }
    return tag;
}

} // namespace latchkey::feed
