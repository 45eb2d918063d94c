#include "app/gui/listening/BookmarksView.h"

#include "app/gui/Formats.h"
#include "core/base/PrivateFile.h"
#include "core/base/Tr.h"
#include "core/library/SearchWords.h"
#include "core/media/Bookmarks.h"
#include "core/secrets/SealedAddress.h"

namespace latchkey::gui {

BookmarksView::BookmarksView(app::Services& services, Selection& selection, Messages& messages, Question& question,
                             media::Player& player)
    : m_services(services), m_selection(selection), m_messages(messages), m_question(question), m_player(player)
{
    connect(&selection, &Selection::pageChanged, this, [this] { setFilter({}); });
    connect(&services.library, &library::Library::changed, this, [this](const library::Changes& changes) {
        if (changes.memories || changes.everything)
            reload();
    });
}

void BookmarksView::setFilter(const QString& words)
{
    m_filter = words;
    reload();
    emit changed();
}

void BookmarksView::reload()
{
    if (m_selection.page() != Selection::BookmarksPage)
        return;
    m_listed = m_services.library.read([](const library::Tables& tables) { return tables.memories.bookmarks(); });
    if (!library::searchWords(m_filter).isEmpty())
        m_listed.removeIf([this](const library::Memory& each) {
            return !library::matchesSearch(
                library::searchWords(QStringList{each.show, each.title, each.note, each.passage}.join(u' ')), m_filter);
        });
    QList<QVariantList> rows;
    for (const library::Memory& each : std::as_const(m_listed)) {
        const auto item = m_services.library.item(each.item);
        const auto feed = item ? m_services.library.feed(item->feedId) : std::nullopt;
        rows.append({each.title, joinDetails({each.show, shortDate(each.time, m_services.clock.now())}),
                     feed ? artworkUrl(*item, *feed) : QUrl(), clockTime(each.position), each.note,
                     secrets::withoutSeals(each.passage), feed.has_value()});
    }
    m_rows.assign(rows);
}

void BookmarksView::add()
{
    const library::Memory draft =
        media::draftBookmark(m_services.library, m_player.item(), m_player.position(), m_services.clock.now());
    if (draft.id == 0 || m_player.isLive())
        return;
    m_question.askFor(
        Tr::tr("Note"),
        Tr::tr("A bookmark at %1 in “%2”. The note may stay empty.").arg(clockTime(draft.position), draft.title),
        Tr::tr("Add the bookmark"), {}, [this, draft](const QString& note) {
            library::Memory noted = draft;
            noted.note = note.trimmed();
            m_scope.start(store(noted));
        });
}

Task<> BookmarksView::store(library::Memory draft)
{
    m_messages.show(Tr::tr("Bookmarked at %1.").arg(clockTime(draft.position)));
    if (const auto added = co_await media::addBookmark(m_services.library, m_services.enrichment, draft); !added)
        m_messages.showError(added.error());
}

void BookmarksView::play(int row)
{
    m_player.playFrom(m_listed.value(row).item, m_listed.value(row).position);
}

void BookmarksView::editNote(int row)
{
    const library::Memory bookmark = m_listed.value(row);
    m_question.askFor(Tr::tr("Note"), bookmark.title, Tr::tr("Save"), bookmark.note,
                      [this, id = bookmark.id](const QString& note) { setNote(id, note.trimmed()); });
}

void BookmarksView::setNote(qint64 id, const QString& note)
{
    m_services.library.post([id, note](library::Tables& tables) {
        if (auto bookmark = tables.memories.find(id); bookmark && !bookmark->isRemoved) {
            bookmark->note = note;
            tables.memories.put(*bookmark);
        }
    });
}

void BookmarksView::remove(int row)
{
    const library::Memory bookmark = m_listed.value(row);
    m_services.library.post([id = bookmark.id](library::Tables& tables) { tables.memories.remove(id); });
    m_messages.show(Tr::tr("Removed the bookmark."), [this, bookmark] {
        m_services.library.post([bookmark](library::Tables& tables) { tables.memories.put(bookmark); });
    });
}

Task<> BookmarksView::write(QString path)
{
    const auto save = [path, listed = m_listed] { return writePrivateFile(path, media::bookmarksAsMarkdown(listed)); };
    const auto count = int(m_listed.size());
    const auto saved = co_await runOn(*QThreadPool::globalInstance(), save);
    saved ? m_messages.show(Tr::tr("Exported %n bookmark(s).", nullptr, count)) : m_messages.showError(saved.error());
}

} // namespace latchkey::gui
