#pragma once

#include "tests/sandbox/Server.h"

#include <QDateTime>

namespace latchkey::sandbox {

using Now = std::function<QDateTime()>;

struct DevicePolicy {
    /// Empty for no policy.
    QString enforcement;
    int maxDevices = 3;
    int graceHours = 0;
};

/// The member's devices, first come first served, and the page for reviewing them.
class Devices {
public:
    Devices(Server& site, DevicePolicy policy, Now now);

    /// Counts the device, and gives what it gets instead of `granted` if it is one too many.
    Reply judge(const QString& thumbprint, const Reply& granted);
    /// Devices that have been in use for a long time.
    void addOthers(int count);
    void swap(const QString& before, const QString& after);
    void removeOldest() { m_devices.removeFirst(); }
    QStringList thumbprints() const;

    const DevicePolicy policy;

private:
    Reply reviewPage(const Request& request);

    struct Device {
        QString thumbprint;
        QDateTime firstSeen;
    };

    Server& m_site;
    Now m_now;
    QList<Device> m_devices;
};

} // namespace latchkey::sandbox
