#include "core/secrets/SealedAddress.h"

#include "core/base/Tr.h"
#include "core/crypto/Bytes.h"
#include "core/http/Address.h"

#include <QRegularExpression>

namespace latchkey::secrets {

namespace {

constexpr QLatin1StringView sealMark("/...#sealed=");
constexpr QLatin1StringView secondHandMark("~second-hand");

} // namespace

QString sealAddress(const crypto::SealKey& key, const QString& address, const QUrl& shown)
{
    if (address.isEmpty())
        return {};
    const QByteArray ciphertext = crypto::toBase64Url(key.seal(address.toUtf8()));
    return http::originOf(shown) + sealMark + QLatin1StringView(ciphertext);
}

QString asSecondHand(const QString& sealed)
{
    return sealed + secondHandMark;
}

bool isSecondHand(const QString& stored)
{
    return stored.endsWith(secondHandMark);
}

bool isSealed(const QString& stored)
{
    return stored.contains(sealMark);
}

std::optional<Secret> unsealAddress(const crypto::SealKey& key, const QString& stored)
{
    const auto ciphertext = crypto::fromBase64Url(stored.section(sealMark, 1).section(u'~', 0, 0).toLatin1());
    const auto address = ciphertext ? key.open(*ciphertext) : std::nullopt;
    return address ? std::optional(Secret(QString::fromUtf8(*address))) : std::nullopt;
}

QString resealed(const QString& text, const crypto::SealKey& from, const crypto::SealKey& to)
{
    static const QRegularExpression seal(QRegularExpression::escape(sealMark) + u"[\\w-]+"_s);
    QString changed = text;
    // A ciphertext is as long under one key as under the other.
    for (const QRegularExpressionMatch& match : seal.globalMatch(text)) {
        if (const auto address = unsealAddress(from, match.captured()))
            changed.replace(match.capturedStart(), match.capturedLength(), sealAddress(to, address->reveal(), {}));
    }
    return changed;
}

QString withoutSeals(QString text)
{
    static const QRegularExpression seal(QRegularExpression::escape(sealMark) + u"[\\w~-]*"_s);
    return isSealed(text) ? text.replace(seal, u"/…"_s) : text;
}

} // namespace latchkey::secrets
