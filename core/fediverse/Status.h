#pragma once

#include "core/fediverse/Post.h"

#include <QJsonArray>

namespace latchkey::fediverse {

/// A status of Mastodon's API; nothing if it is malformed. `keywordFilters` are those of the first version of the API,
/// for servers that do not filter by themselves.
std::optional<Post> readStatus(const QJsonValue& status, const QJsonArray& keywordFilters = {});

} // namespace latchkey::fediverse
