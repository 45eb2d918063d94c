#include "core/feed/timed/Playlist.h"

#include "core/base/Tr.h"

#include <QRegularExpression>
#include <QtEndian>

namespace latchkey::feed {

namespace {

class PlaylistReader {
public:
    explicit PlaylistReader(QUrl base) : m_base(std::move(base)) {}

    void read(const QString& line)
    {
        if (line.startsWith(u'#'))
            readTag(line.section(u':', 0, 0), line.section(u':', 1));
        else if (!line.isEmpty())
            readAddress(resolve(line));
    }

    Playlist playlist;
    bool isProtected = false;

private:
    using Attributes = QHash<QString, QString>;

    QUrl resolve(const QString& reference) const { return m_base.resolved(QUrl(reference)); }

    static Attributes attributesIn(const QString& list)
    {
        static const QRegularExpression pair(uR"re((?:^|,)\s*([A-Z0-9-]+)=(?:"([^"]*)"|([^,]*)))re"_s);
        Attributes attributes;
        for (const QRegularExpressionMatch& match : pair.globalMatch(list))
            attributes.insert(match.captured(1), match.captured(2) + match.captured(3));
        return attributes;
    }

    /// Without an offset, a range follows the one before it.
    static void takeRange(Piece& piece, const QString& range)
    {
        piece.length = range.section(u'@', 0, 0).toUInt();
        if (range.contains(u'@'))
            piece.offset = std::clamp<qint64>(range.section(u'@', 1).toLongLong(), 0, qint64(1) << 50);
    }

    static double secondsOf(const QString& value)
    {
        const double seconds = value.section(u',', 0, 0).toDouble();
        return seconds > 0 && seconds < 1e6 ? seconds : 0;
    }

    static Variant variantOf(const Attributes& attributes)
    {
        static const QRegularExpression videoCodec(u"(^|,) *(avc|hvc|hev|dvh|dva|av01|vp0|mp4v)"_s);
        static const QRegularExpression rareCodec(u"av01|vp0|flac|alac"_s, QRegularExpression::CaseInsensitiveOption);
        const int height = attributes["RESOLUTION"].section(u'x', 1).toInt();
        return {.bandwidth = attributes["BANDWIDTH"].toLongLong(),
                .height = height,
                .hasVideo = height > 0 || attributes["CODECS"].contains(videoCodec),
                .isRare = attributes["CODECS"].contains(rareCodec),
                .soundGroup = attributes["AUDIO"]};
    }

    void readTag(const QString& tag, const QString& value)
    {
        const Attributes attributes = attributesIn(value);
        if (tag == u"#EXTINF") {
            m_next.duration = secondsOf(value);
        } else if (tag == u"#EXT-X-BYTERANGE") {
            takeRange(m_next.media, value);
        } else if (tag == u"#EXT-X-MEDIA-SEQUENCE") {
            m_next.number = value.toULongLong();
        } else if (tag == u"#EXT-X-DISCONTINUITY-SEQUENCE") {
            m_next.period = value.toULongLong();
        } else if (tag == u"#EXT-X-DISCONTINUITY") {
            ++m_next.period;
        } else if (tag == u"#EXT-X-TARGETDURATION") {
            playlist.targetDuration = secondsOf(value);
        } else if (tag == u"#EXT-X-GAP") {
            m_next.isGap = true;
        } else if (tag == u"#EXT-X-ENDLIST") {
            playlist.hasEnd = true;
        } else if (tag == u"#EXT-X-PLAYLIST-TYPE") {
            playlist.isOnDemand = value.trimmed() == u"VOD";
        } else if (tag == u"#EXT-X-STREAM-INF") {
            m_variant = variantOf(attributes);
        } else if (tag == u"#EXT-X-MEDIA" && attributes["TYPE"] == u"AUDIO") {
            playlist.soundTracks.append({attributes.contains("URI") ? resolve(attributes["URI"]) : QUrl(),
                                         attributes["GROUP-ID"], attributes["DEFAULT"] == u"YES"});
        } else if (tag == u"#EXT-X-MAP") {
            m_next.header = {.url = resolve(attributes["URI"]), .keyUrl = m_next.media.keyUrl, .iv = m_next.media.iv};
            takeRange(m_next.header, attributes["BYTERANGE"]);
        } else if (tag == u"#EXT-X-KEY") {
            const bool isAes = attributes["METHOD"] == u"AES-128";
            isProtected = isProtected || (!isAes && attributes["METHOD"] != u"NONE");
            m_next.media.keyUrl = isAes ? resolve(attributes["URI"]) : QUrl();
            m_next.media.iv = QByteArray::fromHex(attributes["IV"].mid(2).toLatin1());
        }
    }

    void readAddress(const QUrl& url)
    {
        if (m_variant) {
            playlist.variants.emplaceBack(*std::exchange(m_variant, std::nullopt)).url = url;
            return;
        }
        Segment& segment = playlist.segments.emplaceBack(m_next);
        segment.media.url = url;
        segment.start = playlist.duration;
        if (segment.media.iv.isEmpty()) {
            segment.media.iv = QByteArray(16, '\0');
            qToBigEndian(segment.number, segment.media.iv.data() + 8);
        }
        ++m_next.number;
        m_next.isGap = false;
        playlist.duration += std::exchange(m_next.duration, 0);
        m_next.media.offset += std::exchange(m_next.media.length, 0);
    }

    QUrl m_base;
    Segment m_next;
    std::optional<Variant> m_variant;
};

} // namespace

bool Playlist::isUniform() const
{
    return std::ranges::all_of(segments, [this](const Segment& each) {
        return !each.isGap && each.period == segments.first().period &&
               each.header.isSameBytes(segments.first().header);
    });
}

bool isPlaylist(const QByteArray& start)
{
    return start.left(16).contains("#EXTM3U");
}

Result<Playlist> parsePlaylist(const QByteArray& bytes, const QUrl& base)
{
    PlaylistReader reader(base);
    for (const QString& line : QString::fromUtf8(bytes).remove(QChar::ByteOrderMark).split(u'\n'))
        reader.read(line.trimmed());
    if (reader.isProtected)
        return Error{Cause::Playback, Tr::tr("This stream is copy-protected, and cannot be played.")};
    if (!isPlaylist(bytes) || !bytes.contains("#EXT-X-") ||
        (reader.playlist.variants.isEmpty() && reader.playlist.segments.isEmpty()))
        return Error{Cause::Playback, Tr::tr("The stream's playlist is damaged or empty.")};
    return reader.playlist;
}

} // namespace latchkey::feed
