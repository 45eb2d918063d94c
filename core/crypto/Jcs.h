#pragma once

#include <QJsonValue>

namespace latchkey::crypto {

/// The canonical form of RFC 8785.
QByteArray canonicalJson(const QJsonValue& value);

} // namespace latchkey::crypto
