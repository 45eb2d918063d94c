#include "core/http/Certificate.h"

#include "core/base/Tr.h"
#include "core/http/Address.h"

#include <QRegularExpression>
#include <QSslCertificate>

namespace latchkey::http {

bool Pin::appliesTo(const QUrl& url) const
{
    return !fingerprint.isEmpty() && originOf(url) == origin;
}

QString fingerprintOf(const QSslCertificate& certificate)
{
    return certificate.isNull()
               ? QString()
               : QString::fromLatin1(certificate.digest(QCryptographicHash::Sha256).toHex(':').toUpper());
}

QString parseFingerprint(const QString& typed)
{
    static const QRegularExpression separators(uR"([:\s])"_s);
    static const QRegularExpression whole(u"^[0-9a-fA-F]{64}$"_s);
    const QString digits = typed.section(u'=', -1).remove(separators);
    return digits.contains(whole) ? QString::fromLatin1(QByteArray::fromHex(digits.toLatin1()).toHex(':').toUpper())
                                  : QString();
}

} // namespace latchkey::http
