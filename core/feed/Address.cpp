#include "core/feed/Address.h"

#include "core/base/Tr.h"

#include <QRegularExpression>
#include <QUrl>

namespace latchkey::feed {

namespace {

bool hasScheme(QStringView address)
{
    for (qsizetype index = 0; index < address.size(); ++index) {
        const QChar c = address[index];
        if (c == u':')
            return index > 0;
        if (!c.isLetterOrNumber() && c != u'+' && c != u'-' && c != u'.')
            return false;
    }
    return false;
}

} // namespace

QString resolveAddress(const QString& base, const QString& reference)
{
    QString address = reference.trimmed();
    // Browsers drop the line breaks of an address that was wrapped.
    if (address.contains(u'\n') || address.contains(u'\t') || address.contains(u'\r'))
        address.remove(u'\n').remove(u'\r').remove(u'\t');
    if (address.isEmpty() || base.isEmpty() || hasScheme(address))
        return address;
    const QUrl resolved = QUrl(base).resolved(QUrl(address));
    return resolved.isValid() ? resolved.toString(QUrl::FullyEncoded) : address;
}

bool isWebAddress(QStringView address)
{
    return address.startsWith(u"https://", Qt::CaseInsensitive) || address.startsWith(u"http://", Qt::CaseInsensitive);
}

bool isInlinePicture(const QString& address)
{
    // A GIF that is shorter is one pixel, and stands in for the real picture.
    static const QRegularExpression start(
        uR"(^data:image/((png|jpe?g|webp|avif)(;[^,;]*)*;base64,|gif;base64,.{100}|svg\+xml[^,]*,))"_s,
        QRegularExpression::CaseInsensitiveOption);
    return address.left(200).contains(start);
}

QByteArray inlinePictureBytes(const QString& address)
{
    const qsizetype comma = address.indexOf(u',');
    const QByteArray payload = QByteArray::fromPercentEncoding(QStringView(address).sliced(comma + 1).toUtf8());
    return address.left(comma).endsWith(u";base64", Qt::CaseInsensitive) ? QByteArray::fromBase64(payload) : payload;
}

bool isPictureAddress(const QString& address)
{
    static const QRegularExpression ending(
        uR"(^[^?#:]*:[^?#:]*(:\d+)?[^?#:]*\.(jpe?g|png|gif|webp|avif|svg)($|[?#]))"_s,
        QRegularExpression::CaseInsensitiveOption);
    return address.contains(ending);
}

QString pictureKey(const QString& address)
{
    static const QRegularExpression file(
        uR"(([^/?&=]*/)?([^/?&=]+?)(?:[-_@](?:\d+x\d*|scaled|thumb|small|medium|large))*\.(?:jpe?g|png|gif|webp|avif|svg)\b)"_s,
        QRegularExpression::CaseInsensitiveOption);
    constexpr qsizetype tellingName = 8;
    // Image hosts name a size in a folder, or after an equals sign.
    static const QRegularExpression size(uR"(/[swh]\d+(-[a-z\d]+)*(?=/[^/]*$)|=[swh]\d+(-[a-z\d]+)*$|)"
                                         R"((?<=[?&])(w|h|width|height|dpr)=\d+&?)"_s);
    // A month or a number, which keeps like names apart. A size has more digits.
    static const QRegularExpression counted(uR"(^\d\d?/$)"_s);
    QString key = isWebAddress(address) ? QString(address).remove(size) : address;
    const QString plain = QUrl::fromPercentEncoding(key.right(400).toUtf8());
    for (const QRegularExpressionMatch& match : file.globalMatch(isWebAddress(address) ? plain : QString())) {
        const QString name = match.captured(2);
        const bool isTelling = name.size() >= tellingName && !name.contains(u"default") && !name.contains(u"original");
        key = isTelling && !match.captured(1).contains(counted) ? name : match.captured(1) + name;
    }
    return key;
}

} // namespace latchkey::feed
