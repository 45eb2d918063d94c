#pragma once

#include "core/feed/article/Formula.h"
#include "core/feed/article/Picture.h"

#include <QHash>
#include <QList>

#include <memory>

namespace latchkey::feed {

// What an article says, as a column of passages that can each be laid out alone.

/// What a link to a time in the episode starts with; the seconds follow. Any other that starts with `#` is to a place.
constexpr QLatin1StringView timeLink("#t=");

struct Span {
    enum Style {
        Bold = 1,
        Italic = 2,
        Underlined = 4,
        Struck = 8,
        Monospaced = 16,
        Raised = 32,
        Lowered = 64,
        Small = 128,
        Marked = 256
    };

    /// One `QChar::ObjectReplacementCharacter` for a picture or a formula.
    QString text;
    int styles = 0;
    QString link;
    QString hoverText;
    /// Ruby, to stand above the text.
    QString reading;
    /// An index into the article's pictures.
    qsizetype picture = -1;
    std::shared_ptr<const Formula> formula;
};

struct Paragraph {
    enum class Kind {
        Text,
        Heading,
        Subheading,
        MinorHeading,
        Term,
        Caption,
        Listing,
        Summary,
        Rule,
        Audio,
        /// A file that our player takes; or another site's player.
        VideoFile,
        Video,
        Frame
    };

    Kind kind = Kind::Text;
    QList<Span> spans;
    bool isRightToLeft = false;
    /// Empty for the side that the text starts at.
    Qt::Alignment alignment;

    bool isCard() const { return kind >= Kind::Audio; }
    bool isHeading() const { return kind >= Kind::Heading && kind <= Kind::MinorHeading; }
    /// As it is laid out: a character of this is a position in the paragraph.
    QString characters() const;
};

struct Cell {
    int row = 0;
    int column = 0;
    int rowSpan = 1;
    int columnSpan = 1;
    bool isHeading = false;
    QList<Paragraph> paragraphs;
};

/// A paragraph, or else a table. A long one of either is cut into several.
struct Passage {
    enum class Indent : char { Quotation, List, Fold };

    Paragraph paragraph;
    QList<Cell> cells;
    QList<Indent> indents;
    /// The bullet or the number.
    QString marker;
    bool continues = false;
    bool isInList = false;
    /// The summary that folds it away, by its index.
    qsizetype fold = -1;
    bool startsOpen = false;

    QList<Paragraph> paragraphs() const;
};

struct Place {
    qsizetype first = 0;
    qsizetype last = 0;
};

struct Link {
    QString words;
    QString target;
    qsizetype passage = 0;
    Paragraph::Kind kind = Paragraph::Kind::Text;
};

struct Article {
    QList<Passage> passages;
    QList<Picture> pictures;
    /// By the links that lead there.
    QHash<QString, Place> places;

    /// With words for formulas and pictures. What is spoken also says that a picture is one.
    QString textOf(const Span& span, bool isSpoken = false) const;
    QString textOf(const Passage& passage, bool isSpoken = false) const;
    QString spokenText() const;
    QList<Link> links() const;
    /// Whether a link with these words, in that passage, is the mark of a footnote.
    bool isFootnote(const Link& link) const;
};

/// Times below `episodeSeconds` become links.
Article readArticle(const QString& sanitisedHtml, double episodeSeconds = 0);

} // namespace latchkey::feed
