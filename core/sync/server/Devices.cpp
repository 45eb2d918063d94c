#include "core/sync/server/Devices.h"

#include "core/base/Json.h"

namespace latchkey::sync {

namespace {

/// Each as a list of its devices, of which one that is linked to no other makes its own.
QList<QStringList> groupsIn(const QJsonObject& status)
{
    QList<QStringList> groups;
    for (const QJsonValue& group : json::list(status, {"synchronized"}) + json::list(status, {"not-synchronized"}))
        groups.append(group.toVariant().toStringList());
    return groups;
}

Task<Result<>> join(Server& server, QStringList devices)
{
    QStringList shows;
    for (const QString& device : std::as_const(devices)) {
        const auto listed = co_await server.subscriptionsSince(0, device);
        if (!listed)
            co_return listed.error();
        shows += listed->added;
    }
    shows.removeDuplicates();
    // It links them and then fails, so only asking again tells whether that worked.
    const auto linking = co_await server.linkDevices(devices);
    const auto status = co_await server.deviceGroups();
    if (!status)
        co_return status.error();
    const bool areLinked = std::ranges::any_of(groupsIn(*status), [&](const QStringList& group) {
        return std::ranges::all_of(devices, [&](const QString& device) { return group.contains(device); });
    });
    if (!areLinked && !linking)
        co_return linking.error();
    // What one device of a group adds reaches each that lacks it.
    if (const auto sent = co_await server.sendSubscriptions(shows, QStringList()); !sent)
        co_return sent.error();
    co_return Done();
}

} // namespace

Task<Result<>> welcomeDevices(Server& server, ServerState& state)
{
    if (server.account().isNextcloud || state.isByDevice == false)
        co_return Done();
    const auto status = co_await server.deviceGroups();
    if (!status && (state.isByDevice || !(status.failedWith(Cause::NotFound) || status.failedWith(Cause::Server))))
        co_return status.error();
    if (status || status.failedWith(Cause::NotFound))
        state.isByDevice = status && status->contains(u"not-synchronized");
    if (state.isByDevice != true)
        co_return Done();

    QStringList devices;
    for (const QStringList& group : groupsIn(*status))
        devices += group;
    if (!devices.contains(Server::deviceId)) {
        // The account has been emptied.
        state = {.isByDevice = true};
        if (const auto registered = co_await server.registerDevice(); !registered)
            co_return registered.error();
    }
    QStringList joining = devices;
    joining.removeIf([&](const QString& each) { return each == Server::deviceId || state.devices.contains(each); });
    if (!joining.isEmpty()) {
        joining.prepend(Server::deviceId);
        if (const auto joined = co_await join(server, joining); !joined)
            co_return joined;
    }
    state.devices = devices;
    co_return Done();
}

} // namespace latchkey::sync
