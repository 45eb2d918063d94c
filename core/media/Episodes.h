#pragma once

#include "core/media/MediaReader.h"
#include "core/refresh/Refresher.h"

namespace latchkey::media {

/// Opens episodes' enclosures with whatever login their feeds have.
class Episodes {
public:
    Episodes(library::Library& library, access::Credentials& credentials, http::Client& client,
             refresh::Refresher& refresher)
        : m_library(library), m_credentials(credentials), m_client(client), m_refresher(refresher)
    {}

    /// A stored address that is refused may only have lapsed, so the feed is fetched for one more try.
    Task<Result<std::unique_ptr<MediaReader>>> open(library::ItemId item);

    /// The path of the download, if there is one and it is still on disk.
    QString localFile(const library::ItemRecord& item) const;

private:
    Task<Result<std::unique_ptr<MediaReader>>> openStored(library::ItemId item);

    library::Library& m_library;
    access::Credentials& m_credentials;
    http::Client& m_client;
    refresh::Refresher& m_refresher;
};

} // namespace latchkey::media
