#include "core/library/FeedName.h"

#include "core/crypto/Bytes.h"

#include <QUrl>

namespace latchkey::library {

QString plainSpelling(const QString& address)
{
    QByteArray text =
        QUrl(address)
            .adjusted(QUrl::RemoveScheme | QUrl::RemoveUserInfo | QUrl::RemoveFragment | QUrl::StripTrailingSlash)
            .toEncoded();
    // gpodder.net escapes a query anew each time that it sees it.
    for (QByteArray before; before != text;)
        before = std::exchange(text, QByteArray::fromPercentEncoding(text));
    text.replace('+', ' ').replace("/?", "?");
    return QString::fromUtf8(text.endsWith('/') ? text.chopped(1) : text);
}

FeedName feedNameOf(const QString& address)
{
    return crypto::shortDigest("feed:" + plainSpelling(address).toUtf8());
}

} // namespace latchkey::library
