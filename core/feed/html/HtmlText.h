#pragma once

#include <QString>

namespace latchkey::feed {

/// The text of some HTML, with a blank line between its blocks.
QString htmlToText(const QByteArray& html);

/// The start of the text, on one line. It only skims the tags, as it runs for every item of every refresh.
QString excerptOf(const QByteArray& html);
/// The whole text in the same quick way.
QString skimText(QByteArrayView html, qsizetype byteLimit);
/// The same with its white space as it comes, which is quicker.
QString skimUntidily(QByteArrayView html, qsizetype byteLimit);

} // namespace latchkey::feed
