#include "core/http/Gzip.h"

#include "core/base/Tr.h"

#include <QScopeGuard>

#define ZLIB_CONST
#include <zlib.h>

namespace latchkey::http {

bool isGzip(QByteArrayView bytes)
{
    return bytes.startsWith("\x1f\x8b");
}

bool mayBeZlib(QByteArrayView bytes)
{
    return bytes.size() > 2 && (bytes[0] & 0x8f) == Z_DEFLATED && (uchar(bytes[0]) * 256 + uchar(bytes[1])) % 31 == 0;
}

Result<QByteArray> gunzip(const QByteArray& packed, qint64 limit)
{
    constexpr int detectHeader = 32;
    constexpr uInt step = 256 * 1024;
    const Error damaged{Cause::Server, Tr::tr("The server's compressed answer is damaged.")};

    z_stream stream{};
    if (inflateInit2(&stream, MAX_WBITS + detectHeader) != Z_OK)
        return damaged;
    const auto release = qScopeGuard([&] { inflateEnd(&stream); });
    stream.next_in = reinterpret_cast<const Bytef*>(packed.constData());
    stream.avail_in = uInt(packed.size());

    QByteArray plain;
    for (;;) {
        const qsizetype filled = plain.size();
        plain.resize(filled + step);
        stream.next_out = reinterpret_cast<Bytef*>(plain.data() + filled);
        stream.avail_out = step;
        const int status = inflate(&stream, Z_NO_FLUSH);
        plain.chop(stream.avail_out);
        if (plain.size() > limit)
            return Error{Cause::TooLarge, Tr::tr("The server's answer is too large once unpacked.")};
        // A cache may pack an answer in pieces, and join them.
        if (status == Z_STREAM_END && !isGzip({stream.next_in, qsizetype(stream.avail_in)}))
            return plain;
        if ((status == Z_STREAM_END ? inflateReset(&stream) : status) != Z_OK)
            return damaged;
    }
}

} // namespace latchkey::http
