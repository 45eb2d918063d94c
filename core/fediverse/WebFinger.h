#pragma once

#include "core/http/Client.h"
#include "core/library/Records.h"

#include <QJsonObject>

namespace latchkey::fediverse {

/// Whether the text is `name@host`, with or without a leading `@`.
bool isHandle(const QString& text);

/// The address of the actor behind a handle (RFC 7033).
Task<Result<QUrl>> findActor(http::Client& client, QString handle, QList<library::FeedRecord> publishers = {});

/// Asks for ActivityPub's own media type.
http::Request activityRequest(http::Request request);

} // namespace latchkey::fediverse
