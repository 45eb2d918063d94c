#pragma once

#include <array>

#include <QString>

namespace latchkey::library {

/// A choice for the whole application. A name that starts with `local/` is not exported.
struct Setting {
    const char* name;
    const char* fallback;

    bool isNumber() const { return QChar::isDigit(uchar(*fallback)); }
    /// An empty value stands for the fallback.
    bool accepts(const QString& value) const
    {
        bool isRead = false;
        return !isNumber() || value.isEmpty() || (value.toDouble(&isRead) >= 0 && isRead && value.toDouble() < 1e9);
    }
};

namespace settings {

/// Zero is never.
constexpr Setting refreshMinutes{"refresh/minutes", "30"};
constexpr Setting notifies{"refresh/notify", "1"};
constexpr Setting showsTray{"local/tray", "0"};
constexpr Setting textPercent{"reading/text-percent", "100"};
constexpr Setting loadsImages{"reading/images", "1"};
constexpr Setting usesSerif{"reading/serif", "0"};
constexpr Setting marksOnScrolling{"reading/mark-on-scrolling", "0"};
/// After how many days a read article goes. Zero is never.
constexpr Setting keepsReadDays{"reading/keep-days", "0"};
constexpr Setting speed{"player/speed", "1"};
constexpr Setting skipsSilence{"player/skip-silence", "0"};
constexpr Setting levelsVolume{"player/level-volume", "0"};
constexpr Setting skipBackSeconds{"player/skip-back", "15"};
constexpr Setting skipForwardSeconds{"player/skip-forward", "30"};
constexpr Setting rewinds{"player/rewind", "1"};
constexpr Setting keepsHistory{"player/history", "1"};
constexpr Setting showsCaptions{"player/captions", "0"};
/// The most lines that a stream's picture is to have.
constexpr Setting videoHeight{"local/player/video-height", "1080"};
/// Whether video is drawn with OpenGL: 0 never, 1 where there is a graphics card, 2 always.
constexpr Setting videoGraphics{"local/player/graphics", "1"};
/// The sound server's name for a device. Empty for the desktop's choice.
constexpr Setting output{"local/player/output", ""};
constexpr Setting parallelDownloads{"downloads/parallel", "3"};
/// Zero is none.
constexpr Setting quotaMegabytes{"local/downloads/quota-mb", "0"};
/// Empty for `downloads` in the data folder.
constexpr Setting downloadFolder{"local/downloads/folder", ""};
constexpr Setting directory{"local/directory", "https://itunes.apple.com"};

/// Two letters. Empty for the desktop's.
constexpr Setting country{"directory/country", ""};
/// The episode that the player has. Nobody chooses it, so it is not among `all`.
constexpr Setting playedItem{"local/player/item", "0"};

inline constexpr std::array all{refreshMinutes,    notifies,           showsTray,      textPercent,  loadsImages,
                                usesSerif,         marksOnScrolling,   speed,          skipsSilence, levelsVolume,
                                parallelDownloads, quotaMegabytes,     downloadFolder, directory,    keepsReadDays,
                                skipBackSeconds,   skipForwardSeconds, rewinds,        keepsHistory, showsCaptions,
                                videoHeight,       videoGraphics,      output,         country};

} // namespace settings

} // namespace latchkey::library
