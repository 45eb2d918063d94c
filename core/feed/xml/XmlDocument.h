#pragma once

#include "core/base/Result.h"
#include "core/feed/xml/Element.h"

namespace latchkey::feed {

/// XML as publishers write it. No entity is ever expanded, and nothing external is read.
class XmlDocument {
public:
    /// Local names, in lower case.
    struct Shape {
        QList<QByteArrayView> roots;
        /// The elements that are worth having one by one when the whole does not parse.
        QList<QByteArrayView> records;
    };

    enum class Damage { None, Repaired, PartsLost, CutOff };

    static constexpr int depthLimit = 10'000;

    XmlDocument(const QByteArray& utf8, const Shape& shape);

    /// Set if the document is past a limit, and must not be read.
    const std::optional<Error>& refusal() const { return m_refusal; }

    /// Nothing if the text has none of the roots.
    std::optional<Element> root(const QString& documentAddress) const;
    /// All that are at the top, of which there are several in files that were joined.
    QList<Element> roots() const;
    Damage damage() const { return m_damage; }
    /// How many records were saved from a document that did not parse.
    qsizetype wholeRecords() const { return m_wholeRecords; }

private:
    void read(const QByteArray& text, const Shape& shape);
    bool parse(QByteArrayView text);
    void salvage(const QByteArray& text, const Shape& shape);

    pugi::xml_document m_document;
    std::optional<Error> m_refusal;
    Damage m_damage = Damage::None;
    qsizetype m_wholeRecords = 0;
};

} // namespace latchkey::feed
