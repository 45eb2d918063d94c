#include "core/feed/Text.h"

#include "core/base/Tr.h"
#include "core/feed/Encoding.h"
#include "core/feed/html/HtmlDocument.h"

#include <QRegularExpression>

namespace latchkey::feed {

namespace {

bool isControlCode(char16_t c)
{
    return c < 0x20 && c != '\t' && c != '\n' && c != '\r';
}

bool needsMending(const QByteArray& utf8)
{
    // Without a branch and in blocks of a fixed size, so that the compiler looks at many bytes at once.
    constexpr qsizetype block = 32;
    const auto isFaulty = [](const uchar* at) {
        const uchar c = at[0];
        const uchar next = at[1]; // The array ends with a zero.
        return uchar(uchar((c < 0x20) & (c != '\t') & (c != '\n') & (c != '\r')) | uchar((c == 0xc2) & (next < 0xa0)) |
                     uchar((c == 0xed) & (next >= 0xa0)));
    };
    const auto* at = reinterpret_cast<const uchar*>(utf8.constData());
    const uchar* end = at + utf8.size();
    uchar found = 0;
    for (; end - at >= block; at += block) {
        for (qsizetype index = 0; index < block; ++index)
            found |= isFaulty(at + index);
    }
    for (; at != end; ++at)
        found |= isFaulty(at);
    return found != 0;
}

QString decodeWithSurrogates(const QByteArray& utf8)
{
    QString text;
    qsizetype copied = 0;
    for (qsizetype at = 0; at + 2 < utf8.size(); ++at) {
        if (uchar(utf8[at]) != 0xed || uchar(utf8[at + 1]) < 0xa0)
            continue;
        text += QString::fromUtf8(utf8.sliced(copied, at - copied));
        text += QChar(0xd000 | (utf8[at + 1] & 0x3f) << 6 | (utf8[at + 2] & 0x3f));
        copied = at + 3;
        at += 2;
    }
    return text + QString::fromUtf8(utf8.sliced(copied));
}

QString decodeEntity(const QString& entity)
{
    thread_local QHash<QString, QString> known;
    if (const auto found = known.constFind(entity); found != known.cend())
        return *found;
    // The brackets keep white space. HTML also decodes a mere prefix, as in `&notes;`, which leaves the semicolon.
    const QString text = HtmlDocument('[' + entity.toLatin1() + ']').text();
    const QString decoded = text.size() > 4 || text.size() < 2 ? entity : text.sliced(1, text.size() - 2);
    if (known.size() < 1000)
        known.insert(entity, decoded);
    return decoded;
}

} // namespace

QByteArray mendText(QByteArray utf8)
{
    if (!needsMending(utf8))
        return utf8;
    QString text = decodeWithSurrogates(utf8);
    if (const QByteArray inner = text.toLatin1(); inner.isValidUtf8() && QString::fromLatin1(inner) == text)
        text = QString::fromUtf8(inner);
    text.removeIf([](QChar c) { return isControlCode(c.unicode()); });
    for (QChar& c : text) {
        if (c.unicode() >= 0x80 && c.unicode() < 0xa0)
            c = fromWindows1252(c.cell());
    }
    return text.toUtf8();
}

QString decodeEntities(QString text, Entities which)
{
    const qsizetype ampersand = text.indexOf(u'&');
    if (ampersand < 0 || text.indexOf(u';', ampersand) < 0)
        return text;
    static const QRegularExpression any(uR"(&(#\d{1,7}|#[xX][0-9a-fA-F]{1,6}|[a-zA-Z][a-zA-Z0-9]{1,31});)"_s);
    static const QRegularExpression htmlOnly(uR"(&(?!(amp|lt|gt|quot|apos);)[a-zA-Z][a-zA-Z0-9]{1,31};)"_s);
    QString decoded;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& match : (which == Entities::All ? any : htmlOnly).globalMatch(text)) {
        decoded += QStringView(text).sliced(copied, match.capturedStart() - copied);
        decoded += decodeEntity(match.captured());
        copied = match.capturedEnd();
    }
    return decoded += QStringView(text).sliced(copied);
}

QByteArray textToHtml(const QString& text)
{
    return text.trimmed().toHtmlEscaped().toUtf8();
}

} // namespace latchkey::feed
