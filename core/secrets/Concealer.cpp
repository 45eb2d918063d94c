#include "core/secrets/Concealer.h"

#include "core/base/Tr.h"
#include "core/secrets/SealedAddress.h"

#include <QJsonArray>
#include <QRegularExpression>
#include <QUrl>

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
    if (!m_key || text.size() < shortestSecret)
        return;
    QStringList forms{text, QUrl::fromPercentEncoding(text.toUtf8())};
    // A `Spelling` knows the escapes of ASCII only.
    if (text.toUtf8().size() != text.size())
        forms.append(QString::fromLatin1(QUrl::toPercentEncoding(text)));
    for (const QString& form : std::as_const(forms)) {
        const auto isKnown = [&](const Spelling& known) { return known.secret() == form; };
        const auto isShorter = [&](const Spelling& known) { return known.secret().size() < form.size(); };
        if (form.size() >= shortestSecret && std::none_of(m_spellings.cbegin(), m_spellings.cend(), isKnown))
            m_spellings.insert(std::find_if(m_spellings.cbegin(), m_spellings.cend(), isShorter), Spelling(form));
    }
}

bool Concealer::findsSecretIn(const QString& text) const
{
    return std::any_of(m_spellings.begin(), m_spellings.end(), [&](const Spelling& each) { return each.isIn(text); });
}

QString Concealer::seal(const QString& address) const
{
    if (!m_key || (isSealed(address) && !findsSecretIn(address)))
        return address;
    const QUrl url(address);
    return sealAddress(*m_key, address, findsSecretIn(url.host()) ? QUrl(u"https://sealed.invalid"_s) : url);
}

QString Concealer::address(const QString& address) const
{
    return findsSecretIn(address) ? seal(address) : address;
}

QString Concealer::text(const QString& text) const
{
    return findsSecretIn(text) || (m_key && text.endsWith(u'…')) ? concealAddresses(text, false) : text;
}

QByteArray Concealer::html(const QByteArray& html) const
{
    if (!m_key)
        return html;
    const QString text = QString::fromUtf8(html);
    return findsSecretIn(text) ? concealAddresses(text, true).toUtf8() : html;
}

QJsonValue Concealer::json(const QJsonValue& value) const
{
    if (!m_key)
        return value;
    if (value.isString()) {
        static const QRegularExpression link(uR"(^(https?:/)?/\S*$)"_s, QRegularExpression::CaseInsensitiveOption);
        const QString string = value.toString();
        if (string.contains(link))
            return address(string);
        return string.contains(u'<') ? QString::fromUtf8(html(string.toUtf8())) : text(string);
    }
    if (value.isArray()) {
        QJsonArray array;
        for (const QJsonValue element : value.toArray())
            array.append(json(element));
        return array;
    }
    QJsonObject object;
    for (const QJsonObject members = value.toObject(); const QString& name : members.keys())
        object.insert(text(name), json(members.value(name)));
    return value.isObject() ? object : value;
}

QString Concealer::concealAddresses(const QString& text, bool sealsAttributes) const
{
    static const QRegularExpression address(
        uR"((?|((?:href|src)\s*=\s*["']?)(/[^\s"'<>]+)|(=\s*["']?)?(https?://[^\s"'<>]+)))"_s,
        QRegularExpression::CaseInsensitiveOption);
    const auto withoutSecrets = [this](QString piece) {
        for (const Spelling& spelling : m_spellings)
            piece = spelling.removedFrom(piece);
        return piece;
    };
    QString concealed;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& match : address.globalMatch(text)) {
        QString found = match.captured(2);
        if (!findsSecretIn(found))
            continue;
        found = seal(found.replace("&amp;"_L1, "&"_L1));
        concealed += withoutSecrets(text.sliced(copied, match.capturedStart(2) - copied));
        concealed += sealsAttributes && match.hasCaptured(1) ? found : withoutSeals(found);
        copied = match.capturedEnd(2);
    }
    return concealed + withoutSecrets(text.sliced(copied));
}

void conceal(QString& text, const Concealer& concealer)
{
    text = concealer.text(text);
}

void conceal(QJsonObject& object, const Concealer& concealer)
{
    object = concealer.json(object).toObject();
}

void conceal(Error& error, const Concealer& concealer)
{
    error.message = concealer.text(error.message);
    error.link = concealer.address(error.link);
}

} // namespace latchkey::secrets
