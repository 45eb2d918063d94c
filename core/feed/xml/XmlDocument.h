#pragma once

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

    XmlDocument(const QByteArray& utf8, const Shape& shape);

    /// Nothing if the text has none of the roots.
    std::optional<Element> root(const QString& documentAddress) const;
    Damage damage() const { return m_damage; }
    /// How many records were saved from a document that did not parse.
    qsizetype wholeRecords() const { return m_wholeRecords; }

private:
    bool parse(QByteArrayView text);
    void salvage(const QByteArray& text, const Shape& shape);

    pugi::xml_document m_document;
    Damage m_damage = Damage::None;
    qsizetype m_wholeRecords = 0;
};

} // namespace latchkey::feed
