#pragma once

#include "core/base/Secret.h"
#include "core/http/Client.h"
#include "core/library/Library.h"

namespace latchkey::refresh {

struct Listing {
    QString title;
    QString author;
    QString genre;
    QString image;
    /// A chart names a show only by its id.
    QString feedUrl;
    QString id;
};

/// Apple's podcast directory, at the address that the settings give.
class Directory {
public:
    Directory(library::Library& library, http::Client& client) : m_library(library), m_client(client) {}

    QUrl address() const { return QUrl(m_library.setting(library::settings::directory)); }

    /// Two small letters: the chosen country, or else the desktop's.
    QString country() const;
    /// The most popular shows there. Zero stands for every genre.
    Task<Result<QList<Listing>>> chart(int genre);
    /// Shows that Apple keeps to itself have no feed, and are left out.
    Task<Result<QList<Listing>>> search(QString words);
    /// The id in a link to Apple Podcasts. Empty for any other address.
    static QString showIdIn(const Secret& address);
    Task<Result<Listing>> lookUp(QString showId);

private:
    /// What `addressFor` gives for the user's country, or for the US if the directory does not serve that.
    Task<Result<QJsonObject>> fetch(std::function<QUrl(const QString& country)> addressFor, QString member);
    QUrl endpoint(const QString& path) const;
    Task<Result<QList<Listing>>> ask(QString path, http::Form query);

    library::Library& m_library;
    http::Client& m_client;
};

} // namespace latchkey::refresh
