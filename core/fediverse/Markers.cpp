#include "core/fediverse/Markers.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"

namespace latchkey::fediverse {

namespace {

const QString markerSetting = accountSettings + u"marker"_s;

} // namespace

Task<library::PostId> Markers::takeMoved()
{
    const auto markers = co_await m_api.get(u"/api/v1/markers?timeline%5B%5D=home"_s);
    const QString status = markers ? json::text(*markers, {"home.last_read_id"}) : QString();
    if (status.isEmpty() || status == m_library.setting(markerSetting))
        co_return 0;
    m_library.setSetting(markerSetting, status);
    const auto find = [status](const library::Tables& tables) {
        return tables.posts.withMember(u"entry_id"_s, status);
    };
    const auto found = co_await m_library.readAtLength(find);
    co_return found ? *found : 0;
}

Task<> Markers::moveTo(library::PostId id)
{
    const QString status = m_statuses.find(id).entryId;
    if (status.isEmpty() || status == m_library.setting(markerSetting))
        co_return;
    const QJsonObject body{{"home", QJsonObject{{"last_read_id", status}}}};
    const auto sent = co_await m_api.send("POST", u"/api/v1/markers"_s, body);
    if (sent)
        m_library.setSetting(markerSetting, status);
}

} // namespace latchkey::fediverse
