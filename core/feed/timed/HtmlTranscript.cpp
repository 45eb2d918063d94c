#include "core/base/Tr.h"
#include "core/feed/Duration.h"
#include "core/feed/html/HtmlDocument.h"
#include "core/feed/timed/Transcript.h"

namespace latchkey::feed {

namespace {

struct Monologues {
    QList<Cue> cues;
    Cue next;
    bool isMarkedUp = false;

    /// The speaker and the time stand before a paragraph, or at its start.
    void read(const GumboNode& node, bool isInParagraph)
    {
        const GumboTag tag = tagOf(node);
        if (!isElement(node)) {
            next.text += isInParagraph ? ownText(node) : QString();
        } else if (tag == GUMBO_TAG_CITE && next.text.trimmed().isEmpty()) {
            next.speaker = allText(node).remove(u':').simplified();
            isMarkedUp = true;
        } else if (tag == GUMBO_TAG_TIME && next.text.trimmed().isEmpty()) {
            static const QRegularExpression clock(uR"((\d+:)?\d+:\d\d(\.\d+)?)"_s);
            const auto start = parseDuration(clock.match(allText(node)).captured());
            next.start = start.value_or(next.start);
            isMarkedUp = isMarkedUp || start;
        } else if (tag == GUMBO_TAG_BR) {
            next.text += u' ';
        } else if (!isUnreadable(tag) && tag != GUMBO_TAG_NAV && tag != GUMBO_TAG_FOOTER) {
            for (const GumboNode* child : childrenOf(node))
                read(*child, isInParagraph || tag == GUMBO_TAG_P);
            if (tag == GUMBO_TAG_P && !next.text.trimmed().isEmpty())
                cues.append({next.start, std::exchange(next.speaker, {}), std::exchange(next.text, {}).simplified()});
        }
    }
};

} // namespace

QList<Cue> htmlCues(const QByteArray& html)
{
    // An error page or a login form has a few short paragraphs.
    constexpr qsizetype shortestPlainText = 1000;
    const HtmlDocument document(html);
    Monologues found;
    found.read(document.root(), false);
    qsizetype length = 0;
    for (const Cue& cue : std::as_const(found.cues))
        length += cue.text.size();
    return found.isMarkedUp || length >= shortestPlainText ? found.cues : QList<Cue>();
}

} // namespace latchkey::feed
