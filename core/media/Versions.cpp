#include "core/media/Versions.h"

#include <tuple>

namespace latchkey::media {

QList<feed::Rendition> versionsOf(const feed::Item& item, const QString& showLanguage)
{
    const QString usual = showLanguage.section(u'-', 0, 0);
    auto all = QList{feed::Rendition{item.enclosure.value_or(feed::Enclosure())}} + item.podcast.renditions;
    for (feed::Rendition& each : all)
        each.isOtherContent = each.isOtherContent || (!usual.isEmpty() && !each.language.isEmpty() &&
                                                      each.language.section(u'-', 0, 0) != usual);
    return all;
}

qsizetype chooseVersion(const QList<feed::Rendition>& versions, library::FeedPreferences::Picture picture, int tallest)
{
    using Picture = library::FeedPreferences::Picture;
    const auto suits = [&](const feed::Rendition& each) {
        return !each.isOtherContent && each.file.mayBeVideo() == (picture == Picture::Shown);
    };
    if (picture == Picture::AsPublished || suits(versions.first()))
        return 0;
    const auto best = std::ranges::max_element(versions, {}, [&](const feed::Rendition& each) {
        const bool fits = each.height <= tallest;
        return std::tuple(suits(each), fits, fits ? each.height : -each.height, each.bitrate);
    });
    return suits(*best) ? best - versions.begin() : 0;
}

} // namespace latchkey::media
