#pragma once

#include "core/access/Credentials.h"
#include "core/feed/timed/Transcript.h"
#include "core/http/Client.h"

#include <QThreadPool>

namespace latchkey::media {

/// Gets an episode's chapters and transcript, with whatever login its feed has, and keeps them in the library.
class Enrichment {
public:
    static constexpr qint64 sizeLimit = 32 * http::megabyte;

    Enrichment(library::Library& library, access::Credentials& credentials, http::Client& client)
        : m_library(library), m_credentials(credentials), m_client(client)
    {}

    /// Those of a chapter file, or else those in the feed, or else those in the media, as far as they are stored.
    QList<feed::Chapter> chapters(library::ItemId item);
    /// Looks into the download and fetches the chapter file, where there are such.
    Task<Result<>> fetchChapters(library::ItemId item);

    /// The languages of its transcripts, the one that is used first: the show's choice, the user's, or the feed's.
    QStringList transcriptLanguages(library::ItemId item);
    /// Empty if the episode has none. It is fetched once for each choice of language.
    Task<Result<QList<feed::Cue>>> transcript(library::ItemId item);

    /// For listening without a connection. What fails is tried again when it is looked at.
    Task<> fetchAll(library::ItemId item);

private:
    /// Fetches the file at a stored address, and keeps what `normalise` makes of it.
    using Normaliser = std::function<Result<QByteArray>(const QByteArray&)>;
    Task<Result<>> fetch(library::ItemRecord item, QString stored, library::Document kind, Normaliser normalise);

    Task<Result<>> store(library::ItemId item, secrets::Cleared<library::ItemDocument> document);
    QByteArray stored(library::ItemId item, library::Document kind);

    library::Library& m_library;
    access::Credentials& m_credentials;
    http::Client& m_client;
    QThreadPool m_workers;
};

} // namespace latchkey::media
