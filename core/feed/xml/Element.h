#pragma once

#include "core/feed/Draft.h"

#include <pugixml.hpp>

#include <memory>

namespace latchkey::feed {

enum class Namespace {
    Plain,
    Other,
    Atom,
    Content,
    DublinCore,
    Itunes,
    MediaRss,
    OpenMembership,
    Podcast,
    Podlove,
    PodPass
};

/// An XML element with its namespace resolved. Names are compared without regard to case, and a well-known prefix
/// that is undeclared stands for its usual namespace.
class Element {
public:
    Element(pugi::xml_node root, const QString& documentAddress);

    Namespace space() const { return m_space; }
    /// `name` is a local name in lower case.
    bool is(QByteArrayView name) const
    {
        return m_name.size() == name.size() && qstrnicmp(m_name.data(), name.data(), name.size()) == 0;
    }

    /// The local name, in lower case.
    QString name() const { return QString::fromUtf8(m_name).toLower(); }

    QList<Element> children() const;
    std::optional<Element> child(QByteArrayView name) const;

    bool hasAttribute(const char* name) const { return findAttribute(name) != nullptr; }
    QString attribute(const char* name) const;
    /// By their local names in lower case, without the declarations of namespaces.
    QList<std::pair<QString, QString>> attributes() const;
    /// An attribute as an absolute address.
    QString address(const char* attributeName) const { return resolve(attribute(attributeName)); }
    QString resolve(const QString& reference) const;

    /// The text inside, trimmed.
    QString text() const;
    /// The same on one line, with the character references decoded that publishers escape once too often.
    QString line() const;
    /// The content as HTML, whether it was escaped or written as elements.
    Markup markup() const;

    /// Takes it out of the document, so that a large feed is not held twice. Neither it nor anything from inside it
    /// may be used again.
    void discard() const;

private:
    struct Scope;

    Element(pugi::xml_node node, std::shared_ptr<const Scope> scope);
    pugi::xml_attribute findAttribute(const char* name) const;

    pugi::xml_node m_node;
    std::shared_ptr<const Scope> m_scope;
    QByteArrayView m_name;
    Namespace m_space = Namespace::Plain;
};

} // namespace latchkey::feed
