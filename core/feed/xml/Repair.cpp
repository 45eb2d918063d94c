#include "core/feed/xml/Repair.h"

#include <algorithm>
#include <cctype>

namespace latchkey::feed {

namespace {

struct Tag {
    qsizetype start = -1;
    /// With its prefix. Empty for a `<` that starts no tag.
    QByteArrayView name;
    bool closes = false;

    bool isOneOf(const QList<QByteArrayView>& names) const
    {
        const QByteArrayView local = name.sliced(name.lastIndexOf(':') + 1);
        return std::any_of(names.begin(), names.end(),
                           [local](QByteArrayView each) { return local.compare(each, Qt::CaseInsensitive) == 0; });
    }
};

/// The next `<` from `from` on that is outside comments, CDATA and declarations.
Tag nextTag(const QByteArray& text, qsizetype from)
{
    for (qsizetype at = text.indexOf('<', from); at >= 0; at = text.indexOf('<', at)) {
        const QByteArrayView rest = QByteArrayView(text).sliced(at + 1);
        if (rest.startsWith('!') || rest.startsWith('?')) {
            at = text.indexOf(rest.startsWith("!--") ? "-->" : rest.startsWith("![CDATA[") ? "]]>" : ">", at);
            if (at < 0)
                break;
            continue;
        }
        const QByteArrayView named = rest.sliced(rest.startsWith('/') ? 1 : 0);
        const auto* end = std::find_if(named.begin(), named.end(), [](uchar c) {
            return c < 0x80 && !std::isalnum(c) && c != ':' && c != '-' && c != '_' && c != '.';
        });
        const bool isName = end != named.begin() && (std::isalpha(uchar(named.front())) || named.front() == '_' ||
                                                     uchar(named.front()) >= 0x80);
        return {at, isName ? QByteArrayView(named.begin(), end) : QByteArrayView(), rest.startsWith('/')};
    }
    return {};
}

qsizetype endOfTag(const QByteArray& text, const Tag& tag)
{
    const qsizetype bracket = text.indexOf('>', tag.start);
    return bracket < 0 ? text.size() : bracket + 1;
}

/// The tag that closes `opening`, or else the item's own, where the search ends.
Tag findClosing(const QByteArray& text, const Tag& opening)
{
    static const QList<QByteArrayView> records{"item", "entry"};
    Tag tag = nextTag(text, opening.start + 1);
    while (tag.start >= 0 && !(tag.closes && tag.name.compare(opening.name, Qt::CaseInsensitive) == 0) &&
           !tag.isOneOf(records))
        tag = nextTag(text, tag.start + 1);
    return tag;
}

/// Some servers put a bare page around whatever they send. -1 unless a root with attributes is first in its body.
qsizetype findWrappedRoot(const QByteArray& text, Tag tag, const QList<QByteArrayView>& names)
{
    while (tag.start >= 0 && tag.isOneOf({"html", "head", "body"}))
        tag = nextTag(text, tag.start + 1);
    const bool isRoot = tag.start >= 0 && !tag.closes && tag.isOneOf(names);
    return isRoot && text.sliced(tag.start, endOfTag(text, tag) - tag.start).contains('=') ? tag.start : -1;
}

} // namespace

qsizetype findRoot(const QByteArray& text, const QList<QByteArrayView>& names)
{
    // The warnings that PHP prints before a feed are HTML, but never a whole page.
    constexpr qsizetype searchLimit = 1024 * 1024;
    for (Tag tag = nextTag(text, 0); tag.start >= 0 && tag.start < searchLimit; tag = nextTag(text, tag.start + 1)) {
        if (tag.isOneOf({"html", "body"}))
            return findWrappedRoot(text, tag, names);
        if (!tag.closes && tag.isOneOf(names))
            return tag.start;
    }
    return -1;
}

QByteArray escapeLooseMarkup(const QByteArray& text)
{
    static const QList<QByteArrayView> prose{"title",    "description", "encoded", "summary",
                                             "subtitle", "content",     "preview"};
    QByteArray repaired;
    repaired.reserve(text.size());
    qsizetype copied = 0;
    qsizetype searched = 0;
    const auto copyUpTo = [&](qsizetype end) {
        repaired += QByteArrayView(text).sliced(copied, end - copied);
        copied = end;
    };
    for (Tag tag = nextTag(text, 0); tag.start >= 0; tag = nextTag(text, std::max(copied, tag.start + 1))) {
        if (tag.name.isEmpty()) {
            copyUpTo(tag.start);
            repaired += "&lt;";
            ++copied;
        } else if (!tag.closes && tag.start >= searched && tag.isOneOf(prose) &&
                   !tag.name.startsWith("media:content")) {
            const qsizetype start = endOfTag(text, tag);
            const Tag closing = text[start - 2] == '/' ? tag : findClosing(text, tag);
            searched = closing.start < 0 ? text.size() : closing.start;
            // An opening tag that has lost its bracket seems to end after its closing one.
            if (!closing.closes || !closing.isOneOf(prose) || closing.start < start ||
                nextTag(text, start).start >= closing.start)
                continue;
            QByteArray inner = text.sliced(start, closing.start - start);
            copyUpTo(start);
            repaired += "<![CDATA[" + inner.replace("<![CDATA[", "").replace("]]>", "") + "]]>";
            copied = closing.start;
        }
    }
    copyUpTo(text.size());
    return repaired;
}

Records splitRecords(const QByteArray& text, const QList<QByteArrayView>& names)
{
    Records records{.head = text};
    qsizetype opened = -1;
    for (Tag tag = nextTag(text, 0); tag.start >= 0; tag = nextTag(text, tag.start + 1)) {
        if (!tag.isOneOf(names) || (tag.closes && opened < 0))
            continue;
        const qsizetype end = tag.closes ? endOfTag(text, tag) : tag.start;
        if (opened >= 0) {
            records.whole.append(QByteArrayView(text).sliced(opened, end - opened));
        } else if (records.whole.isEmpty()) {
            records.head = QByteArrayView(text).first(tag.start);
        }
        records.tail = QByteArrayView(text).sliced(end);
        opened = tag.closes ? -1 : tag.start;
    }
    return records;
}

} // namespace latchkey::feed
