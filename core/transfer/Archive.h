#pragma once

#include "core/library/Tables.h"

namespace latchkey::transfer {

// The text inside a `.latchkey` file: one JSON object a line. docs/file-formats.md describes it.

constexpr int archiveVersion = 1;

/// What the keychain holds, by the names under which the library refers to it.
struct ArchiveSecrets {
    QJsonObject logins;
    /// By publisher.
    QJsonObject deviceKeys;
    QJsonObject wallet;
};

bool isArchive(const QByteArray& text);
void writeArchive(const library::Tables& tables, const ArchiveSecrets& secrets,
                  const std::function<void(const QByteArray&)>& writeLine);

struct ArchivedItem {
    library::IncomingItem incoming;
    library::ItemState state;
    bool isPrivateOnly = false;
    /// Its place in the queue, from 1. Zero if it is not in it.
    int queuePlace = 0;
    bool isInInbox = false;
};

/// A feed's record without its login.
library::FeedRecord readArchivedFeed(const QJsonObject& line);
ArchivedItem readArchivedItem(const QJsonObject& line);

/// Whether a setting means the same on another machine.
bool isPortableSetting(const QString& name);

} // namespace latchkey::transfer
