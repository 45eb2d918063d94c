#pragma once

#include "core/base/Result.h"
#include "core/library/Records.h"

namespace latchkey::library {

struct ForeignEpisode {
    feed::Item item;
    ItemState state;
    /// From one; zero if it is not queued.
    qint64 queuePlace = 0;
};

/// A subscription as another program had it.
struct ForeignShow {
    QString title;
    /// Whether the listener may have chosen the title.
    bool hasOwnTitle = true;
    Secret address;
    QString user;
    Secret password;
    QStringList folder;
    /// Newest first.
    QList<ForeignEpisode> episodes;
};

bool isDatabase(const QByteArray& file);
/// Reads a copy in memory of gPodder's database or of AntennaPod's export.
Result<QList<ForeignShow>> readForeignDatabase(QByteArray file);

} // namespace latchkey::library
