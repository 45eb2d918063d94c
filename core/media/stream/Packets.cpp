#include "core/media/stream/Packets.h"

#include "core/base/LateLibrary.h"

#include <QBuffer>
#include <QScopeGuard>
#include <QtEndian>

extern "C" {
#include <libavformat/avformat.h>
#include <libavutil/opt.h>
}

// Its structures differ between releases, so the very one that these headers describe is loaded.
#define FFMPEG(name)                                                                                                   \
    [] {                                                                                                               \
        static const auto found = lateFunction<decltype(name)>("avformat", LIBAVFORMAT_VERSION_MAJOR, #name);          \
        return found;                                                                                                  \
    }()

namespace latchkey::media {

namespace {

constexpr AVRational transportClock{1, ticksPerSecond};

bool isLoaded()
{
    static const bool isThere = [] {
        const auto setLevel = FFMPEG(av_log_set_level);
        if (setLevel)
            setLevel(AV_LOG_QUIET);
        return setLevel != nullptr;
    }();
    return isThere;
}

int readBytes(void* buffer, uint8_t* into, int count)
{
    const qint64 taken = static_cast<QBuffer*>(buffer)->read(reinterpret_cast<char*>(into), count);
    return taken > 0 ? int(taken) : AVERROR_EOF;
}

int64_t seekBytes(void* device, int64_t offset, int whence)
{
    auto& buffer = *static_cast<QBuffer*>(device);
    if (whence == AVSEEK_SIZE)
        return buffer.size();
    return whence == SEEK_SET && offset >= 0 && offset <= buffer.size() && buffer.seek(offset) ? offset : -1;
}

std::shared_ptr<const AVCodecParameters> copyOf(const AVCodecParameters* codec)
{
    AVCodecParameters* copy = FFMPEG(avcodec_parameters_alloc)();
    FFMPEG(avcodec_parameters_copy)(copy, codec);
    copy->codec_tag = 0;
    return {copy, [](AVCodecParameters* unused) { FFMPEG(avcodec_parameters_free)(&unused); }};
}

bool fitsTransportStream(const PacketRun& run)
{
    constexpr std::array codecs{AV_CODEC_ID_H264, AV_CODEC_ID_HEVC, AV_CODEC_ID_MPEG2VIDEO,
                                AV_CODEC_ID_AAC,  AV_CODEC_ID_MP3,  AV_CODEC_ID_MP2,
                                AV_CODEC_ID_AC3,  AV_CODEC_ID_EAC3, AV_CODEC_ID_OPUS};
    return !run.codec || std::ranges::count(codecs, run.codec->codec_id) > 0;
}

/// Bare sound has its first time in an ID3 frame (RFC 8216, section 3.4).
std::optional<qint64> statedStart(const QByteArray& segment)
{
    constexpr QByteArrayView owner("transportStreamTimestamp\0", 25);
    const qsizetype at = segment.left(1024).indexOf(owner);
    if (at < 0 || at + owner.size() + 8 > segment.size())
        return std::nullopt;
    return qFromBigEndian<qint64>(segment.constData() + at + owner.size()) & ((qint64(1) << 33) - 1);
}

Demuxed readPackets(AVFormatContext& input)
{
    constexpr qint64 latest = qint64(1) << 56;
    Demuxed found;
    const int video = FFMPEG(av_find_best_stream)(&input, AVMEDIA_TYPE_VIDEO, -1, -1, nullptr, 0);
    const int sound = FFMPEG(av_find_best_stream)(&input, AVMEDIA_TYPE_AUDIO, -1, -1, nullptr, 0);
    AVPacket* packet = FFMPEG(av_packet_alloc)();
    for (; FFMPEG(av_read_frame)(&input, packet) >= 0; FFMPEG(av_packet_unref)(packet)) {
        const AVStream& stream = *input.streams[packet->stream_index];
        if ((stream.index != video && stream.index != sound) ||
            (stream.disposition & AV_DISPOSITION_ATTACHED_PIC) != 0 || packet->pts == AV_NOPTS_VALUE)
            continue;
        PacketRun& run = stream.index == video ? found.video : found.sound;
        if (!run.codec)
            run.codec = copyOf(stream.codecpar);
        const auto ticks = [&](int64_t time) {
            return std::clamp<qint64>(FFMPEG(av_rescale_q)(time, stream.time_base, transportClock), -latest, latest);
        };
        run.packets.push_back({{reinterpret_cast<const char*>(packet->data), packet->size},
                               ticks(packet->pts),
                               ticks(packet->dts == AV_NOPTS_VALUE ? packet->pts : packet->dts),
                               ticks(packet->duration),
                               (packet->flags & AV_PKT_FLAG_KEY) != 0});
    }
    FFMPEG(av_packet_free)(&packet);
    return found;
}

bool writePackets(AVFormatContext& output, const PacketRun& video, const PacketRun& sound)
{
    std::vector<std::pair<int, const PacketRun::Packet*>> order;
    for (const PacketRun* run : {&video, &sound}) {
        if (!run->codec)
            continue;
        AVStream* stream = FFMPEG(avformat_new_stream)(&output, nullptr);
        FFMPEG(avcodec_parameters_copy)(stream->codecpar, run->codec.get());
        stream->time_base = transportClock;
        // The same in every piece, also in one that lacks the other track.
        stream->id = run == &video ? 0x100 : 0x101;
        for (const PacketRun::Packet& each : run->packets)
            order.emplace_back(stream->index, &each);
    }
    // Each piece counts its packets from zero.
    FFMPEG(av_opt_set)(output.priv_data, "mpegts_flags", "initial_discontinuity", 0);
    if (FFMPEG(avformat_write_header)(&output, nullptr) < 0)
        return false;
    std::ranges::stable_sort(order, {}, [](const auto& entry) { return entry.second->decodedAt; });
    AVPacket* packet = FFMPEG(av_packet_alloc)();
    for (const auto& [stream, each] : order) {
        if (FFMPEG(av_new_packet)(packet, int(each->bytes.size())) < 0)
            continue;
        std::copy(each->bytes.begin(), each->bytes.end(), packet->data);
        packet->stream_index = stream;
        packet->pts = each->shownAt;
        packet->dts = each->decodedAt;
        packet->duration = each->duration;
        packet->flags = each->isKey ? AV_PKT_FLAG_KEY : 0;
        // A decoder gets over a packet that is refused.
        FFMPEG(av_write_frame)(&output, packet);
        FFMPEG(av_packet_unref)(packet);
    }
    FFMPEG(av_packet_free)(&packet);
    return FFMPEG(av_write_trailer)(&output) >= 0;
}

} // namespace

bool PacketRun::mayFollow(const PacketRun& earlier) const
{
    return !codec || !earlier.codec || codec->codec_id == earlier.codec->codec_id;
}

qint64 PacketRun::start() const
{
    return std::ranges::min_element(packets, {}, &Packet::shownAt)->shownAt;
}

qint64 PacketRun::end() const
{
    const Packet& last = *std::ranges::max_element(packets, {}, &Packet::shownAt);
    return last.shownAt + (last.duration > 0 || packets.size() < 2
                               ? last.duration
                               : (last.shownAt - start()) / (std::ssize(packets) - 1));
}

void PacketRun::shift(qint64 ticks)
{
    for (Packet& packet : packets) {
        packet.shownAt += ticks;
        packet.decodedAt += ticks;
    }
}

std::optional<Demuxed> demux(const QByteArray& segment)
{
    constexpr int bufferSize = 32'768;
    QBuffer buffer;
    buffer.setData(segment);
    if (!isLoaded() || !buffer.open(QIODevice::ReadOnly))
        return std::nullopt;
    AVIOContext* bytes = FFMPEG(avio_alloc_context)(static_cast<uint8_t*>(FFMPEG(av_malloc)(bufferSize)), bufferSize, 0,
                                                    &buffer, readBytes, nullptr, seekBytes);
    AVFormatContext* input = FFMPEG(avformat_alloc_context)();
    const auto release = qScopeGuard([&] {
        FFMPEG(avformat_close_input)(&input);
        FFMPEG(av_free)(bytes->buffer);
        FFMPEG(avio_context_free)(&bytes);
    });
    input->pb = bytes;
    // Other formats can name files and addresses.
    input->format_whitelist = FFMPEG(av_strdup)("mpegts,mov,aac,mp3,ac3,eac3");
    input->protocol_whitelist = FFMPEG(av_strdup)("none");
    input->fps_probe_size = 0;
    if (FFMPEG(avformat_open_input)(&input, "", nullptr, nullptr) < 0 ||
        FFMPEG(avformat_find_stream_info)(input, nullptr) < 0)
        return std::nullopt;

    Demuxed found = readPackets(*input);
    if ((!found.video.codec && !found.sound.codec) || !fitsTransportStream(found.video) ||
        !fitsTransportStream(found.sound))
        return std::nullopt;
    if (const QByteArrayView format(input->iformat->name);
        format != "mpegts" && !format.startsWith("mov") && found.sound.codec) {
        const auto stated = statedStart(segment);
        found.sound.shift(stated.value_or(0) - found.sound.start());
        found.hasClock = stated.has_value();
    }
    return found;
}

QByteArray writeTransportStream(const PacketRun& video, const PacketRun& sound)
{
    AVFormatContext* output = nullptr;
    if (!isLoaded() || FFMPEG(avformat_alloc_output_context2)(&output, nullptr, "mpegts", nullptr) < 0)
        return {};
    const auto release = qScopeGuard([&] { FFMPEG(avformat_free_context)(output); });
    if (FFMPEG(avio_open_dyn_buf)(&output->pb) < 0)
        return {};
    const bool isWritten = writePackets(*output, video, sound);
    uint8_t* bytes = nullptr;
    const int size = FFMPEG(avio_close_dyn_buf)(std::exchange(output->pb, nullptr), &bytes);
    QByteArray stream(reinterpret_cast<const char*>(bytes), isWritten ? size : 0);
    FFMPEG(av_free)(bytes);
    return stream;
}

} // namespace latchkey::media

#undef FFMPEG
