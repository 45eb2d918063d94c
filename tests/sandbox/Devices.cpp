#include "tests/sandbox/Devices.h"

#include "tests/sandbox/Pages.h"

namespace latchkey::sandbox {

Devices::Devices(Server& site, DevicePolicy policy, Now now)
    : policy(std::move(policy)), m_site(site), m_now(std::move(now))
{
    site.route("/om/devices", [this](const Request& request) { return reviewPage(request); });
}

Reply Devices::judge(const QString& thumbprint, const Reply& granted)
{
    if (policy.enforcement.isEmpty())
        return granted;
    if (!thumbprints().contains(thumbprint))
        m_devices.append({thumbprint, m_now()});
    const qsizetype place = thumbprints().indexOf(thumbprint);
    if (place < policy.maxDevices || m_now() < m_devices[place].firstSeen.addSecs(3600LL * policy.graceHours))
        return granted;
    if (policy.enforcement == u"advisory") {
        const QString remark =
            u"This membership is in use on %1 devices. The usual number is %2."_s.arg(m_devices.size())
                .arg(policy.maxDevices);
        return granted.with("WWW-Authenticate", "DPoP notice=\"" + remark.toUtf8() + '"');
    }
    if (policy.enforcement == u"soft")
        return Reply{429}.with("Retry-After", "3600");
    return Reply::json({{"error", "device_limit_exceeded"},
                        {"max_devices", policy.maxDevices},
                        {"current_devices", m_devices.size()},
                        {"review_devices_endpoint", m_site.url("/om/devices")}},
                       401);
}

void Devices::addOthers(int count)
{
    for (int added = 0; added < count; ++added)
        m_devices.append({randomToken(), m_now().addDays(-100)});
}

void Devices::swap(const QString& before, const QString& after)
{
    if (thumbprints().contains(after))
        m_devices.removeIf([&](const Device& device) { return device.thumbprint == before; });
    for (Device& device : m_devices)
        device.thumbprint = device.thumbprint == before ? after : device.thumbprint;
}

QStringList Devices::thumbprints() const
{
    QStringList found;
    for (const Device& device : m_devices)
        found.append(device.thumbprint);
    return found;
}

Reply Devices::reviewPage(const Request& request)
{
    if (request.method == "POST")
        m_devices.removeIf([&](const Device& device) { return device.thumbprint == request.field("remove"); });
    QString body = u"<p>Your membership allows %1 devices.</p>"_s.arg(policy.maxDevices);
    for (const Device& device : std::as_const(m_devices)) {
        body +=
            uR"(<form method="post"><button name="remove" value="%1">Remove %2, first seen %3</button></form>)"_s.arg(
                device.thumbprint, device.thumbprint.left(8), device.firstSeen.date().toString(Qt::ISODate));
    }
    return Reply::html(page("Your devices", body));
}

} // namespace latchkey::sandbox
