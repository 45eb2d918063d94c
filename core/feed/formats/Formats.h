#pragma once

#include "core/base/Result.h"
#include "core/base/Tr.h"
#include "core/feed/xml/Element.h"

namespace latchkey::feed {

/// RSS 0.9 to 2.0, with the RDF of 1.0.
Feed readRss(const Element& root);
Feed readAtom(const Element& root);
Result<Feed> readJsonFeed(const QByteArray& utf8, const QString& address);

// RSS feeds borrow Atom's elements, which then count for less than their own.
void readAtomElement(const Element& element, FeedDraft& draft, Rank rank);
void readAtomElement(const Element& element, ItemDraft& draft, Rank rank);

/// RSS and Atom differ only in what they call the address.
Enclosure readEnclosure(const Element& element, const char* addressAttribute);

inline QString cutOffWarning()
{
    return Tr::tr("The feed is cut off. The items before the cut were read.");
}

} // namespace latchkey::feed
