#include "app/gui/memberships/AdoptFlow.h"

#include "app/gui/Formats.h"

namespace latchkey::gui {

QVariant AdoptFlow::data(const QModelIndex& index, int role) const
{
    const Show& show = m_shows.at(index.row());
    switch (Role(role)) {
    case Title:
        return show.feed.title;
    case Host:
        return QUrl(show.feed.url).host();
    case Artwork:
        return artworkUrl(m_source, show.feed.image);
    case Ticked:
        return show.ticked;
    case Connected:
        return show.connected;
    case Failure:
        return show.failure;
    }
    return {};
}

QHash<int, QByteArray> AdoptFlow::roleNames() const
{
    return {{Title, "title"},   {Host, "host"},           {Artwork, "artwork"},
            {Ticked, "ticked"}, {Connected, "connected"}, {Failure, "failure"}};
}

bool AdoptFlow::anyTicked() const
{
    return std::any_of(m_shows.begin(), m_shows.end(), std::mem_fn(&Show::ticked));
}

void AdoptFlow::offer(int source)
{
    const auto record = m_services.library.feed(source);
    if (!record || m_busy)
        return;
    beginResetModel();
    m_source = source;
    m_sourceTitle = record->title;
    m_shows.clear();
    for (const library::CompatibleFeed& feed : m_services.podPass.adoptable(source))
        m_shows.append({feed});
    endResetModel();
    m_active = !m_shows.isEmpty();
    emit changed();
}

void AdoptFlow::setTicked(int row, bool ticked)
{
    m_shows[row].ticked = ticked;
    emit dataChanged(index(row), index(row));
    emit changed();
}

void AdoptFlow::connectTicked()
{
    if (!m_busy)
        m_adopting = adoptTicked();
}

void AdoptFlow::close()
{
    m_adopting = {};
    m_active = false;
    m_busy = false;
    emit changed();
}

Task<Result<library::FeedId>> AdoptFlow::adopt(library::FeedId source, QString address)
{
    return m_keychain.insist([this, source, address] { return m_services.podPass.adopt(source, address); });
}

Task<> AdoptFlow::adoptTicked()
{
    m_busy = true;
    emit changed();
    bool allConnected = true;
    for (int row = 0; row < m_shows.size(); ++row) {
        if (!m_shows[row].ticked)
            continue;
        const auto adopted = co_await adopt(m_source, m_shows[row].feed.url);
        m_shows[row].connected = bool(adopted);
        m_shows[row].failure = adopted ? QString() : adopted.error().message;
        allConnected = allConnected && adopted;
        setTicked(row, !adopted);
    }
    m_busy = false;
    m_active = !allConnected;
    emit changed();
}

} // namespace latchkey::gui
