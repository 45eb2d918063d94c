#include "app/gui/subscribing/DirectoryFlow.h"

#include "app/gui/Formats.h"
#include "core/base/Tr.h"

namespace latchkey::gui {

QUrl DirectoryFlow::artwork() const
{
    return artworkUrl(0, m_shown.image);
}

void DirectoryFlow::open()
{
    m_active = true;
    m_shown = {};
    m_found.reset();
    m_results.assign({});
    report(false);
}

void DirectoryFlow::search(const QString& words)
{
    if (!words.trimmed().isEmpty())
        m_working = find(words.trimmed());
}

void DirectoryFlow::preview(int row)
{
    m_shown = m_listings.value(row);
    m_episodes.assign({});
    m_working = load();
}

void DirectoryFlow::back()
{
    m_working = {};
    m_active = !std::exchange(m_shown, {}).feedUrl.isEmpty();
    m_found.reset();
    report(false);
}

Task<> DirectoryFlow::find(QString words)
{
    report(true);
    const auto found = co_await m_services.directory.search(words);
    m_listings = found ? *found : QList<refresh::Listing>();
    QList<QVariantList> rows;
    for (const refresh::Listing& listing : std::as_const(m_listings))
        rows.append({listing.title, joinDetails({listing.author, listing.genre}), artworkUrl(0, listing.image)});
    m_results.assign(rows);
    if (!found)
        co_return report(false, found.error().message);
    report(false, rows.isEmpty() ? Tr::tr("No show was found for “%1”.").arg(words) : QString());
}

Task<> DirectoryFlow::load()
{
    constexpr qsizetype episodesShown = 8;
    report(true);
    const refresh::Wish wish{
        .address = Secret(m_shown.feedUrl), .isPrivate = false, .source = m_services.directory.address()};
    auto found = co_await refresh::findFeed(m_services.loader, wish);
    if (!found)
        co_return report(false, found.error().message);
    m_found = std::move(*found);
    QList<QVariantList> rows;
    for (const feed::Item& item : m_found->loaded.feed->items.mid(0, episodesShown))
        rows.append({displayTitle(item), joinDetails({longDate(item.published),
                                                      item.duration ? roughDuration(*item.duration) : QString()})});
    m_episodes.assign(rows);
    report(false);
}

Task<> DirectoryFlow::store()
{
    if (!m_found)
        co_return;
    report(true);
    const auto step = [this, found = *m_found] { return m_services.subscriber.subscribe(found); };
    const auto subscription = co_await m_keychain.insist(step);
    if (!subscription)
        co_return report(false, subscription.error().message);
    m_active = false;
    m_found.reset();
    m_selection.showFeed(subscription->feed);
    report(false);
}

void DirectoryFlow::report(bool isBusy, const QString& error)
{
    m_busy = isBusy;
    m_error = error;
    emit changed();
}

} // namespace latchkey::gui
