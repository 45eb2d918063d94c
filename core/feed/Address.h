#pragma once

#include <QString>

namespace latchkey::feed {

/// `reference` made absolute. One that is absolute already keeps its spelling, since it may be signed.
QString resolveAddress(const QString& base, const QString& reference);

bool isWebAddress(QStringView address);

/// A `data:` address that holds a picture.
bool isInlinePicture(const QString& address);
QByteArray inlinePictureBytes(const QString& address);
/// By the file's ending.
bool isPictureAddress(const QString& address);
/// The same for a picture's sizes and for its copies on image proxies.
QString pictureKey(const QString& address);

} // namespace latchkey::feed
