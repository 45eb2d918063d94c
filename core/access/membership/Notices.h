#pragma once

#include "core/access/membership/Terms.h"
#include "core/http/Message.h"
#include "core/secrets/Concealer.h"

namespace latchkey::access {

// What the sharing policy has a reader tell the listener.

/// The refusal of a hard limit, with both counts and the review link, if the response is one.
std::optional<Error> deviceLimitIn(const http::Response& response, const library::FeedRecord& feed,
                                   const secrets::Concealer& concealer);

/// The remark that a publisher attached to a success, if any.
QString advisoryIn(const http::Response& response);

/// Nothing for an empty remark, or for one that the listener has dismissed.
std::optional<library::Notice> advisoryNotice(const library::FeedRecord& feed, const secrets::Cleared<QString>& remark);

/// Sets the feed's notice and state if the error is a throttle or a device limit, and says whether it was.
bool takeRefusal(library::FeedRecord& feed, const Error& error, const QDateTime& now);

/// The publisher's page for reviewing devices. Empty unless it is HTTPS or loopback.
QString reviewPageOf(const library::FeedRecord& feed, const QString& named = {});

} // namespace latchkey::access
