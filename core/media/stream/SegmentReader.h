#pragma once

#include "core/media/stream/Remuxer.h"
#include "core/media/stream/SegmentRun.h"
#include "core/media/stream/Source.h"

#include <QThreadPool>

namespace latchkey::media {

/// Reads an HLS stream as one file. Each request has the playlist's authoriser. Segments that would not play one after
/// another, or whose sound comes apart from them, are joined into a transport stream.
class SegmentReader : public Source {
public:
    /// A broadcast is joined at its present, even where its beginning can still be had.
    SegmentReader(http::Client& client, bool isBroadcast) : m_client(client), m_isLive(isBroadcast) {}

    /// `tallest` is as for `feed::chooseVariant`.
    Task<Result<>> open(http::Request request, int tallest);
    /// Whether its playlists say that nothing is missing.
    bool isWhole() const { return m_main->playlist().hasEnd && (!m_sound || m_sound->playlist().hasEnd); }

    Task<Result<QByteArray>> read() override;
    QByteArray mediaType() const override { return m_mediaType; }
    double progress() const override { return m_main->progress(); }
    bool isLive() const override { return m_isLive; }
    std::optional<double> duration() const override { return m_isLive ? 0 : m_main->playlist().duration; }
    bool offersVideo() const override { return m_offersVideo; }
    double startNear(double seconds) override;

private:
    Task<Result<>> openRun(std::optional<SegmentRun>& run, http::Request request, QUrl url);
    /// Nothing at the end.
    Task<Result<std::optional<SegmentRun::Fetched>>> nextOf(SegmentRun& run);
    Task<Result<QByteArray>> join(SegmentRun::Fetched fetched);
    QByteArray asItIs(const SegmentRun::Fetched& fetched);

    http::Client& m_client;
    bool m_isLive;
    bool m_offersVideo = false;
    std::optional<SegmentRun> m_main;
    std::optional<SegmentRun> m_sound;
    /// Empty until the first read.
    QByteArray m_mediaType;
    std::shared_ptr<Remuxer> m_remuxer;
};

} // namespace latchkey::media
