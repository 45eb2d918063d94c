#include "core/secrets/Spelling.h"

#include <array>

namespace latchkey::secrets {

namespace {

/// The length of an escaped `wanted` at the start of `text`, or zero.
qsizetype escapeLength(QStringView text, QChar wanted)
{
    constexpr std::array<std::pair<char16_t, QStringView>, 6> named{
        {{u'&', u"&amp;"}, {u'<', u"&lt;"}, {u'>', u"&gt;"}, {u'"', u"&quot;"}, {u'\'', u"&apos;"}, {u' ', u"+"}}};
    for (const auto& [character, escape] : named) {
        if (wanted == character && text.startsWith(escape))
            return escape.size();
    }
    // An address inside another is escaped twice.
    for (const QStringView lead : {QStringView(u"%25"), QStringView(u"%")}) {
        if (text.startsWith(lead) && text.mid(lead.size(), 2).toUInt(nullptr, 16) == wanted.unicode())
            return lead.size() + 2;
    }
    if (const qsizetype end = text.startsWith(u"&#") ? text.left(10).indexOf(u';') : -1; end > 2) {
        const bool isHex = text[2].toLower() == u'x';
        if (text.first(end).sliced(isHex ? 3 : 2).toUInt(nullptr, isHex ? 16 : 10) == wanted.unicode())
            return end + 1;
    }
    return text.startsWith(u'\\') && text.sliced(1).startsWith(wanted) ? 2 : 0;
}

/// Where the secret ends if it begins at `start`, or a negative number.
qsizetype endOf(QStringView secret, QStringView text, qsizetype start, Qt::CaseSensitivity sensitivity)
{
    qsizetype at = start;
    for (const QChar wanted : secret) {
        const QStringView rest = text.mid(at);
        const qsizetype length = wanted.isLetterOrNumber() ? 0 : escapeLength(rest, wanted);
        if (length == 0 && !rest.startsWith(wanted, sensitivity))
            return -1;
        at += std::max<qsizetype>(length, 1);
    }
    return std::min(at, text.size());
}

} // namespace

Spelling::Spelling(QString secret) : m_secret(std::move(secret))
{
    for (qsizetype start = 0, end = 0; end <= m_secret.size(); ++end) {
        if (end < m_secret.size() && m_secret[end].isLetterOrNumber())
            continue;
        if (end - start > m_anchor.size())
            m_anchor = m_secret.sliced(start, end - start);
        start = end + 1;
    }
}

std::pair<qsizetype, qsizetype> Spelling::find(QStringView text, qsizetype from) const
{
    constexpr qsizetype longestEscape = 10;
    // Parsing changes the case of hosts, roles and types. Articles stay as they are, and are too long to search that
    // way.
    constexpr qsizetype longestField = 4096;
    const Qt::CaseSensitivity sensitivity = text.size() <= longestField ? Qt::CaseInsensitive : Qt::CaseSensitive;
    const qsizetype lead = m_secret.indexOf(m_anchor);
    for (qsizetype anchor = from; (anchor = text.indexOf(m_anchor, anchor, sensitivity)) >= 0; ++anchor) {
        for (qsizetype start = std::max(from, anchor - lead * longestEscape); start <= anchor - lead; ++start) {
            if (const qsizetype end = endOf(m_secret, text, start, sensitivity); end >= 0)
                return {start, end};
        }
    }
    return {-1, -1};
}

QString Spelling::removedFrom(QString text) const
{
    constexpr QChar ellipsis = u'…';
    for (auto found = find(text, 0); found.first >= 0; found = find(text, found.first + 1))
        text.replace(found.first, found.second - found.first, ellipsis);

    constexpr qsizetype telltaleLength = 12;
    const qsizetype cut = text.endsWith(ellipsis) ? text.lastIndexOf(QStringView(m_secret).left(telltaleLength)) : -1;
    if (cut >= 0 && m_secret.startsWith(QStringView(text).sliced(cut).chopped(1)))
        return text.first(cut) + ellipsis;
    return text;
}

} // namespace latchkey::secrets
