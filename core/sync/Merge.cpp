#include "core/sync/Merge.h"

#include "core/base/Json.h"

namespace latchkey::sync {

void merge(library::Marks& ours, const library::Marks& theirs)
{
    const auto take = [&](auto mark) {
        if (supersedes(theirs.*mark, ours.*mark))
            ours.*mark = theirs.*mark;
    };
    take(&library::Marks::read);
    take(&library::Marks::position);
    take(&library::Marks::starred);
    take(&library::Marks::queued);
    take(&library::Marks::place);
}

QStringList merge(library::FeedFields& ours, const library::FeedFields& theirs)
{
    const auto comparable = [](const Stamped<QJsonValue>& field) {
        return Stamped<QByteArray>{json::compactValue(field.value), field.stamp};
    };
    QStringList taken;
    for (auto field = theirs.begin(); field != theirs.end(); ++field) {
        if (supersedes(comparable(*field), comparable(ours.value(field.key())))) {
            ours.insert(field.key(), *field);
            taken.append(field.key());
        }
    }
    return taken;
}

} // namespace latchkey::sync
