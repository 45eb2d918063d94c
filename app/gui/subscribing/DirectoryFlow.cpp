#include "app/gui/subscribing/DirectoryFlow.h"

#include "app/gui/Formats.h"
#include "core/base/Tr.h"

namespace latchkey::gui {

QUrl DirectoryFlow::artwork() const
{
    return artworkUrl(0, m_shown.image);
}

QString DirectoryFlow::country() const
{
    const QLocale::Territory territory = QLocale::codeToTerritory(m_services.directory.country());
    const QLocale spoken(QLocale().language(), territory);
    return spoken.territory() == territory ? spoken.nativeTerritoryName() : QLocale::territoryToString(territory);
}

void DirectoryFlow::begin()
{
    m_active = true;
    m_shown = {};
    m_found.reset();
    m_results.assign({});
    m_episodes.assign({});
}

void DirectoryFlow::open()
{
    begin();
    browse(0);
}

void DirectoryFlow::openWithSearch(const QString& words)
{
    begin();
    search(words);
}

void DirectoryFlow::openWithShow(const refresh::Listing& show, const QUrl& source)
{
    begin();
    m_shown = show;
    m_working = load(source);
}

void DirectoryFlow::browse(int genre)
{
    if (!std::exchange(m_words, {}).isEmpty())
        emit wordsChanged();
    m_genre = genre;
    m_working = list(m_services.directory.chart(genre));
}

void DirectoryFlow::search(const QString& words)
{
    m_words = words.trimmed();
    emit wordsChanged();
    if (m_words.isEmpty())
        return browse(m_genre);
    m_working = list(m_services.directory.search(m_words));
}

void DirectoryFlow::preview(int row)
{
    m_shown = m_listings.value(row);
    m_episodes.assign({});
    m_working = load(m_services.directory.address());
}

void DirectoryFlow::back()
{
    m_working = {};
    m_active = !std::exchange(m_shown, {}).title.isEmpty() && m_results.count() > 0;
    m_found.reset();
    report(false);
}

Task<> DirectoryFlow::list(Task<Result<QList<refresh::Listing>>> asking)
{
    report(true);
    const auto found = co_await asking;
    m_listings = found ? *found : QList<refresh::Listing>();
    QList<QVariantList> rows;
    for (const refresh::Listing& listing : std::as_const(m_listings))
        rows.append({listing.title, joinDetails({listing.author, listing.genre}), artworkUrl(0, listing.image)});
    m_results.assign(rows);
    if (!found)
        co_return report(false, found.error().message);
    report(false,
           rows.isEmpty() && !m_words.isEmpty() ? Tr::tr("No show was found for “%1”.").arg(m_words) : QString());
}

Task<> DirectoryFlow::load(QUrl source)
{
    constexpr qsizetype episodesShown = 8;
    report(true);
    if (m_shown.feedUrl.isEmpty()) {
        const auto listed = co_await m_services.directory.lookUp(m_shown.id);
        if (!listed)
            co_return report(false, listed.error().message);
        m_shown.feedUrl = listed->feedUrl;
    }
    const refresh::Wish wish{
        .address = Secret(m_shown.feedUrl), .isPrivate = false, .source = source, .joinsAccount = true};
    auto found = co_await refresh::findFeed(m_services.loader, wish);
    if (!found)
        co_return report(false, found.error().message);
    m_found = std::move(*found);
    // A podroll gives little more than the address.
    if (const feed::Feed& feed = *m_found->loaded.feed; m_shown.image.isEmpty() && !feed.title.isEmpty())
        m_shown = {feed.title, feed.author, {}, feed.image, m_shown.feedUrl};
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
