#pragma once

#include "core/base/Result.h"
#include "core/library/FeedName.h"
#include "core/library/Memory.h"
#include "core/library/tables/MarkTable.h"

#include <functional>

namespace latchkey::sync {

// The text inside a file of the sync folder: one JSON object a line. docs/file-formats.md describes it.

/// A feed as it travels. It has all its fields, so that it can be read without any other file.
struct SharedFeed {
    QList<library::FeedName> names;
    library::FeedFields fields;
    // For a machine that does not have the feed yet.
    QString title;
    /// The public address, or a redacted one.
    QString site;
    library::Method method = library::Method::None;
    /// See `describeLogin`.
    QJsonObject login;
    QList<library::SharedMarks> items;
};

QByteArray firstLine();
QByteArray linesOf(const SharedFeed& feed);

/// Fails with `Cause::Refused` for a newer version, and with `Cause::BadInput` for anything else.
Result<> checkFirstLine(const QByteArray& text);
/// Returns the history and the bookmarks, which belong to no feed.
QList<library::Memory> forEachFeed(const QByteArray& text, const std::function<void(SharedFeed&)>& visit);

} // namespace latchkey::sync
