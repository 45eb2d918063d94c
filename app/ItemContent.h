#pragma once

#include "core/feed/Feed.h"

namespace latchkey::app {

/// An item's content as safe HTML, with the attached pictures that the text does not have. Relative links go by its
/// `xml:base`, else by its own page, else by its feed's. `fullText`, if there is one, stands in for the feed's text.
QString sanitisedContent(const feed::Item& item, const QString& feedAddress, const QByteArray& fullText = {});

/// The attachments other than pictures.
QList<feed::Attachment> attachedFiles(const feed::Item& item);

} // namespace latchkey::app
