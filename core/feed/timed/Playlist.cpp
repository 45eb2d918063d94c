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
    static void takeRange(Segment& segment, const QString& range)
    {
        segment.length = range.section(u'@', 0, 0).toUInt();
        if (range.contains(u'@'))
            segment.offset = std::clamp<qint64>(range.section(u'@', 1).toLongLong(), 0, qint64(1) << 50);
    }

    void readTag(const QString& tag, const QString& value)
    {
        const Attributes attributes = attributesIn(value);
        if (tag == u"#EXTINF") {
            const double seconds = value.section(u',', 0, 0).toDouble();
            m_seconds = seconds > 0 && seconds < 1e6 ? seconds : 0;
        } else if (tag == u"#EXT-X-BYTERANGE") {
            takeRange(m_next, value);
        } else if (tag == u"#EXT-X-MEDIA-SEQUENCE") {
            m_sequence = value.toULongLong();
        } else if (tag == u"#EXT-X-STREAM-INF") {
            m_bandwidth = attributes["BANDWIDTH"].toLongLong();
        } else if (tag == u"#EXT-X-MEDIA" && attributes["TYPE"] == u"AUDIO" && attributes.contains("URI")) {
            offerVariant(resolve(attributes["URI"]), attributes["DEFAULT"] == u"YES" ? -2 : -1);
        } else if (tag == u"#EXT-X-MAP" && !playlist.header) {
            playlist.header = {.url = resolve(attributes["URI"]), .keyUrl = m_next.keyUrl, .iv = m_next.iv};
            takeRange(*playlist.header, attributes["BYTERANGE"]);
        } else if (tag == u"#EXT-X-KEY") {
            const bool isAes = attributes["METHOD"] == u"AES-128";
            isProtected = isProtected || (!isAes && attributes["METHOD"] != u"NONE");
            m_next.keyUrl = isAes ? resolve(attributes["URI"]) : QUrl();
            m_next.iv = QByteArray::fromHex(attributes["IV"].mid(2).toLatin1());
        }
    }

    void offerVariant(const QUrl& url, qint64 cost)
    {
        if (playlist.variant.isEmpty() || cost < m_lowestCost) {
            playlist.variant = url;
            m_lowestCost = cost;
        }
    }

    void readAddress(const QUrl& url)
    {
        if (const auto bandwidth = std::exchange(m_bandwidth, std::nullopt)) {
            offerVariant(url, *bandwidth);
            return;
        }
        Segment& segment = playlist.segments.emplaceBack(m_next);
        segment.url = url;
        segment.start = playlist.duration;
        if (segment.iv.isEmpty()) {
            segment.iv = QByteArray(16, '\0');
            qToBigEndian(m_sequence, segment.iv.data() + 8);
        }
        ++m_sequence;
        playlist.duration += std::exchange(m_seconds, 0);
        m_next.offset += std::exchange(m_next.length, 0);
    }

    QUrl m_base;
    Segment m_next;
    double m_seconds = 0;
    quint64 m_sequence = 0;
    std::optional<qint64> m_bandwidth;
    qint64 m_lowestCost = 0;
};

} // namespace

bool isPlaylist(const QByteArray& start)
{
    return start.left(16).contains("#EXTM3U") && start.contains("#EXT-X-");
}

Result<Playlist> parsePlaylist(const QByteArray& bytes, const QUrl& base)
{
    PlaylistReader reader(base);
    for (const QString& line : QString::fromUtf8(bytes).remove(QChar::ByteOrderMark).split(u'\n'))
        reader.read(line.trimmed());
    if (reader.isProtected)
        return Error{Cause::Playback, Tr::tr("This stream is copy-protected, and cannot be played.")};
    if (!isPlaylist(bytes) || (reader.playlist.variant.isEmpty() && reader.playlist.segments.isEmpty()))
        return Error{Cause::Playback, Tr::tr("The stream's playlist is damaged or empty.")};
    return reader.playlist;
}

} // namespace latchkey::feed
