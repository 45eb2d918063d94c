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
    const auto found = co_await reach(status);
    if (found)
        m_library.setSetting(markerSetting, status);
    co_return found ? *found : 0;
}

Task<Result<library::PostId>> Markers::find(const QString& entry)
{
    return m_library.readAtLength([entry](const library::Tables& tables) {
        const library::PostId id = tables.posts.withMember(u"entry_id"_s, entry);
        return tables.posts.isListed(id) ? id : 0;
    });
}

Task<Result<library::PostId>> Markers::reach(QString entry)
{
    // Mastodon keeps 800 entries.
    constexpr int pageLimit = 20;
    if (const auto known = co_await find(entry); !known || *known != 0)
        co_return known;
    const auto older = co_await m_api.getPage(homeBelow(entry));
    if (!older)
        co_return older.error();
    if (older->posts.isEmpty())
        co_return 0;
    const QString next = older->posts.first().entryId;
    auto found = co_await find(next);
    for (int count = 0; count < pageLimit && found && *found == 0; ++count) {
        const auto hasMore = co_await m_home.goBack();
        if (!hasMore)
            co_return hasMore.error();
        found = co_await find(next);
        if (!*hasMore || m_api.isShortOfRequests())
            break;
    }
    const auto itself = co_await find(entry);
    const bool isThere = itself && *itself != 0;
    co_return isThere ? itself : found;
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
