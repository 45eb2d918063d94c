#include "core/media/Statistics.h"

#include <algorithm>

namespace latchkey::media {

Statistics Statistics::of(const QList<library::ListeningTotal>& totals, QDate first)
{
    Statistics found;
    QMap<QString, double> byShow;
    for (const library::ListeningTotal& total : totals) {
        if (first.isValid() && (total.month < first || total.month >= first.addYears(1)))
            continue;
        found.seconds += total.seconds;
        found.savedBySpeed += total.savedBySpeed;
        found.savedBySkipping += total.savedBySkipping;
        found.months[total.month][total.show] += total.seconds;
        byShow[total.show] += total.seconds;
    }
    for (auto show = byShow.cbegin(); show != byShow.cend(); ++show)
        found.shows.append({show.key(), *show});
    std::stable_sort(found.shows.begin(), found.shows.end(),
                     [](const Share& a, const Share& b) { return a.seconds > b.seconds; });
    return found;
}

} // namespace latchkey::media
