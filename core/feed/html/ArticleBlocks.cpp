#include "core/feed/html/ArticleBlocks.h"

#include "core/base/Tr.h"
#include "core/feed/Duration.h"
#include "core/feed/Text.h"
#include "core/feed/html/HtmlDocument.h"
#include "core/feed/html/HtmlText.h"

#include <QRegularExpression>

namespace latchkey::feed {

namespace {

class ArticleSplitter {
public:
    ArticleSplitter(const GumboNode& root, double episodeSeconds) : m_episodeSeconds(episodeSeconds)
    {
        walk(root);
        endBlock();
    }

    QList<ArticleBlock> blocks;

private:
    using Kind = ArticleBlock::Kind;

    struct OpenElement {
        QString start;
        QString end;
    };

    void walk(const GumboNode& node)
    {
        const GumboTag tag = tagOf(node);
        if (!isElement(node)) {
            const QString text = ownText(node);
            if (!m_html.isEmpty() || !text.trimmed().isEmpty())
                append(withTimeLinks(text.toHtmlEscaped()));
        } else if (tag == GUMBO_TAG_IMG) {
            addPicture(node);
        } else if (m_kind == Kind::Text && !isInStructure() && (tag == GUMBO_TAG_PRE || tag == GUMBO_TAG_BLOCKQUOTE)) {
            endBlock();
            m_kind = tag == GUMBO_TAG_PRE ? Kind::Code : Kind::Quote;
            walkElement(node, tag == GUMBO_TAG_PRE);
            endBlock();
            m_kind = Kind::Text;
        } else {
            walkElement(node, tag != GUMBO_TAG_HTML && tag != GUMBO_TAG_HEAD && tag != GUMBO_TAG_BODY);
        }
    }

    void walkElement(const GumboNode& element, bool keepsTags)
    {
        const GumboTag tag = tagOf(element);
        const GumboStringPiece& start = element.v.element.original_tag;
        const QString name = QString::fromLatin1(gumbo_normalized_tagname(tag));
        if (tag == GUMBO_TAG_BR || tag == GUMBO_TAG_HR) {
            if (!m_html.isEmpty())
                append(u'<' + name + u'>');
            return;
        }
        if (keepsTags)
            m_open.append(
                {start.length > 0 ? QString::fromUtf8(start.data, qsizetype(start.length)) : u'<' + name + u'>',
                 u"</"_s + name + u'>'});
        const bool isStructure = tag == GUMBO_TAG_TABLE || tag == GUMBO_TAG_LI;
        m_structures += isStructure ? 1 : 0;
        if (tag == GUMBO_TAG_TD && !m_html.isEmpty())
            append({}); // An empty cell still takes its place.
        for (const GumboNode* child : childrenOf(element))
            walk(*child);
        m_structures -= isStructure ? 1 : 0;
        if (keepsTags) {
            if (m_written == m_open.size())
                m_html += m_open[--m_written].end;
            m_open.removeLast();
        }
        if (!isInStructure() && !m_waitingPictures.isEmpty())
            endBlock();
    }

    QString withTimeLinks(const QString& escaped) const
    {
        static const QRegularExpression time(uR"((?<![\w:./])(?:\d{1,2}:)?\d{1,3}:[0-5]\d(?![\w:]| ?[ap]\.?m\b))"_s,
                                             QRegularExpression::CaseInsensitiveOption);
        const auto isLink = [](const OpenElement& element) { return element.end == u"</a>"; };
        if (m_episodeSeconds <= 0 || std::any_of(m_open.begin(), m_open.end(), isLink))
            return escaped;
        QString linked;
        qsizetype copied = 0;
        for (const QRegularExpressionMatch& match : time.globalMatch(escaped)) {
            if (const auto seconds = parseDuration(match.captured()); seconds && *seconds < m_episodeSeconds) {
                linked += escaped.sliced(copied, match.capturedStart() - copied) +
                          u"<a href=\"%1%2\">%3</a>"_s.arg(timeLink, QString::number(*seconds), match.captured());
                copied = match.capturedEnd();
            }
        }
        return linked + escaped.sliced(copied);
    }

    bool isInStructure() const { return m_structures > 0; }

    /// Start tags are written only once there is something inside them, so a cut leaves no empty paragraphs.
    void append(const QString& html)
    {
        for (; m_written < m_open.size(); ++m_written)
            m_html += m_open[m_written].start;
        m_html += html;
    }

    /// A picture in a table or a list item follows it, rather than break it in two.
    void addPicture(const GumboNode& picture)
    {
        m_waitingPictures.append({Kind::Image,
                                  {},
                                  attributeOf(picture, "src"),
                                  attributeOf(picture, "alt"),
                                  attributeOf(picture, "width").toInt()});
        if (!isInStructure())
            endBlock();
    }

    void endBlock()
    {
        while (m_written > 0)
            m_html += m_open[--m_written].end;
        if (!m_html.isEmpty())
            blocks.append({m_kind, std::exchange(m_html, {})});
        blocks += std::exchange(m_waitingPictures, {});
    }

    double m_episodeSeconds;
    Kind m_kind = Kind::Text;
    QString m_html;
    QList<OpenElement> m_open;
    qsizetype m_written = 0;
    int m_structures = 0;
    QList<ArticleBlock> m_waitingPictures;
};

} // namespace

QList<std::pair<QString, QString>> linksIn(const QList<ArticleBlock>& blocks)
{
    // The sanitiser writes every link in this one way.
    static const QRegularExpression link(uR"re(<a href="([^"]*)">(.*?)</a>)re"_s,
                                         QRegularExpression::DotMatchesEverythingOption);
    QList<std::pair<QString, QString>> links;
    for (const ArticleBlock& block : blocks) {
        for (const QRegularExpressionMatch& match : link.globalMatch(block.html))
            links.emplaceBack(excerptOf(match.captured(2).toUtf8()), decodeEntities(match.captured(1)));
    }
    return links;
}

QList<ArticleBlock> splitArticle(const QString& sanitisedHtml, double episodeSeconds)
{
    return ArticleSplitter(HtmlDocument(sanitisedHtml.toUtf8()).root(), episodeSeconds).blocks;
}

} // namespace latchkey::feed
