#pragma once

#include <QString>

namespace latchkey::feed {

/// Undoes what careless conversions leave in UTF-8: Windows-1252 punctuation as control codes, text that was encoded
/// twice, and surrogates that were encoded one by one. Other control codes go.
QByteArray mendText(QByteArray utf8);

enum class Entities { All, HtmlOnly };

/// Decodes the character references that end in a semicolon. `HtmlOnly` leaves those that XML knows, for text where
/// the XML parser has had them already.
QString decodeEntities(QString text, Entities which = Entities::All);

QByteArray textToHtml(const QString& text);

} // namespace latchkey::feed
