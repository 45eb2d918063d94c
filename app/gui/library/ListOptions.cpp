#include "app/gui/library/ListOptions.h"

#include "app/gui/Formats.h"
#include "core/base/Tr.h"

namespace latchkey::gui {

using library::ItemFilter;

ListOptions::ListOptions(library::Library& library, Selection& selection, Messages& messages, Question& question)
    : m_library(library), m_selection(selection), m_messages(messages), m_question(question)
{
    connect(&selection, &Selection::filterChanged, this, &ListOptions::changed);
    connect(&library, &library::Library::changed, this, [this](const library::Changes& changes) {
        if (changes.everything || changes.itemLists.contains(m_selection.feed()))
            emit changed();
    });
}

bool ListOptions::canNarrow() const
{
    using Kind = ItemFilter::Kind;
    return !QList{Kind::Queued, Kind::InProgress, Kind::Downloaded}.contains(m_selection.filter().kind);
}

void ListOptions::setOnly(int index)
{
    m_selection.narrow([index](ItemFilter& filter) { filter.only = ItemFilter::Only(index); });
}

QStringList ListOptions::onlyNames() const
{
    return {Tr::tr("Everything"), Tr::tr("Unplayed or unread"), Tr::tr("Downloaded"), Tr::tr("In progress")};
}

void ListOptions::setSeason(int number)
{
    m_selection.narrow([number](ItemFilter& filter) { filter.season = number; });
}

QList<int> ListOptions::seasons() const
{
    return m_library.read([this](const library::Tables& tables) { return tables.lists.seasons(m_selection.feed()); });
}

void ListOptions::setOldestFirst(bool isOldestFirst)
{
    using Order = library::FeedPreferences::Order;
    m_selection.narrow([isOldestFirst](ItemFilter& filter) { filter.oldestFirst = isOldestFirst; });
    m_library.postToFeed(m_selection.feed(), [isOldestFirst](library::FeedRecord& feed) {
        feed.preferences[u"order"] = int(isOldestFirst ? Order::OldestFirst : Order::NewestFirst);
    });
}

QString ListOptions::summary() const
{
    return joinDetails({only() == 0 ? QString() : onlyNames().value(only()),
                        season() == 0 ? QString() : Tr::tr("Season %1").arg(season())});
}

void ListOptions::showAll()
{
    setOnly(0);
    setSeason(0);
}

void ListOptions::renameFolder()
{
    m_question.askFor(Tr::tr("Rename the folder"), Tr::tr("A slash puts one folder in another, as in News/Local."),
                      Tr::tr("Rename"), m_selection.filter().text.replace(u'\n', u'/'),
                      [this](const QString& name) { moveFolder(folderLevels(name)); });
}

void ListOptions::removeFolder()
{
    const QStringList levels = m_selection.filter().text.split(u'\n');
    m_messages.show(Tr::tr("Removed the folder “%1”. Its feeds are kept.").arg(levels.last()),
                    moveFolder(levels.first(levels.size() - 1)));
}

std::function<void()> ListOptions::moveFolder(const QStringList& target)
{
    const QStringList source = m_selection.filter().text.split(u'\n');
    QHash<library::FeedId, QStringList> before;
    QHash<library::FeedId, QStringList> after;
    for (const library::FeedRecord& feed : m_library.feeds()) {
        if (feed.folder.mid(0, source.size()) == source) {
            before.insert(feed.id, feed.folder);
            after.insert(feed.id, target + feed.folder.mid(source.size()));
        }
    }
    const auto place = [this](const QHash<library::FeedId, QStringList>& folders) {
        m_library.post([folders](library::Tables& tables) {
            for (auto entry = folders.begin(); entry != folders.end(); ++entry)
                tables.feeds.setFolder(entry.key(), entry.value());
        });
    };
    place(after);
    m_selection.showList(
        {.kind = target.isEmpty() ? ItemFilter::Kind::Unread : ItemFilter::Kind::Folder, .text = target.join(u'\n')});
    return [place, before] { place(before); };
}

} // namespace latchkey::gui
