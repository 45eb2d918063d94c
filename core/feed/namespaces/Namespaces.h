#pragma once

#include "core/feed/xml/Element.h"

namespace latchkey::feed {

// Hands an element from outside the format's own namespace to its reader, if it has one.
void readExtension(const Element& element, FeedDraft& draft);
void readExtension(const Element& element, ItemDraft& draft);

void readDublinCore(const Element& element, FeedDraft& draft);
void readDublinCore(const Element& element, ItemDraft& draft);
void readItunes(const Element& element, FeedDraft& draft);
void readItunes(const Element& element, ItemDraft& draft);
void readMediaRss(const Element& element, FeedDraft& draft);
void readMediaRss(const Element& element, ItemDraft& draft);
void readOpenMembership(const Element& element, FeedDraft& draft);
void readOpenMembership(const Element& element, ItemDraft& draft);
void readPodcast(const Element& element, FeedDraft& draft);
void readPodcast(const Element& element, ItemDraft& draft);
void readPodlove(const Element& element, ItemDraft& draft);
void readPodPass(const Element& element, FeedDraft& draft);

} // namespace latchkey::feed
