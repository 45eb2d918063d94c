#include "core/http/Packing.h"

#include "core/base/Tr.h"
#include "core/http/Failures.h"

#include <QScopeGuard>

#define ZLIB_CONST
#include <brotli/decode.h>
#include <zlib.h>
#include <zstd.h>

namespace latchkey::http {

namespace {

bool isGzip(QByteArrayView bytes)
{
    return bytes.startsWith("\x1f\x8b");
}

bool isZstd(QByteArrayView bytes)
{
    return bytes.startsWith("\x28\xb5\x2f\xfd");
}

/// Its two bytes of header can also begin a text.
bool mayBeZlib(QByteArrayView bytes)
{
    return bytes.size() > 2 && (bytes[0] & 0x8f) == Z_DEFLATED && (uchar(bytes[0]) * 256 + uchar(bytes[1])) % 31 == 0;
}

bool beginsAsText(QByteArrayView bytes)
{
    return std::ranges::none_of(bytes.first(std::min<qsizetype>(bytes.size(), 512)),
                                [](char c) { return uchar(c) < '\t'; });
}

enum class Step { Goes, Ended, Failed };

/// `decode` fills what it can of the room that it is given, and leaves the count of what is unused.
Result<QByteArray> drain(qint64 limit, const std::function<Step(uchar*, size_t&)>& decode)
{
    constexpr qsizetype stepSize = 256 * 1024;
    QByteArray plain;
    for (;;) {
        const qsizetype filled = plain.size();
        plain.resize(filled + stepSize);
        size_t unused = stepSize;
        const Step step = decode(reinterpret_cast<uchar*>(plain.data() + filled), unused);
        plain.chop(qsizetype(unused));
        if (plain.size() > limit)
            return Error{Cause::TooLarge};
        if (step == Step::Failed)
            return Error{Cause::Server, Tr::tr("The server's compressed answer is damaged.")};
        if (step == Step::Ended)
            return plain;
    }
}

Result<QByteArray> fromBrotli(const QByteArray& packed, qint64 limit)
{
    BrotliDecoderState* state = BrotliDecoderCreateInstance(nullptr, nullptr, nullptr);
    const auto release = qScopeGuard([&] { BrotliDecoderDestroyInstance(state); });
    const auto* next = reinterpret_cast<const uint8_t*>(packed.constData());
    auto left = size_t(packed.size());
    return drain(limit, [&](uchar* room, size_t& unused) {
        const BrotliDecoderResult status = BrotliDecoderDecompressStream(state, &left, &next, &unused, &room, nullptr);
        if (status == BROTLI_DECODER_RESULT_NEEDS_MORE_OUTPUT)
            return Step::Goes;
        // A text can begin with a byte that is a whole, empty stream.
        return status == BROTLI_DECODER_RESULT_SUCCESS && left == 0 ? Step::Ended : Step::Failed;
    });
}

Result<QByteArray> fromZstd(const QByteArray& packed, qint64 limit)
{
    ZSTD_DStream* stream = ZSTD_createDStream();
    const auto release = qScopeGuard([&] { ZSTD_freeDStream(stream); });
    ZSTD_inBuffer input{packed.constData(), size_t(packed.size()), 0};
    return drain(limit, [&](uchar* room, size_t& unused) {
        ZSTD_outBuffer output{room, unused, 0};
        const size_t toCome = ZSTD_decompressStream(stream, &output, &input);
        unused -= output.pos;
        if (toCome == 0)
            return isZstd(QByteArrayView(packed).sliced(qsizetype(input.pos))) ? Step::Goes : Step::Ended;
        return ZSTD_isError(toCome) != 0 || (input.pos == input.size && unused > 0) ? Step::Failed : Step::Goes;
    });
}

QByteArrayList labelsOf(const Response& response)
{
    QByteArrayList labels = response.header("Content-Encoding").toLower().replace(" ", "").split(',');
    labels.removeIf([](const QByteArray& label) { return label.isEmpty() || label == "identity"; });
    return labels;
}

} // namespace

Result<QByteArray> gunzip(const QByteArray& packed, qint64 limit)
{
    constexpr int detectHeader = 32;
    z_stream stream{};
    inflateInit2(&stream, MAX_WBITS + detectHeader);
    const auto release = qScopeGuard([&] { inflateEnd(&stream); });
    stream.next_in = reinterpret_cast<const Bytef*>(packed.constData());
    stream.avail_in = uInt(packed.size());
    return drain(limit, [&](uchar* room, size_t& unused) {
        stream.next_out = room;
        stream.avail_out = uInt(unused);
        const int status = inflate(&stream, Z_NO_FLUSH);
        unused = stream.avail_out;
        // A cache may pack an answer in pieces, and join them.
        if (status == Z_STREAM_END && !isGzip({stream.next_in, qsizetype(stream.avail_in)}))
            return Step::Ended;
        return (status == Z_STREAM_END ? inflateReset(&stream) : status) == Z_OK ? Step::Goes : Step::Failed;
    });
}

bool seemsPacked(const Response& response, Request::Content content)
{
    const bool isTold = content == Request::Content::Document && (isGzip(response.body) || isZstd(response.body));
    return !response.body.isEmpty() && (isTold || !labelsOf(response).isEmpty());
}

Result<QByteArray> unpacked(const Response& response, Request::Content content, qint64 limit)
{
    // For a document the bytes decide: servers label plain text as packed, send a packed file without a label, or
    // pack it again. Media and ciphertext may begin with any bytes, so there the label has to agree.
    QByteArrayList labels = labelsOf(response);
    QByteArray body = response.body;
    for (int layer = 0; layer < 2 && (content == Request::Content::Document || !labels.isEmpty()); ++layer) {
        const QByteArray label = labels.isEmpty() ? QByteArray() : labels.takeLast();
        Result<QByteArray> plain = body;
        if (isZstd(body))
            plain = fromZstd(body, limit);
        else if (isGzip(body) || (!label.isEmpty() && label != "br" && mayBeZlib(body)))
            plain = gunzip(body, limit);
        else if (label == "br")
            plain = fromBrotli(body, limit);
        if (plain.failedWith(Cause::TooLarge))
            return tooLargeError(response.url, limit);
        if (!plain && (label != "br" || !beginsAsText(body)))
            return plain;
        body = plain ? *plain : body;
    }
    return body;
}

} // namespace latchkey::http
