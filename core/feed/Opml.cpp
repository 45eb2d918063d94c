#include "core/feed/Opml.h"

#include "core/base/Tr.h"
#include "core/feed/Encoding.h"
#include "core/feed/Text.h"
#include "core/feed/xml/XmlDocument.h"

#include <QRegularExpression>

#include <sstream>

namespace latchkey::feed {

namespace {

constexpr qsizetype folderDepthLimit = 20;

Opml readOutlines(const XmlDocument& document)
{
    Opml opml;
    QSet<QString> seen;
    QList<std::pair<Element, QStringList>> waiting;
    const auto putNext = [&](const QList<Element>& elements, const QStringList& folder) {
        for (auto element = elements.rbegin(); element != elements.rend(); ++element)
            waiting.emplaceBack(*element, folder);
    };
    putNext(document.roots(), {});
    while (!waiting.isEmpty()) {
        auto [element, folder] = waiting.takeLast();
        const QString address = element.attribute("xmlurl");
        const QString name =
            decodeEntities(element.attribute(element.attribute("text").isEmpty() ? "title" : "text")).simplified();
        if (!address.isEmpty() && !seen.contains(address))
            opml.outlines.append({name, address, element.attribute("htmlurl"), folder});
        seen.insert(address);
        if (address.isEmpty() && !name.isEmpty() && folder.size() < folderDepthLimit)
            folder.append(name);
        putNext(element.children(), folder);
    }
    return opml;
}

/// Writes each outline's tag anew from the attributes that can be made out in it, and closes what is left open.
QByteArray rebuildOutlines(const QByteArray& broken)
{
    constexpr auto caseless = QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression tag(uR"(</outline\s*>|<outline\b((?:(?!</?(?:outline|body)\b)[\s\S])*+))"_s,
                                        caseless);
    static const QRegularExpression attribute(
        uR"re(\b(text|title|xmlurl|htmlurl)\s*=\s*(?|"(.*?)"|'(.*?)'|([^\s"'>]+?))(?=\s+[\w:-]+\s*=|\s*/?>))re"_s,
        caseless);
    QString rebuilt = u"<opml>"_s;
    int depth = 0;
    for (const QRegularExpressionMatch& match : tag.globalMatch(QString::fromUtf8(broken))) {
        if (!match.hasCaptured(1)) {
            rebuilt += depth > 0 ? u"</outline>" : u"";
            depth = std::max(0, depth - 1);
            continue;
        }
        rebuilt += u"<outline"_s;
        for (const QRegularExpressionMatch& found : attribute.globalMatch(match.captured(1)))
            rebuilt += u" %1=\"%2\""_s.arg(found.captured(1),
                                           found.captured(2).replace(u'"', u"&quot;"_s).replace(u'<', u"&lt;"_s));
        const bool isClosed = match.captured(1).trimmed().endsWith(u"/>");
        rebuilt += isClosed ? u"/>" : u">";
        depth += isClosed ? 0 : 1;
    }
    return (rebuilt + u"</outline>"_s.repeated(depth) + u"</opml>"_s).toUtf8();
}

} // namespace

Result<Opml> parseOpml(const QByteArray& bytes)
{
    // A list that was copied from a web page has no-break spaces, between attributes too.
    const QByteArray text = toUtf8(bytes).replace("\xc2\xa0", " ");
    const XmlDocument::Shape shape{{"opml"}, {}};
    const XmlDocument document(text, shape);
    if (document.refusal())
        return *document.refusal();
    if (document.roots().isEmpty())
        return Error{Cause::NotAFeed, Tr::tr("This is not an OPML file.")};
    if (document.damage() == XmlDocument::Damage::None)
        return readOutlines(document);
    const XmlDocument rebuilt(rebuildOutlines(text), shape);
    if (rebuilt.refusal())
        return *rebuilt.refusal();
    Opml opml = readOutlines(rebuilt);
    opml.warnings.append(document.damage() == XmlDocument::Damage::CutOff
                             ? Tr::tr("The file is cut off. The feeds before the cut were read.")
                             : Tr::tr("The file is not well-formed XML, and was repaired."));
    return opml;
}

QByteArray writeOpml(const QList<Outline>& outlines)
{
    pugi::xml_document document;
    pugi::xml_node declaration = document.append_child(pugi::node_declaration);
    declaration.append_attribute("version") = "1.0";
    declaration.append_attribute("encoding") = "UTF-8";
    pugi::xml_node root = document.append_child("opml");
    root.append_attribute("version") = "2.0";
    root.append_child("head").append_child("title").text() = "Latchkey";
    QHash<QStringList, pugi::xml_node> folders{{{}, root.append_child("body")}};
    const auto addOutline = [](pugi::xml_node parent, const QString& title) {
        pugi::xml_node node = parent.append_child("outline");
        for (const char* name : {"text", "title"})
            node.append_attribute(name) = qUtf8Printable(title);
        return node;
    };
    for (const Outline& outline : outlines) {
        for (qsizetype depth = 1; depth <= outline.folder.size(); ++depth) {
            if (!folders.contains(outline.folder.first(depth)))
                folders.insert(outline.folder.first(depth),
                               addOutline(folders.value(outline.folder.first(depth - 1)), outline.folder[depth - 1]));
        }
        pugi::xml_node node = addOutline(folders.value(outline.folder), outline.title);
        node.append_attribute("type") = "rss";
        node.append_attribute("xmlUrl") = qUtf8Printable(outline.feedUrl);
        if (!outline.pageUrl.isEmpty())
            node.append_attribute("htmlUrl") = qUtf8Printable(outline.pageUrl);
    }
    std::ostringstream out;
    document.save(out, "  ");
    return QByteArray::fromStdString(out.str());
}

} // namespace latchkey::feed
