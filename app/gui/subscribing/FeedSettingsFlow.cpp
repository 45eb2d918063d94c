#include "app/gui/subscribing/FeedSettingsFlow.h"

#include "app/gui/Formats.h"
#include "core/base/Tr.h"

#include <QJsonArray>

namespace latchkey::gui {

bool FeedSettingsFlow::canChangeAddress() const
{
    if (m_feed.account.isWanted)
        return false;
    // Any other login is bound to the address at which it was made.
    return !m_feed.isLoggedIn() || m_feed.access.method == library::Method::UrlToken ||
           m_feed.access.method == library::Method::HttpBasic;
}

void FeedSettingsFlow::open(int feed)
{
    constexpr int itemsToLookAt = 20;
    m_feed = m_library.feed(feed).value_or(library::FeedRecord());
    m_isInAccount = m_feed.account.isWanted;
    const auto newest = m_library.read(
        [feed](const library::Tables& tables) { return tables.lists.matching({.feedId = feed}, itemsToLookAt); });
    m_hasEpisodes = std::any_of(newest.begin(), newest.end(), [this](library::ItemId id) {
        return m_library.item(id).value_or(library::ItemRecord()).isPlayable();
    });
    m_folders = m_library.read([](const library::Tables& tables) { return tables.feeds.folders(); })
                    .replaceInStrings(u"\n"_s, u"/"_s);
    showRules(m_feed.preferences.value(u"rules").toArray());
    emit valuesChanged();
    emit changed();
}

void FeedSettingsFlow::set(const QString& name, const QVariant& value)
{
    m_feed.preferences[name] = QJsonValue::fromVariant(value);
    emit valuesChanged();
}

void FeedSettingsFlow::setRule(int row, const QString& name, const QVariant& value)
{
    QJsonArray rules = m_feed.preferences.value(u"rules").toArray();
    if (row == rules.size())
        rules.append(QJsonObject());
    QJsonObject rule = rules.at(row).toObject();
    rule[name] = QJsonValue::fromVariant(value);
    rules[row] = rule;
    showRules(rules);
}

void FeedSettingsFlow::removeRule(int row)
{
    QJsonArray rules = m_feed.preferences.value(u"rules").toArray();
    rules.removeAt(row);
    showRules(rules);
}

void FeedSettingsFlow::showRules(const QJsonArray& rules)
{
    m_feed.preferences[u"rules"] = rules;
    QList<QVariantList> rows;
    for (const library::Rule& rule : m_feed.chosen().rules)
        rows.append({rule.words, int(rule.whenAbsent), int(rule.action)});
    m_rules.assign(rows);
}

void FeedSettingsFlow::save(const QString& newTitle, const QString& newFolder)
{
    // A folder from an OPML file may have a slash in its own name.
    const QStringList levels = newFolder == folder() ? m_feed.folder : folderLevels(newFolder);
    m_library.post([edited = m_feed, name = newTitle.simplified(), levels](library::Tables& tables) {
        auto feed = tables.feeds.find(edited.id);
        if (!feed)
            return;
        feed->preferences = edited.preferences;
        feed->folder = levels;
        if (name != edited.title)
            feed->preferences[u"name"] = name;
        // Without a name of its own, the next fetch brings the publisher's back.
        if (name.isEmpty())
            feed->validators = {};
        else if (name != edited.title)
            feed->title = name;
        tables.feeds.update(*feed);
        tables.changes.itemLists.insert(feed->id);
    });
    if (m_isInAccount != m_feed.account.isWanted)
        m_account.setInAccount(m_feed.id, m_isInAccount);
    close();
}

void FeedSettingsFlow::changeAddress(const QString& newTitle, const QString& newFolder)
{
    const library::FeedRecord feed = m_feed;
    save(newTitle, newFolder);
    m_addFeed.changeAddress(feed);
}

void FeedSettingsFlow::close()
{
    m_feed.id = 0;
    emit changed();
}

} // namespace latchkey::gui
