#pragma once

#include "tests/sandbox/Content.h"
#include "tests/support/Encoder.h"

namespace latchkey::test {

/// A minute that is red at 440 Hz, green at 660 Hz from the 20th second, and blue at 880 Hz from the 40th.
inline QMap<QString, QByteArray> film(const QString& output)
{
    const QString picture = "-f lavfi -i color=red:s=160x90:r=10:d=60,drawbox=c=lime:t=fill:enable=gte(t\\,20),"
                            "drawbox=c=blue:t=fill:enable=gte(t\\,40) -c:v libx264 -preset ultrafast -g 30 -c:a aac ";
    return encode(sandbox::tones({{440, 20}, {660, 20}, {880, 20}}), picture + output);
}

/// For `film`: HLS whose sound has a playlist of its own.
inline const QString separateSound =
    "-map 1:v -map 0:a -hls_time 6 -hls_playlist_type vod -hls_segment_type fmp4 -master_pl_name out.main "
    "-var_stream_map v:0,agroup:sound\ta:0,agroup:sound,default:yes out%v.m3u8";

} // namespace latchkey::test
