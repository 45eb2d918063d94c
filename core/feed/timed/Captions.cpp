#include "core/feed/timed/Captions.h"

#include "core/base/Tr.h"

namespace latchkey::feed {

namespace {

constexpr qsizetype longestCaption = 90;
/// Slow speech, in characters a second.
constexpr double slowestPace = 8;

void appendInPieces(QList<Caption>& captions, const Caption& whole)
{
    const double secondsPerCharacter = (whole.end - whole.start) / double(whole.text.size());
    for (qsizetype from = 0, to = 0; from < whole.text.size(); from = to) {
        to = std::min(whole.text.size(), from + longestCaption);
        if (const qsizetype space = whole.text.lastIndexOf(u' ', to); to < whole.text.size() && space > from)
            to = space;
        else if (to < whole.text.size() && whole.text[to].isLowSurrogate())
            --to;
        captions.append({whole.start + double(from) * secondsPerCharacter,
                         whole.start + double(to) * secondsPerCharacter, whole.text.sliced(from, to - from).trimmed()});
    }
}

} // namespace

QList<Caption> captionsOf(const QList<Cue>& cues)
{
    constexpr double shortestShowing = 3;
    constexpr double briefCue = 1;
    QList<Caption> captions;
    if (cues.size() > 1 && cues.last().start == 0)
        return captions;
    for (qsizetype index = 0; index < cues.size();) {
        Caption caption{cues[index].start, 0, cues[index].text};
        const auto goesOn = [&](const Cue& before, const Cue& cue) {
            return cue.start == caption.start ||
                   (cue.start - before.start < briefCue && (cue.speaker.isEmpty() || cue.speaker == before.speaker) &&
                    caption.text.size() + cue.text.size() < longestCaption &&
                    !u".?!。？！"_s.contains(before.text.back()));
        };
        for (++index; index < cues.size() && goesOn(cues[index - 1], cues[index]); ++index)
            caption.text += u' ' + cues[index].text;
        caption.end = cues[index - 1].start + std::max(shortestShowing, double(caption.text.size()) / slowestPace);
        if (const Cue& last = cues[index - 1]; last.end > last.start)
            caption.end = std::max(last.end, caption.start + briefCue);
        if (index < cues.size())
            caption.end = std::min(caption.end, cues[index].start);
        appendInPieces(captions, caption);
    }
    return captions;
}

QString captionAt(const QList<Caption>& captions, double seconds)
{
    const auto after = std::ranges::upper_bound(captions, seconds, {}, &Caption::start);
    return after != captions.begin() && seconds < std::prev(after)->end ? std::prev(after)->text : QString();
}

} // namespace latchkey::feed
