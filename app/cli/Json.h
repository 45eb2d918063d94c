#pragma once

#include "core/feed/timed/Transcript.h"
#include "core/library/Records.h"

#include <QJsonArray>

namespace latchkey::cli {

// Scripts rely on these shapes: add to them, and never rename or remove. What is unknown is null.

QJsonValue orNull(const QString& text);
QJsonValue timeJson(const QDateTime& time);

/// `thumbprint` is that of this device's key for the feed's publisher, if any.
QJsonObject feedJson(const library::FeedRecord& feed, const QString& thumbprint, const QDateTime& now);
/// What the publisher says of an item.
QJsonObject publishedJson(const feed::Item& item, const QDateTime& now);
/// `file` is the path of its download, if any.
QJsonObject itemJson(const library::ItemRecord& item, const QString& file, const QDateTime& now);
QJsonArray attachmentsJson(const feed::Item& item);
QJsonArray versionsJson(const feed::Item& item);
QJsonArray chaptersJson(const QList<feed::Chapter>& chapters);
QJsonArray transcriptJson(const QList<feed::Cue>& cues);

} // namespace latchkey::cli
