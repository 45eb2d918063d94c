#pragma once

#include <QByteArray>
#include <QChar>

namespace latchkey::feed {

/// A text document as UTF-8 without a byte-order mark. The bytes count for more than the labels that the document
/// and its `Content-Type` give them.
QByteArray toUtf8(const QByteArray& bytes, const QByteArray& contentType = {});

QChar fromWindows1252(uchar byte);

} // namespace latchkey::feed
