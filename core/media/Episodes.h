#pragma once

#include "core/media/stream/Source.h"
#include "core/refresh/Refresher.h"
#include "core/refresh/Unlocker.h"

namespace latchkey::media {

/// In which form an episode is wanted.
struct Form {
    /// Among `versionsOf`.
    qsizetype version = 0;
    /// The most lines that a stream's picture is to have. Zero is sound only.
    int tallest = 0;
    /// A stream that may lack its end is refused.
    bool mustBeWhole = false;
};

/// Opens episodes' enclosures with whatever login their feeds have.
class Episodes {
public:
    Episodes(library::Library& library, access::Credentials& credentials, http::Client& client,
             refresh::Refresher& refresher, refresh::Unlocker& unlocker, const Clock& clock)
        : m_library(library), m_credentials(credentials), m_client(client), m_refresher(refresher),
          m_unlocker(unlocker), m_clock(clock)
    {}

    /// A stored address that is refused may only have lapsed, so the feed is fetched for one more try.
    Task<Result<std::unique_ptr<Source>>> open(library::ItemId item, Form form);
    QList<feed::Rendition> versions(library::ItemId item) const;
    /// The form that the settings and its show's preferences ask for.
    Form usualForm(library::ItemId item) const;
    Form usualForm(const QList<feed::Rendition>& versions, const library::FeedPreferences& show) const;
    int tallestPicture() const;

    /// Lists it among the recent problems, and shows a throttle or a device limit on the item's feed.
    void noteFailure(library::ItemId item, const Error& error);

    /// Those that the player found in the episode itself.
    /// `beginning` is that of its file, which may have their links and pictures.
    Task<> storeChapters(library::ItemId item, QList<feed::Chapter> chapters, QByteArray beginning);

    /// The path of the download, if there is one and it is still on disk.
    QString localFile(const library::ItemRecord& item) const;
    /// That, or the file which another program has handed over.
    QString playableFile(const library::ItemRecord& item) const;
    const Clock& clock() const { return m_clock; }

private:
    Task<Result<std::unique_ptr<Source>>> openStored(library::ItemId item, Form form);

    library::Library& m_library;
    access::Credentials& m_credentials;
    http::Client& m_client;
    refresh::Refresher& m_refresher;
    refresh::Unlocker& m_unlocker;
    const Clock& m_clock;
};

} // namespace latchkey::media
