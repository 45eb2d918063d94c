#pragma once

#include "core/refresh/Refresher.h"
#include "core/sync/folder/FolderKeys.h"
#include "core/sync/folder/Listing.h"
#include "core/sync/folder/SharedFeeds.h"

namespace latchkey::sync {

/// Reads the files of the sync folder that have not been read yet. One that cannot be is reported and tried again.
class Inbox {
public:
    Inbox(library::Library& library, access::Credentials& credentials, const QDir& folder, FolderKeys& keys,
          bool takesLogins)
        : m_library(library), m_credentials(credentials), m_folder(folder), m_keys(keys), m_takesLogins(takesLogins)
    {}

    /// Also checks this installation's own files, and notes those that have come to harm.
    Task<Result<>> read(Listing listing);
    /// Fetches the feeds that were added or that lack an item, and gives those items their marks.
    Task<Result<Report>> finish(refresh::Refresher& refresher);

private:
    Task<Result<QByteArray>> open(library::FolderFile file);
    Task<Result<>> take(QByteArray text);
    Task<Result<>> readOnce(Listing listing);

    library::Library& m_library;
    access::Credentials& m_credentials;
    QDir m_folder;
    FolderKeys& m_keys;
    bool m_takesLogins;
    Report m_report;
    QSet<FeedId> m_toRefresh;
    /// Why, by the file's name.
    QMap<QString, QString> m_skipped;
};

} // namespace latchkey::sync
