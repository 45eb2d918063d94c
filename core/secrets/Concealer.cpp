#include "core/secrets/Concealer.h"

#include "core/base/Tr.h"
#include "core/http/Address.h"
#include "core/secrets/SealedAddress.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QRegularExpression>

namespace latchkey::secrets {

namespace {

// Anything shorter turns up in ordinary text by chance, and the gaps would spell it out.
constexpr qsizetype shortestSecret = 6;

} // namespace

Concealer::Concealer(crypto::SealKey key, const QList<Secret>& secrets) : m_key(std::move(key))
{
    for (const Secret& secret : secrets)
        add(secret);
}

Concealer Concealer::including(const Secret& secret) const
{
    Concealer copy = *this;
    copy.add(secret);
    return copy;
}

void Concealer::add(const Secret& secret)
{
    const QString& text = secret.reveal();
    for (const QString& spelling : {text, text.toHtmlEscaped(), QString::fromLatin1(QUrl::toPercentEncoding(text)),
                                    QUrl::fromPercentEncoding(text.toUtf8())}) {
        if (spelling.size() >= shortestSecret && !m_spellings.contains(spelling))
            m_spellings.append(spelling);
    }
}

QString Concealer::seal(const QString& address) const
{
    return sealAddress(m_key, address);
}

QString Concealer::address(const QString& address) const
{
    return holdsSecret(address) ? seal(address) : address;
}

QString Concealer::text(QString text) const
{
    return holdsSecret(text) ? concealAddresses(text, false) : text;
}

QByteArray Concealer::html(const QByteArray& html) const
{
    const QString text = QString::fromUtf8(html);
    return holdsSecret(text) ? concealAddresses(text, true).toUtf8() : html;
}

QJsonValue Concealer::json(const QJsonValue& value) const
{
    const auto concealEach = [this](auto container) {
        for (auto member : container)
            member = json(member);
        return container;
    };
    if (value.isString())
        return http::isWebAddress(QUrl(value.toString())) ? address(value.toString()) : text(value.toString());
    return value.isObject() ? concealEach(value.toObject()) : value.isArray() ? concealEach(value.toArray()) : value;
}

bool Concealer::holdsSecret(const QString& text) const
{
    return std::any_of(m_spellings.begin(), m_spellings.end(),
                       [&](const QString& spelling) { return text.contains(spelling); });
}

QString Concealer::concealAddresses(const QString& text, bool sealsAttributes) const
{
    static const QRegularExpression address(uR"((=\s*["']?)?(https?://[^\s"'<>]+))"_s,
                                            QRegularExpression::CaseInsensitiveOption);
    QString concealed;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& match : address.globalMatch(text)) {
        QString found = match.captured(2);
        if (!holdsSecret(found))
            continue;
        found.replace("&amp;"_L1, "&"_L1);
        concealed += QStringView(text).sliced(copied, match.capturedStart(2) - copied);
        concealed += sealsAttributes && match.hasCaptured(1) ? seal(found) : http::redact(QUrl(found));
        copied = match.capturedEnd(2);
    }
    concealed += QStringView(text).sliced(copied);
    for (const QString& spelling : m_spellings)
        concealed.replace(spelling, u"…"_s);
    return concealed;
}

} // namespace latchkey::secrets
