#include "core/feed/Address.h"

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

} // namespace latchkey::feed
