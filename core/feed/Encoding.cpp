#include "core/feed/Encoding.h"

#include "core/base/Tr.h"

#include <QRegularExpression>
#include <QStringDecoder>

#include <unicode/ucnv.h>
#include <unicode/ucsdet.h>

#include <optional>

namespace latchkey::feed {

namespace {

bool isAscii(char c)
{
    return uchar(c) < 0x80;
}

/// By the byte-order mark, or by the zeros in the first characters, which in markup are ASCII.
std::optional<QStringConverter::Encoding> wideEncoding(const QByteArray& bytes)
{
    if (const auto marked = QStringConverter::encodingForData(bytes); marked && marked != QStringConverter::Utf8)
        return marked;
    QByteArray shape = bytes.left(4);
    std::replace_if(
        shape.begin(), shape.end(), [](char c) { return c != 0; }, 'x');
    shape.replace('\0', '0');
    static const QHash<QByteArray, QStringConverter::Encoding> shapes{{"x000", QStringConverter::Utf32LE},
                                                                      {"000x", QStringConverter::Utf32BE},
                                                                      {"x0x0", QStringConverter::Utf16LE},
                                                                      {"0x0x", QStringConverter::Utf16BE}};
    return shapes.contains(shape) ? std::optional(shapes.value(shape)) : std::nullopt;
}

QByteArray labelIn(const QByteArray& text)
{
    static const QRegularExpression label(uR"((?:encoding|charset)\s*=\s*["']?([\w.:-]+))"_s,
                                          QRegularExpression::CaseInsensitiveOption);
    return label.match(QString::fromLatin1(text.left(1024))).captured(1).toLower().toLatin1();
}

/// Publishers label text with the standard's name, and write it in the vendor's superset.
QByteArray supersetOf(const QByteArray& label)
{
    static const QHash<QByteArray, QByteArray> supersets{
        {"iso-8859-1", "windows-1252"}, {"iso8859-1", "windows-1252"},
        {"latin1", "windows-1252"},     {"latin-1", "windows-1252"},
        {"cp1252", "windows-1252"},     {"iso-8859-9", "windows-1254"},
        {"gb2312", "gb18030"},          {"gbk", "gb18030"},
        {"euc-kr", "windows-949"},      {"ks_c_5601-1987", "windows-949"},
        {"tis-620", "windows-874"}};
    return supersets.value(label, label);
}

bool namesLegacyEncoding(const QByteArray& label)
{
    return !label.isEmpty() && !label.startsWith('u') && !label.contains("ascii");
}

/// Nothing if the encoding is unknown, or if the bytes are plainly not in it.
std::optional<QByteArray> convert(const QByteArray& bytes, const QByteArray& encoding)
{
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUConverterPointer converter(ucnv_open(encoding.constData(), &status));
    if (U_FAILURE(status))
        return std::nullopt;
    QString text(bytes.size() + 1, Qt::Uninitialized);
    text.truncate(ucnv_toUChars(converter.getAlias(), reinterpret_cast<UChar*>(text.data()), int(text.size()),
                                bytes.constData(), int(bytes.size()), &status));
    const qsizetype unreadable = text.count(QChar::ReplacementCharacter) + text.count(u'\x1a');
    const qsizetype foreign = bytes.size() - std::count_if(bytes.begin(), bytes.end(), isAscii);
    if (U_FAILURE(status) || unreadable * 20 > foreign)
        return std::nullopt;
    return text.toUtf8();
}

struct Mixture {
    QByteArray utf8;
    qsizetype sequences = 0;
    qsizetype strays = 0;
};

/// Keeps what is UTF-8, and reads every other byte as Windows-1252.
Mixture readAsMixture(const QByteArray& bytes)
{
    Mixture mixture;
    mixture.utf8.reserve(bytes.size());
    for (qsizetype at = 0; at < bytes.size();) {
        const auto lead = uchar(bytes[at]);
        const qsizetype length = lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
        if (at + length <= bytes.size() && (length == 1 || QByteArrayView(bytes).sliced(at, length).isValidUtf8())) {
            mixture.utf8.append(bytes.constData() + at, length);
            mixture.sequences += length > 1 ? 1 : 0;
            at += length;
        } else {
            mixture.utf8 += QString(fromWindows1252(lead)).toUtf8();
            ++mixture.strays;
            ++at;
        }
    }
    return mixture;
}

/// Names the encoding of a text in another script than Latin, whose bytes beyond ASCII come in long runs.
QByteArray guessEncoding(const QByteArray& bytes)
{
    constexpr qsizetype sampleSize = 8000;
    QByteArray sample;
    qsizetype foreign = 0;
    qsizetype runs = 0;
    for (qsizetype at = 1; at < bytes.size() && sample.size() < sampleSize; ++at) {
        const bool followsForeign = !isAscii(bytes[at - 1]);
        if (!isAscii(bytes[at]) || followsForeign)
            sample += bytes[at] == '<' ? ' ' : bytes[at];
        foreign += isAscii(bytes[at]) ? 0 : 1;
        runs += !isAscii(bytes[at]) && !followsForeign ? 1 : 0;
    }
    if (foreign < 16 || foreign * 2 < runs * 5)
        return {};
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUCharsetDetectorPointer detector(ucsdet_open(&status));
    ucsdet_setText(detector.getAlias(), sample.constData(), int(sample.size()), &status);
    const UCharsetMatch* match = ucsdet_detect(detector.getAlias(), &status);
    return match && ucsdet_getConfidence(match, &status) > 10 ? QByteArray(ucsdet_getName(match, &status)).toLower()
                                                              : QByteArray();
}

} // namespace

QByteArray toUtf8(const QByteArray& bytes, const QByteArray& contentType)
{
    if (const auto wide = wideEncoding(bytes))
        return QString(QStringDecoder(*wide).decode(bytes)).toUtf8();
    const QByteArray text = bytes.startsWith("\xef\xbb\xbf") ? bytes.sliced(3) : bytes;
    const QByteArray declared = labelIn(text);
    if (declared.startsWith("iso-2022") && text.contains('\x1b'))
        return convert(text, declared).value_or(text);
    // Text in any other encoding is hardly ever valid UTF-8 by chance.
    if (text.isValidUtf8())
        return text;
    const Mixture mixture = readAsMixture(text);
    if (mixture.sequences > mixture.strays)
        return mixture.utf8;
    // Windows-1252 comes last, as it is what servers and templates say when nobody has told them.
    for (const QByteArray& label : {declared, labelIn(contentType), guessEncoding(text)}) {
        if (!namesLegacyEncoding(label) || supersetOf(label) == "windows-1252")
            continue;
        if (const auto converted = convert(text, supersetOf(label)))
            return *converted;
    }
    return mixture.sequences * 20 > mixture.strays ? mixture.utf8
                                                   : convert(text, "windows-1252").value_or(mixture.utf8);
}

QChar fromWindows1252(uchar byte)
{
    constexpr QStringView printable = u"€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";
    return byte >= 0x80 && byte < 0xa0 ? printable[byte - 0x80] : QChar(byte);
}

} // namespace latchkey::feed
