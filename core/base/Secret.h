#pragma once

#include <QString>

namespace latchkey {

/// A token, a password or a private address. It does not print or convert, so each use shows as `reveal()`.
class Secret {
public:
    Secret() = default;
    explicit Secret(QString text) : m_text(std::move(text)) {}

    const QString& reveal() const { return m_text; }
    bool isEmpty() const { return m_text.isEmpty(); }
    bool operator==(const Secret&) const = default;

private:
    QString m_text;
};

} // namespace latchkey
