#pragma once

#include "core/base/Result.h"
#include "core/fediverse/Post.h"

namespace latchkey::fediverse {

/// An ActivityPub object. It is refused unless its id is on the origin that it came from.
Result<Post> readObject(const QJsonObject& object, const QUrl& cameFrom);

/// A link in ActivityStreams: a string, an object with an address, or a list of either.
QString addressIn(const QJsonValue& link);

} // namespace latchkey::fediverse
