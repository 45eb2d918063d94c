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

Task<Result<QList<Listing>>> Directory::ask(QString path, http::Form query)
{
    const QUrl endpoint(address().toString(QUrl::StripTrailingSlash) + u'/' + path);
    const http::Request request{.url = http::withQuery(endpoint, query)};
    const auto response = co_await m_client.fetch(request);
    if (!response)
        co_return response.error();
    if (!response->isSuccess())
        co_return http::statusError(*response);
    const QJsonObject answer = json::parse(response->body);
    if (!answer.contains(u"results"))
        co_return Error{Cause::Server, Tr::tr("%1 did not answer as a podcast directory.").arg(endpoint.host())};
    QList<Listing> listings;
    for (const QJsonValue& show : json::list(answer, {"results"})) {
        if (const QString feed = json::text(show, {"feedUrl"}); !feed.isEmpty())
            listings.append({json::text(show, {"collectionName", "trackName"}), json::text(show, {"artistName"}),
                             json::text(show, {"primaryGenreName"}),
                             json::text(show, {"artworkUrl100", "artworkUrl600"}), feed});
    }
    co_return listings;
}

} // namespace latchkey::refresh
