#include "core/media/Bookmarks.h"

#include "core/base/Tr.h"
#include "core/feed/Address.h"
#include "core/feed/Duration.h"
#include "core/secrets/SealedAddress.h"

namespace latchkey::media {

namespace {

/// People press the key a moment after they have heard it.
QString passageAround(const QList<feed::Cue>& cues, double position)
{
    constexpr double reaction = 4;
    if (cues.size() > 1 && cues.last().start == 0)
        return {};
    const QList<feed::Cue> passages = feed::joinIntoPassages(cues);
    QStringList parts;
    for (qsizetype index = 0; index < passages.size() && passages[index].start <= position; ++index) {
        const feed::Cue& passage = passages[index];
        if (index + 1 == passages.size() || passages[index + 1].start > position - reaction)
            parts.append(passage.speaker.isEmpty() ? passage.text : passage.speaker + u": "_s + passage.text);
    }
    return parts.join(u' ');
}

QString asMarkdownText(const QString& text)
{
    static const QRegularExpression markup(uR"([\\`*_\[\]<>#|~&$]|(?<=^)[-+=]|(?<=^\d)[.)]|(?<=^\d\d)[.)])"_s);
    QString escaped;
    const QString line = secrets::withoutSeals(text).simplified();
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& match : markup.globalMatch(line)) {
        escaped += line.sliced(copied, match.capturedStart() - copied) + u'\\';
        copied = match.capturedStart();
    }
    return escaped + line.sliced(copied);
}

} // namespace

library::Memory draftBookmark(library::Library& library, library::ItemId item, double position, const QDateTime& now)
{
    library::Memory draft = library.read(
        [item](const library::Tables& tables) { return tables.memories.draft(library::Memory::Kind::Bookmark, item); });
    draft.position = position;
    draft.time = now;
    return draft;
}

Task<Result<qint64>> addBookmark(library::Library& library, Enrichment& enrichment, library::Memory draft)
{
    const auto mark = [draft](library::Tables& tables) { tables.memories.put(draft); };
    if (const auto marked = co_await library.write(mark); !marked)
        co_return marked.error();
    const auto cues = co_await enrichment.transcript(draft.item);
    const auto quote = [id = draft.id,
                        passage = cues ? passageAround(*cues, draft.position) : QString()](library::Tables& tables) {
        if (auto bookmark = tables.memories.find(id); bookmark && !bookmark->isRemoved && !passage.isEmpty()) {
            bookmark->passage = passage;
            tables.memories.put(*bookmark);
        }
        return id;
    };
    co_return co_await library.write(quote);
}

QByteArray bookmarksAsMarkdown(QList<library::Memory> bookmarks)
{
    std::sort(bookmarks.begin(), bookmarks.end(), [](const library::Memory& a, const library::Memory& b) {
        return std::tie(a.show, a.title, a.keys.title, a.position) <
               std::tie(b.show, b.title, b.keys.title, b.position);
    });
    QStringList blocks{u"# "_s + Tr::tr("Bookmarks")};
    const library::Memory* before = nullptr;
    for (const library::Memory& each : std::as_const(bookmarks)) {
        const bool isNewShow = !before || before->show != each.show;
        if (isNewShow)
            blocks << u"## "_s + asMarkdownText(each.show);
        if (isNewShow || before->title != each.title) {
            const QString address =
                QString::fromLatin1(QUrl(each.link).toEncoded()).replace(u'(', u"%28"_s).replace(u')', u"%29"_s);
            const bool isLinked = feed::isWebAddress(each.link) && !secrets::isSealed(each.link);
            blocks << u"### "_s + (isLinked ? u"[%1](%2)"_s.arg(asMarkdownText(each.title), address)
                                            : asMarkdownText(each.title));
        }
        blocks << u"**%1** %2"_s.arg(feed::clockTime(each.position), asMarkdownText(each.note)).trimmed();
        if (!each.passage.isEmpty())
            blocks << u"> "_s + asMarkdownText(each.passage);
        before = &each;
    }
    return blocks.join(u"\n\n").toUtf8() + '\n';
}

} // namespace latchkey::media
