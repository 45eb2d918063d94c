#pragma once

#include <QByteArray>

namespace latchkey::feed {

/// A tag or a comment as it stands in the source. It is for work that has to be quicker than parsing.
struct HtmlTag {
    /// The first at or after `from`. Where there is none, it is empty and starts at the end.
    static HtmlTag next(QByteArrayView html, qsizetype from);

    qsizetype start = 0;
    qsizetype end = 0;
    /// Empty for a comment.
    QByteArrayView name;
    bool isEnd = false;
    bool closesItself = false;

    bool is(QByteArrayView wanted) const
    {
        return name.size() == wanted.size() && name.compare(wanted, Qt::CaseInsensitive) == 0;
    }
    bool isOneOf(std::initializer_list<QByteArrayView> names) const;
    /// The end tag of a script or a style, whose content holds no tags.
    HtmlTag endOfRawText(QByteArrayView html) const;
    /// The end tag that belongs to this start tag.
    HtmlTag endOfElement(QByteArrayView html) const;
};

} // namespace latchkey::feed
