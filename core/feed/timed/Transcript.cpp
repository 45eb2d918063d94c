#include "core/feed/timed/Transcript.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/feed/Duration.h"
#include "core/feed/Encoding.h"
#include "core/feed/Text.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace latchkey::feed {

namespace {

QList<Cue> jsonCues(const QByteArray& text)
{
    QList<Cue> cues;
    for (const QJsonValue& segment : json::list(json::parse(text), {"segments"})) {
        if (const auto start = secondsIn(segment["startTime"]))
            cues.append({*start, json::text(segment, {"speaker"}), json::text(segment, {"body", "text"}).simplified(),
                         secondsIn(segment["endTime"]).value_or(0)});
    }
    return cues;
}

Cue captionCue(double start, QString text)
{
    static const QRegularExpression voice(uR"(<v(?:\.[^\s>]{1,99})? ([^<>]{1,99})>)"_s);
    static const QRegularExpression markup(uR"(</?(?:[a-zA-Z]|\d+:)[^<>]{0,200}>|\{\\[^{}]{0,50}\})"_s);
    // SubRip has no field for the speaker, so a few capitalised words before a colon are taken for one.
    static const QRegularExpression named(uR"(^(\p{Lu}[\w.'’-]{0,30}(?: [\p{Lu}\d][\w.'’-]{0,30}){0,3}): )"_s,
                                          QRegularExpression::UseUnicodePropertiesOption);
    QString speaker = decodeEntities(voice.match(text).captured(1)).trimmed();
    text = decodeEntities(text.remove(markup)).simplified();
    if (const QRegularExpressionMatch match = named.match(text); speaker.isEmpty() && match.hasMatch()) {
        speaker = match.captured(1);
        text = text.sliced(match.capturedEnd());
    }
    return {start, speaker, text};
}

QList<Cue> captionCues(const QByteArray& text)
{
    static const QRegularExpression lineEnd(u"\r\n|\r|\n"_s);
    static const QRegularExpression timing(uR"(^\s*((?:\d{1,3}:)?\d{1,2}:\d{1,2}(?:[.,]\d{1,3})?)\s*-->)"_s);
    static const QRegularExpression counter(uR"(^\s*\d+\s*$)"_s);
    const QStringList lines = QString::fromUtf8(text).split(lineEnd);
    QList<Cue> cues;
    for (qsizetype index = 0; index < lines.size(); ++index) {
        const auto start = parseDuration(timing.match(lines[index]).captured(1).replace(u',', u'.'));
        if (!start)
            continue;
        const auto endsCue = [&](qsizetype at) {
            const QString line = lines.value(at);
            return line.trimmed().isEmpty() || line.contains(timing) ||
                   (line.contains(counter) && lines.value(at + 1).contains(timing));
        };
        const auto end =
            parseDuration(lines[index].section(u"-->"_s, 1).simplified().section(u' ', 0, 0).replace(u',', u'.'));
        QString body;
        while (!endsCue(index + 1))
            body += lines[++index] + u' ';
        cues.emplaceBack(captionCue(*start, body)).end = end.value_or(0);
    }
    return cues;
}

} // namespace

Result<QList<Cue>> parseTranscript(const QByteArray& bytes)
{
    const QByteArray text = mendText(toUtf8(bytes)).trimmed();
    QList<Cue> cues = text.startsWith('{') ? jsonCues(text) : captionCues(text);
    if (cues.isEmpty() && text.startsWith('<'))
        cues = htmlCues(text);
    cues.removeIf([](const Cue& cue) { return cue.text.isEmpty(); });
    if (cues.isEmpty())
        return Error{Cause::BadInput,
                     Tr::tr("The publisher's transcript is damaged, or is not VTT, SRT, JSON or HTML.")};
    std::stable_sort(cues.begin(), cues.end(), [](const Cue& a, const Cue& b) { return a.start < b.start; });
    return cues;
}

QByteArray writeTranscript(const QList<Cue>& cues)
{
    QJsonArray segments;
    for (const Cue& cue : cues)
        segments.append(json::withoutEmpty({{"startTime", cue.start},
                                            {"speaker", cue.speaker},
                                            {"body", cue.text},
                                            {"endTime", cue.end > 0 ? cue.end : QJsonValue()}}));
    return json::compact({{"segments", segments}});
}

QList<Cue> joinIntoPassages(const QList<Cue>& cues)
{
    constexpr qsizetype shortest = 60;
    constexpr qsizetype longest = 280;
    QList<Cue> passages;
    QString speaker;
    for (const Cue& cue : cues) {
        const bool isNewVoice = !cue.speaker.isEmpty() && std::exchange(speaker, cue.speaker) != cue.speaker;
        const QString before = passages.isEmpty() ? QString() : passages.last().text;
        const bool endsSentence = before.size() >= shortest && u".?!。？！"_s.contains(before.back());
        if (passages.isEmpty() || isNewVoice || endsSentence || before.size() >= longest)
            passages.append({cue.start, isNewVoice ? speaker : QString(), cue.text});
        else
            passages.last().text += u' ' + cue.text;
    }
    return passages;
}

} // namespace latchkey::feed
