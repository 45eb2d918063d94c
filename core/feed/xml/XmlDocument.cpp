#include "core/feed/xml/XmlDocument.h"

#include "core/base/Tr.h"
#include "core/feed/xml/Repair.h"

namespace latchkey::feed {

namespace {

// White space between inline elements is part of an XHTML text.
constexpr unsigned parseOptions = pugi::parse_default | pugi::parse_ws_pcdata;

/// How many more bytes the parser may take on this thread. A node costs 64, and three bytes of input can make one.
thread_local qint64 parserBudget = std::numeric_limits<qint64>::max();

void setBudgetFor(QByteArrayView text)
{
    constexpr qint64 spareBytes = 256 << 20;
    parserBudget = spareBytes + 4 * text.size();
}

void* allocateWithinBudget(size_t size)
{
    parserBudget -= qint64(size);
    return parserBudget < 0 ? nullptr : std::malloc(size);
}

[[maybe_unused]] const bool isBudgeted = (pugi::set_memory_management_functions(allocateWithinBudget, std::free), true);

struct DepthGauge : pugi::xml_tree_walker {
    bool for_each(pugi::xml_node& /*node*/) override { return depth() <= XmlDocument::depthLimit; }
};

bool appendTo(pugi::xml_node parent, QByteArrayView text)
{
    return parent.append_buffer(text.data(), text.size(), parseOptions | pugi::parse_fragment, pugi::encoding_utf8);
}

} // namespace

XmlDocument::XmlDocument(const QByteArray& utf8, const Shape& shape)
{
    // The parser would take a zero for the end of the text.
    read(utf8.contains('\0') ? QByteArray(utf8).replace('\0', "") : utf8, shape);
    if (std::exchange(parserBudget, std::numeric_limits<qint64>::max()) < 0)
        m_refusal = {Cause::TooLarge, Tr::tr("The document has far too many elements for its size.")};
    else if (DepthGauge gauge; !m_document.traverse(gauge))
        m_refusal = {Cause::TooLarge,
                     Tr::tr("The document is nested deeper than the limit of %L1 levels.").arg(depthLimit)};
}

void XmlDocument::read(const QByteArray& text, const Shape& shape)
{
    const qsizetype start = findRoot(text, shape.roots);
    if (start < 0 || parse(QByteArrayView(text).sliced(start)) || parserBudget < 0)
        return;
    m_damage = Damage::Repaired;
    const QByteArray repaired = escapeLooseMarkup(text.sliced(start));
    if (!parse(repaired) && parserBudget >= 0)
        salvage(repaired, shape);
}

std::optional<Element> XmlDocument::root(const QString& documentAddress) const
{
    const pugi::xml_node node = m_document.document_element();
    return node ? std::optional(Element(node, documentAddress)) : std::nullopt;
}

QList<Element> XmlDocument::roots() const
{
    return Element(m_document, QString()).children();
}

bool XmlDocument::parse(QByteArrayView text)
{
    setBudgetFor(text);
    return m_document.load_buffer(text.data(), text.size(), parseOptions, pugi::encoding_utf8);
}

void XmlDocument::salvage(const QByteArray& text, const Shape& shape)
{
    // A parse that fails keeps what it had read up to the fault.
    const Records records = splitRecords(text, shape.records);
    parse(records.head);
    setBudgetFor(text);
    const pugi::xml_node root = m_document.document_element();
    const pugi::xml_node channel =
        root.find_child([](pugi::xml_node node) { return qstricmp(node.name(), "channel") == 0; });
    const pugi::xml_node parent = channel ? channel : root;
    for (const QByteArrayView record : records.whole) {
        if (!appendTo(parent, record))
            m_damage = Damage::PartsLost;
    }
    m_wholeRecords = records.whole.size();
    const QByteArray ending = (records.whole.isEmpty() ? text : records.tail.toByteArray()).toLower();
    if (ending.contains("</" + QByteArray(root.name()).toLower()) || ending.contains("</channel"))
        appendTo(parent, records.tail);
    else
        m_damage = Damage::CutOff;
}

} // namespace latchkey::feed
