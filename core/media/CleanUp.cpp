#include "core/media/CleanUp.h"

#include <numeric>

namespace latchkey::media {

using library::SavedFile;

QList<SavedFile> filesToCleanUp(const QList<SavedFile>& saved,
                                const QHash<library::FeedId, library::FeedPreferences>& preferences, qint64 quota)
{
    QList<SavedFile> going;
    QList<SavedFile> spare;
    QHash<library::FeedId, int> kept;
    for (const SavedFile& file : saved) {
        if (file.isKept || (file.isBegun && !file.isPlayed))
            continue;
        const library::FeedPreferences chosen = preferences.value(file.feed);
        if ((chosen.deletesPlayed && file.isPlayed) ||
            (chosen.keepsNewest > 0 && ++kept[file.feed] > chosen.keepsNewest))
            going.append(file);
        else if (file.isPlayed)
            spare.append(file);
    }
    for (qint64 used = totalSize(saved) - totalSize(going); quota > 0 && used >= quota && !spare.isEmpty();) {
        used -= spare.last().size;
        going.append(spare.takeLast());
    }
    return going;
}

qint64 totalSize(const QList<SavedFile>& files)
{
    return std::accumulate(files.begin(), files.end(), qint64(0),
                           [](qint64 sum, const SavedFile& file) { return sum + file.size; });
}

} // namespace latchkey::media
