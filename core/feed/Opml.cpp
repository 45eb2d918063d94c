#include "core/feed/Opml.h"

#include "core/base/Tr.h"
#include "core/feed/Dates.h"
#include "core/feed/Encoding.h"
#include "core/feed/Text.h"
#include "core/feed/xml/XmlDocument.h"

#include <QRegularExpression>

#include <sstream>

namespace latchkey::feed {

namespace {

constexpr qsizetype folderDepthLimit = 20;

/// The first of a list such as `/News/World,/Daily`.
QStringList folderOfCategory(const QString& category)
{
    QStringList folder;
    for (const QString& level : decodeEntities(category).section(u',', 0, 0).split(u'/').mid(0, folderDepthLimit))
        folder.append(level.simplified());
    folder.removeAll(QString());
    return folder;
}

QList<OutlineEpisode> episodesOf(const Element& show, const QStringList& queue)
{
    QList<OutlineEpisode> episodes;
    for (const Element& episode : show.children()) {
        if (episode.attribute("type") == u"podcast-episode")
            episodes.append({decodeEntities(episode.attribute("title")).simplified(), episode.attribute("url"),
                             episode.attribute("enclosureurl"), parseDate(episode.attribute("pubdate")),
                             episode.attribute("played") == u"1", episode.hasAttribute("userrecommendeddate"),
                             episode.attribute("progress").toDouble(), parseDate(episode.attribute("userupdateddate")),
                             int(queue.indexOf(episode.attribute("overcastid")) + 1)});
    }
    return episodes;
}

class OutlineReader {
public:
    explicit OutlineReader(const XmlDocument& document)
    {
        putNext(document.roots(), {});
        while (!m_waiting.isEmpty()) {
            const auto [element, folder] = m_waiting.takeLast();
            read(element, folder);
        }
        // Overcast lists every show that one has ever tried. Its plain export says of none that it is subscribed.
        const bool hasOnlyCurrent = m_subscribed.isEmpty() && !m_hasHistory;
        for (const auto& [outline, element] : std::as_const(m_found)) {
            if (!hasOnlyCurrent && element.hasAttribute("overcastid") && !m_subscribed.contains(outline.feedUrl))
                continue;
            Outline& kept = opml.outlines.emplaceBack(outline);
            kept.episodes = episodesOf(element, m_queue);
            if ((m_isOvercasts || element.hasAttribute("overcastid")) && kept.folder.startsWith(u"feeds"_s))
                kept.folder.removeFirst();
        }
    }

    Opml opml;

private:
    void putNext(const QList<Element>& elements, const QStringList& folder)
    {
        for (auto element = elements.rbegin(); element != elements.rend(); ++element)
            m_waiting.emplaceBack(*element, folder);
    }

    void read(const Element& element, QStringList folder)
    {
        const QString address = element.attribute("xmlurl");
        const QString name =
            decodeEntities(element.attribute(element.attribute("text").isEmpty() ? "title" : "text")).simplified();
        const QString type = element.attribute("type");
        m_isOvercasts = m_isOvercasts || (element.is("title") && element.text().startsWith(u"Overcast"));
        m_hasHistory = m_hasHistory || type == u"podcast-playlist" || type == u"podcast-episode";
        if (type == u"podcast-playlist" && name.compare(u"Queue", Qt::CaseInsensitive) == 0)
            m_queue = QString(element.attribute("sortedepisodeids") + u',' + element.attribute("includeepisodeids"))
                          .split(u',', Qt::SkipEmptyParts);
        if (element.attribute("subscribed") == u"1")
            m_subscribed.insert(address);
        if (!address.isEmpty())
            mention({name, address, element.attribute("htmlurl"),
                     folder.isEmpty() ? folderOfCategory(element.attribute("category")) : folder},
                    element);
        else if (!name.isEmpty() && folder.size() < folderDepthLimit)
            folder.append(name);
        putNext(element.children(), folder);
    }

    /// A second mention gives what the first lacked.
    void mention(const Outline& outline, const Element& element)
    {
        if (!m_places.contains(outline.feedUrl)) {
            m_places.insert(outline.feedUrl, m_found.size());
            m_found.emplaceBack(outline, element);
        }
        Outline& first = m_found[m_places.value(outline.feedUrl)].first;
        first.folder = first.folder.isEmpty() ? outline.folder : first.folder;
        first.title = first.title.isEmpty() ? outline.title : first.title;
    }

    QList<std::pair<Element, QStringList>> m_waiting;
    QList<std::pair<Outline, Element>> m_found;
    QHash<QString, qsizetype> m_places;
    QSet<QString> m_subscribed;
    QStringList m_queue;
    bool m_isOvercasts = false;
    bool m_hasHistory = false;
};

/// Writes each outline's tag anew from the attributes that can be made out in it, and closes what is left open.
QByteArray rebuildOutlines(const QByteArray& broken)
{
    constexpr auto caseless = QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression tag(uR"(</outline\s*>|<outline\b((?:(?!</?(?:outline|body)\b)[\s\S])*+))"_s,
                                        caseless);
    static const QRegularExpression attribute(
        uR"re(\b(text|title|type|category|subscribed|played|progress|pubdate|overcastid|user\w+date|\w*url|\w+episodeids)\s*=\s*(?|"(.*?)"|'(.*?)'|([^\s"'>]+?))(?=\s+[\w:-]+\s*=|\s*/?>))re"_s,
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
        return OutlineReader(document).opml;
    const XmlDocument rebuilt(rebuildOutlines(text), shape);
    if (rebuilt.refusal())
        return *rebuilt.refusal();
    Opml opml = OutlineReader(rebuilt).opml;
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
