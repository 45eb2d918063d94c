#pragma once

#include "core/fediverse/Places.h"

namespace latchkey::fediverse {

/// The conversation under the post that an episode names with `podcast:socialInteract`.
class Comments {
public:
    Comments(library::Library& library, http::Client& client, HomeApi& api, Places& places)
        : m_library(library), m_client(client), m_api(api), m_places(places)
    {}

    /// From the home server, where they can be answered. Without one, from the post's own server.
    Task<Result<Listing>> of(library::ItemId item);

private:
    Task<Result<QJsonObject>> fetch(http::Request request);
    Task<Result<QList<Post>>> byPublicApi(QUrl post, QUrl source);
    Task<Result<QList<Post>>> byActivityPub(QUrl post, QUrl source);

    library::Library& m_library;
    http::Client& m_client;
    HomeApi& m_api;
    Places& m_places;
};

} // namespace latchkey::fediverse
