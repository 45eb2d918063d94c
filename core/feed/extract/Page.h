#pragma once

#include "core/feed/html/HtmlDocument.h"

#include <QList>

#include <deque>

namespace latchkey::feed {

/// An element that is shown, with what is known of all the text in it. Lengths leave out white space.
struct Part {
    /// What its tag, class, id or role says that it is.
    enum class Role { Unknown, Content, ArticleBody, Doubtful, Clutter, Discussion };

    const GumboNode* node = nullptr;
    Part* parent = nullptr;
    QList<Part*> children;
    Role role = Role::Unknown;
    /// Its class and id as words in lower case, between spaces.
    QString names;
    int length = 0;
    int linkLength = 0;
    /// Of the links that stay on this site.
    int siteLinkLength = 0;
    int links = 0;
    /// Headings that lead to other pages of this site.
    int headlines = 0;
    int media = 0;
    /// Of the text that is in no block below it; empty unless it is a block.
    QString ownText;
    int ownLength = 0;
    int ownLinkLength = 0;
    /// The length of running text in it, and of what is not, both without the clutter below it.
    double prose = 0;
    double noise = 0;
    double ownProse = 0;
    /// How much its prose counts for around it. Teasers and galleries have prose, and are no article.
    double weight = 1;

    GumboTag tag() const { return tagOf(*node); }
    bool isUnwanted() const { return role >= Role::Clutter; }
    bool isHeading() const { return tag() >= GUMBO_TAG_H1 && tag() <= GUMBO_TAG_H6; }
    bool isWithin(const Part& other) const { return this == &other || (parent && parent->isWithin(other)); }
    double linkShare() const { return length == 0 ? 0 : double(linkLength) / length; }
};

/// Its letters and digits in lower case, for comparing texts that are punctuated differently.
QString lettersOf(const QString& text);

/// A web page's parts, measured.
class Page {
public:
    Page(const GumboNode& root, const QString& address);

    /// In document order, starting with the root.
    std::deque<Part> parts;
    /// What is not shown, or is not for reading.
    QList<const GumboNode*> unseen;
    const Part* headline = nullptr;
    QString description;

    bool isTitle(const Part& part) const;

private:
    enum class Link { None, OnSite, Elsewhere };

    void readHead(const GumboNode& root);
    Link linkOf(const GumboNode& element) const;
    void measure(const GumboNode& element, Part* parent, Part* block, Link link);
    void findHeadline();
    void addUp();

    QString m_site;
    QStringList m_titles;
};

} // namespace latchkey::feed
