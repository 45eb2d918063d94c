#include "core/feed/xml/Element.h"

#include "core/base/Tr.h"
#include "core/feed/Address.h"
#include "core/feed/Text.h"

#include <QRegularExpression>

#include <cstring>

namespace latchkey::feed {

namespace {

struct KnownNamespace {
    Namespace space;
    QByteArrayView usualPrefix;
    /// A part of the URI in lower case, which leaves room for another scheme or a missing slash.
    QByteArrayView mark;
};

constexpr KnownNamespace knownNamespaces[] = {
    {Namespace::Itunes, "itunes", "itunes.com/dtds/podcast"},
    {Namespace::Content, "content", "purl.org/rss/1.0/modules/content"},
    {Namespace::Atom, "atom", "w3.org/2005/atom"},
    {Namespace::Atom, "a10", "purl.org/atom/ns"},
    {Namespace::DublinCore, "dc", "purl.org/dc/elements"},
    {Namespace::DublinCore, "dcterms", "purl.org/dc/terms"},
    {Namespace::MediaRss, "media", "search.yahoo.com/mrss"},
    {Namespace::OpenMembership, "om", "purl.org/rss/modules/membership"},
    {Namespace::Podcast, "podcast", "podcastindex"},
    {Namespace::Podlove, "psc", "podlove.org/simple-chapters"},
    {Namespace::PodPass, "pass", "podpass"},
};

Namespace namespaceOfPrefix(QByteArrayView prefix)
{
    for (const KnownNamespace& known : knownNamespaces) {
        if (prefix.compare(known.usualPrefix, Qt::CaseInsensitive) == 0)
            return known.space;
    }
    return prefix.isEmpty() ? Namespace::Plain : Namespace::Other;
}

Namespace namespaceOfUri(QByteArrayView prefix, const QByteArray& uri)
{
    // PodPass has no URI of its own, so its prefix counts whatever it is bound to.
    if (namespaceOfPrefix(prefix) == Namespace::PodPass)
        return Namespace::PodPass;
    for (const KnownNamespace& known : knownNamespaces) {
        if (uri.contains(known.mark))
            return known.space;
    }
    return uri.endsWith("purl.org/rss/1.0/") || uri.endsWith("backend.userland.com/rss2") ? Namespace::Plain
                                                                                          : namespaceOfPrefix(prefix);
}

struct MarkupWriter : pugi::xml_writer {
    void write(const void* data, size_t size) override
    {
        bytes.append(static_cast<const char*>(data), qsizetype(size));
    }
    QByteArray bytes;
};

struct TextCollector : pugi::xml_tree_walker {
    bool for_each(pugi::xml_node& node) override
    {
        // Appending would round the first piece, which is mostly the only one, up to a power of two.
        if (bytes.isEmpty())
            bytes = QByteArray(node.value());
        else
            bytes += node.value();
        return true;
    }
    QByteArray bytes;
};

/// Elements that were written as XML, in a spelling that an HTML parser reads the same way.
QByteArray serialiseAsHtml(pugi::xml_node parent)
{
    MarkupWriter writer;
    for (const pugi::xml_node node : parent.children()) {
        if (node.type() == pugi::node_cdata)
            writer.bytes += node.value();
        else
            node.print(writer, "", pugi::format_raw | pugi::format_no_empty_element_tags, pugi::encoding_utf8);
    }
    static const QRegularExpression prefix(uR"((</?)[\w.-]+:| xmlns(?::[\w.-]+)?="[^"]*"(?=[^<>]*>))"_s);
    static const QRegularExpression htmlEntity(uR"(&amp;(?!(?:amp|lt|gt|quot|apos);)(?=[a-zA-Z]\w+;))"_s);
    return QString::fromUtf8(mendText(writer.bytes))
        .replace(prefix, u"\\1"_s)
        .remove(u"</br>"_s)
        .replace(htmlEntity, u"&"_s)
        .toUtf8();
}

QByteArray collectText(pugi::xml_node node)
{
    TextCollector collector;
    node.traverse(collector);
    return mendText(std::move(collector.bytes));
}

} // namespace

/// What an element inherits. A new one is made only where an element declares something.
struct Element::Scope {
    QList<std::pair<QByteArrayView, Namespace>> bindings;
    QString base;
    bool hasOwnBase = false;
};

Element::Element(pugi::xml_node root, const QString& documentAddress)
    : Element(root, std::make_shared<const Scope>(Scope{.base = documentAddress}))
{}

Element::Element(pugi::xml_node node, std::shared_ptr<const Scope> scope) : m_node(node), m_scope(std::move(scope))
{
    constexpr qsizetype bindingLimit = 200;
    std::shared_ptr<Scope> own;
    for (const pugi::xml_attribute attribute : node.attributes()) {
        const QByteArrayView name(attribute.name());
        const bool setsBase = name == "xml:base";
        if (!setsBase && !name.startsWith("xmlns"))
            continue;
        own = own ? own : std::make_shared<Scope>(*m_scope);
        if (setsBase) {
            own->base = resolveAddress(own->base, QString::fromUtf8(attribute.value()));
            own->hasOwnBase = true;
        } else if (own->bindings.size() < bindingLimit) {
            const QByteArrayView prefix = name.sliced(std::min<qsizetype>(6, name.size()));
            own->bindings.prepend({prefix, namespaceOfUri(prefix, QByteArray(attribute.value()).toLower())});
        }
    }
    if (own)
        m_scope = own;

    const char* colon = std::strchr(node.name(), ':');
    const QByteArrayView prefix(node.name(), colon ? colon : node.name());
    m_name = colon ? colon + 1 : node.name();
    const auto bound = std::find_if(m_scope->bindings.begin(), m_scope->bindings.end(),
                                    [prefix](const auto& binding) { return binding.first == prefix; });
    if (bound != m_scope->bindings.end())
        m_space = bound->second;
    else if (colon)
        m_space = namespaceOfPrefix(prefix);
}

QList<Element> Element::children() const
{
    QList<Element> elements;
    elements.reserve(m_node.first_child() ? 16 : 0);
    for (const pugi::xml_node node : m_node.children()) {
        if (node.type() == pugi::node_element)
            elements.append(Element(node, m_scope));
    }
    return elements;
}

std::optional<Element> Element::child(QByteArrayView name) const
{
    for (const Element& element : children()) {
        if (element.is(name))
            return element;
    }
    return std::nullopt;
}

pugi::xml_attribute Element::findAttribute(const char* name) const
{
    return m_node.find_attribute([name](pugi::xml_attribute attribute) {
        const char* colon = std::strchr(attribute.name(), ':');
        return qstricmp(colon ? colon + 1 : attribute.name(), name) == 0;
    });
}

QString Element::attribute(const char* name) const
{
    const QString value = QString::fromUtf8(mendText(findAttribute(name).value()));
    return decodeEntities(value, Entities::HtmlOnly).trimmed();
}

QList<std::pair<QString, QString>> Element::attributes() const
{
    constexpr qsizetype attributeLimit = 50;
    QList<std::pair<QString, QString>> found;
    for (const pugi::xml_attribute each : m_node.attributes()) {
        const QByteArray name = QByteArray(each.name()).toLower();
        const QByteArray local = name.mid(name.indexOf(':') + 1);
        if (!name.startsWith("xml") && found.size() < attributeLimit)
            found.emplaceBack(QString::fromUtf8(local), attribute(local.constData()));
    }
    return found;
}

QString Element::resolve(const QString& reference) const
{
    return resolveAddress(m_scope->base, reference);
}

QString Element::text() const
{
    return QString::fromUtf8(collectText(m_node)).trimmed();
}

QString Element::line() const
{
    return decodeEntities(text()).simplified();
}

void Element::discard() const
{
    // The parser frees a page only when every node on it has gone, the white space between items too.
    pugi::xml_node parent = m_node.parent();
    if (m_node.previous_sibling().type() == pugi::node_pcdata)
        parent.remove_child(m_node.previous_sibling());
    parent.remove_child(m_node);
}

Markup Element::markup() const
{
    const bool hasElements = m_node.find_child([](pugi::xml_node node) { return node.type() == pugi::node_element; });
    return {(hasElements ? serialiseAsHtml(m_node) : collectText(m_node)).trimmed(),
            m_scope->hasOwnBase ? m_scope->base : QString()};
}

} // namespace latchkey::feed
