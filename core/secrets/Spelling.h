#pragma once

#include <QString>

namespace latchkey::secrets {

/// Finds a secret in text, whichever of its punctuation is escaped as in an address, in HTML or in JSON.
class Spelling {
public:
    explicit Spelling(QString secret);

    const QString& secret() const { return m_secret; }
    bool isIn(QStringView text) const { return find(text, 0).first >= 0; }
    /// With an ellipsis for the secret, also where an ellipsis has cut it short.
    QString removedFrom(QString text) const;

private:
    /// Where it starts and ends. The start is negative if it is not there.
    std::pair<qsizetype, qsizetype> find(QStringView text, qsizetype from) const;

    QString m_secret;
    /// Its longest run of letters and digits, which no escaping changes.
    QString m_anchor;
};

} // namespace latchkey::secrets
