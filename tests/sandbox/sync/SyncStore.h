#pragma once

#include "tests/sandbox/Devices.h"

#include <QJsonArray>

#include <memory>

namespace latchkey::sandbox {

/// What one kind of sync server does with an account's data. Each is modelled on that server's source.
class SyncStore {
public:
    explicit SyncStore(Now now) : m_now(std::move(now)) {}
    virtual ~SyncStore() = default;

    virtual Reply subscriptions(const QString& device, qint64 since) = 0;
    virtual Reply changeSubscriptions(const QString& device, const QStringList& added, const QStringList& removed) = 0;
    virtual Reply actions(qint64 since, const QString& podcast) = 0;
    virtual Reply addActions(const QJsonArray& actions) = 0;
    virtual void addDevice(const QString& /*device*/) {}
    virtual Reply deviceGroups(const Request& /*request*/) { return {}; }

protected:
    qint64 now() const { return m_now().toSecsSinceEpoch(); }
    qint64 nowInMilliseconds() const { return m_now().toMSecsSinceEpoch(); }

private:
    Now m_now;
};

std::unique_ptr<SyncStore> makeGpodderNet(const Now& now);
std::unique_ptr<SyncStore> makeNextcloud(const Now& now);
std::unique_ptr<SyncStore> makeOPodSync(const Now& now);

/// An action's timestamp, which is in UTC unless it says otherwise.
inline qint64 secondsOf(const QJsonValue& action)
{
    return QDateTime::fromString(action["timestamp"].toString().left(19) + u'Z', Qt::ISODate).toSecsSinceEpoch();
}

inline QString timestampOf(qint64 seconds, const QString& zone = {})
{
    return QDateTime::fromSecsSinceEpoch(seconds).toUTC().toString(Qt::ISODate).left(19) + zone;
}

} // namespace latchkey::sandbox
