#include "core/refresh/Directory.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/http/Failures.h"
#include "core/refresh/TypedAddress.h"

#include <QRegularExpression>

namespace latchkey::refresh {

Task<Result<QList<Listing>>> Directory::search(QString words)
{
    return ask(u"search"_s, {{"media", u"podcast"_s}, {"limit", u"50"_s}, {"term", std::move(words)}});
}

QString Directory::showIdIn(const Secret& address)
{
    static const QRegularExpression link(
        uR"(^https?://(?:podcasts|itunes|geo\.itunes|embed\.podcasts)\.apple\.com/(?:[^?#]*/)?id(\d+))"_s,
        QRegularExpression::CaseInsensitiveOption);
    const auto typed = parseTypedAddress(address);
    return typed ? link.match(typed->address.reveal()).captured(1) : QString();
}

Task<Result<Listing>> Directory::lookUp(QString showId)
{
    const http::Form query{{"id", showId}};
    const auto found = co_await ask(u"lookup"_s, query);
    if (!found)
        co_return found.error();
    if (found->isEmpty())
        co_return Error{Cause::NotFound, Tr::tr("Apple Podcasts lists no feed for this show.")};
    co_return found->first();
}

QString Directory::country() const
{
    static const QRegularExpression code(u"^[a-z]{2}$"_s);
    for (const QString& each :
         {m_library.setting(library::settings::country), QLocale::territoryToCode(QLocale().territory())}) {
        if (each.toLower().contains(code))
            return each.toLower();
    }
    return u"us"_s;
}

Task<Result<QList<Listing>>> Directory::chart(int genre)
{
    const auto addressFor = [this, genre](const QString& land) {
        return endpoint(land + u"/rss/toppodcasts/limit=50/"_s + (genre == 0 ? QString() : u"genre=%1/"_s.arg(genre)) +
                        u"explicit=true/json"_s);
    };
    const auto answer = co_await fetch(addressFor, u"feed"_s);
    if (!answer)
        co_return answer.error();
    QList<Listing> listings;
    for (const QJsonValue& show : json::list(*answer, {"feed.entry"})) {
        const QList<QJsonValue> sizes = json::list(show, {"im:image"});
        listings.append({json::text(show, {"im:name.label"}),
                         json::text(show, {"im:artist.label"}),
                         json::text(show, {"category.attributes.label"}),
                         json::text(sizes.value(sizes.size() - 1), {"label"}),
                         {},
                         json::text(show, {"id.attributes.im:id"})});
    }
    co_return listings;
}

QUrl Directory::endpoint(const QString& path) const
{
    return QUrl(address().toString(QUrl::StripTrailingSlash) + u'/' + path);
}

Task<Result<QJsonObject>> Directory::fetch(std::function<QUrl(const QString&)> addressFor, QString member)
{
    http::Request request{.url = addressFor(country())};
    auto response = co_await m_client.fetch(request);
    if (response && (response->status == 400 || response->status == 404) && country() != u"us") {
        request.url = addressFor(u"us"_s);
        response = co_await m_client.fetch(request);
    }
    if (!response)
        co_return response.error();
    if (!response->isSuccess())
        co_return http::statusError(*response);
    const QJsonObject answer = json::parse(response->body);
    if (!answer.contains(member))
        co_return Error{Cause::Server, Tr::tr("%1 did not answer as a podcast directory.").arg(request.url.host())};
    co_return answer;
}

Task<Result<QList<Listing>>> Directory::ask(QString path, http::Form query)
{
    const auto addressFor = [&](const QString& land) {
        return http::withQuery(endpoint(path), query + http::Form{{"country", land}});
    };
    const auto answer = co_await fetch(addressFor, u"results"_s);
    if (!answer)
        co_return answer.error();
    QList<Listing> listings;
    for (const QJsonValue& show : json::list(*answer, {"results"})) {
        if (const QString feed = json::text(show, {"feedUrl"}); !feed.isEmpty())
            listings.append({json::text(show, {"collectionName", "trackName"}), json::text(show, {"artistName"}),
                             json::text(show, {"primaryGenreName"}),
                             json::text(show, {"artworkUrl100", "artworkUrl600"}), feed});
    }
    co_return listings;
}

} // namespace latchkey::refresh
