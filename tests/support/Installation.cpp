#include "tests/support/Installation.h"

#include "tests/support/Suite.h"

namespace latchkey::test {

void Installation::restart()
{
    close();
    m_library = must(library::Library::open(folder(), clock));
    m_services = std::make_unique<app::Services>(*m_library, clock);
}

void Installation::close()
{
    m_services.reset();
    m_library.reset();
}

library::FeedId Installation::subscribe(const QString& address)
{
    return must(await(m_services->subscriber.subscribe(refresh::Wish{.address = Secret(address)}))).feed;
}

QList<library::ItemRecord> Installation::items(library::FeedId feed) const
{
    QList<library::ItemRecord> found;
    for (const library::ItemId id : must(await(m_library->itemIds({.feedId = feed}))))
        found.append(*m_library->itemWithText(id));
    return found;
}

QStringList Installation::titles(library::FeedId feed) const
{
    QStringList found;
    for (const library::ItemRecord& item : items(feed))
        found.append(item.title);
    return found;
}

void Installation::change(const std::function<void(library::Tables&)>& change)
{
    must(await(m_library->write([&change](library::Tables& tables) {
        change(tables);
        return Done();
    })));
}

} // namespace latchkey::test
