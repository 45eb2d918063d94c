#include "core/feed/timed/Variants.h"

#include <algorithm>

namespace latchkey::feed {

namespace {

QUrl soundOf(const Playlist& playlist, const Variant& variant)
{
    const SoundTrack* chosen = nullptr;
    for (const SoundTrack& track : playlist.soundTracks) {
        if (track.group == variant.soundGroup && (!chosen || (track.isDefault && !chosen->isDefault)))
            chosen = &track;
    }
    return chosen && chosen->url != variant.url ? chosen->url : QUrl();
}

} // namespace

VariantChoice chooseVariant(const Playlist& playlist, int tallest)
{
    const bool offersVideo = std::ranges::any_of(playlist.variants, &Variant::hasVideo);
    const auto rank = [&](const Variant& each) {
        const bool isRightKind = tallest > 0 ? each.hasVideo : !each.hasVideo || !soundOf(playlist, each).isEmpty();
        const bool fits = tallest > 0 ? each.height <= tallest : isRightKind;
        return std::tuple(isRightKind, !each.isRare, fits, fits ? each.bandwidth : -each.bandwidth);
    };
    const Variant best = std::ranges::max(playlist.variants, {}, rank);
    const QUrl sound = soundOf(playlist, best);
    if (tallest == 0 && !sound.isEmpty())
        return {sound, {}, offersVideo};
    return {best.url, best.hasVideo || !offersVideo ? sound : QUrl(), offersVideo};
}

} // namespace latchkey::feed
