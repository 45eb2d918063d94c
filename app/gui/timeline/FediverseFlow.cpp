#include "app/gui/timeline/FediverseFlow.h"

#include "app/gui/desktop/Browser.h"

namespace latchkey::gui {

QString FediverseFlow::handle() const
{
    const fediverse::Profile profile = m_services.account.profile();
    return profile.isRevoked ? QString() : profile.handle;
}

void FediverseFlow::open()
{
    m_active = true;
    show({});
}

void FediverseFlow::logIn(const QString& server)
{
    start([this, server] { return m_services.account.logIn(server, openInBrowser); });
}

void FediverseFlow::logOut()
{
    start([this] { return m_services.account.logOut(); });
}

void FediverseFlow::follow(const QString& name)
{
    start([this, name] { return followActor(name); });
}

void FediverseFlow::unfollow(const QString& id)
{
    start([this, id] { return m_services.actors.unfollow(id); });
}

void FediverseFlow::close()
{
    m_running = {};
    m_active = false;
    show({});
}

void FediverseFlow::start(std::function<Task<Result<>>()> step)
{
    m_running = {};
    m_running = run(std::move(step));
}

Task<> FediverseFlow::run(std::function<Task<Result<>>()> step)
{
    m_busy = true;
    emit changed();
    const auto done = co_await m_keychain.insist(step);
    show(done ? QString() : done.error().message);
    if (done)
        emit sourcesChanged();
}

Task<Result<>> FediverseFlow::followActor(QString name)
{
    const auto actor = co_await m_services.actors.follow(name);
    co_return actor ? Result<>(Done()) : actor.error();
}

void FediverseFlow::show(const QString& error)
{
    QList<QVariantList> rows;
    for (const fediverse::Actor& actor : m_services.actors.all())
        rows.append({actor.id, actor.name, actor.handle});
    m_followed.assign(rows);
    m_busy = false;
    m_error = error;
    emit changed();
}

} // namespace latchkey::gui
