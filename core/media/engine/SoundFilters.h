#pragma once

#include <QByteArray>

namespace latchkey::media {

struct SoundFilters {
    bool skipsSilence = false;
    bool levelsVolume = false;

    bool operator==(const SoundFilters&) const = default;

    /// The value of libmpv's `af` option.
    QByteArray chain() const;
};

} // namespace latchkey::media
