#include "core/sync/account/ReaderApi.h"

#include "core/access/HeaderAuthoriser.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/base/Worker.h"
#include "core/http/Failures.h"
#include "core/sync/account/ApiFinder.h"

namespace latchkey::sync {

namespace {

const QString statePrefix = u"user/-/state/com.google/"_s;
const QString labelPrefix = u"user/-/label/"_s;

http::Form fieldsFor(const QList<qint64>& ids)
{
    http::Form form;
    for (const qint64 id : ids)
        form.emplaceBack("i", longIdOf(id));
    return form;
}

} // namespace

Task<Result<>> ReaderApi::logIn()
{
    http::Request request{.url = QUrl(m_login.api + u"/accounts/ClientLogin"_s)};
    request.post(http::Form{{"Email", m_login.user}, {"Passwd", m_login.password.reveal()}});
    const auto response = co_await m_client.fetch(request);
    if (!response)
        co_return response.error();
    // FreshRSS answers 400 for a name that no user could have. Miniflux does not tell a wrong password from an API that
    // is off.
    if (QList{400, 401, 403}.contains(response->status))
        co_return Error{Cause::LoginRequired,
                        (isFreshRss(m_login.api)
                             ? Tr::tr("%1 refused the login. FreshRSS needs the API password from your profile there, "
                                      "not the one that you sign in with.")
                             : Tr::tr("%1 refused the login. In Miniflux, switch on the Google Reader API under "
                                      "Settings, Integrations, and use the name and password that you set there."))
                            .arg(host())};
    if (response->status == 503 && isFreshRss(m_login.api))
        co_return apiSwitchedOffError(m_login.api);
    if (!response->isSuccess())
        co_return http::statusError(*response);
    static const QRegularExpression line(u"^Auth=(\\S+)"_s, QRegularExpression::MultilineOption);
    const QString token = line.match(QString::fromUtf8(response->body)).captured(1);
    if (token.isEmpty())
        co_return malformedError();
    m_login.token = Secret(token);
    m_editToken = {};
    co_return Done();
}

Task<Result<http::Response>> ReaderApi::callOnce(QString path, http::Form query, http::Form form)
{
    // Miniflux knows who is posting by this alone.
    if (!form.isEmpty() && m_editToken.isEmpty()) {
        const http::Form none;
        auto issued = co_await callOnce(u"token"_s, none, none);
        if (!issued || !issued->isSuccess())
            co_return issued;
        m_editToken = Secret(QString::fromUtf8(issued->body.trimmed()));
    }
    const QUrl api(m_login.api);
    http::Request request{.url = http::withQuery(QUrl(m_login.api + u"/reader/api/0/"_s + path),
                                                 query + http::Form{{"output", u"json"_s}}),
                          .authoriser = std::make_shared<access::HeaderAuthoriser>(
                              Secret(u"GoogleLogin auth="_s + m_login.token.reveal()), api),
                          .sizeLimit = 128 * http::megabyte};
    if (!form.isEmpty())
        request.post(http::Form{{"T", m_editToken.reveal()}} + form);
    request.obeysBackoff = true;
    request.isSentOnce = path == u"edit-tag";
    co_return co_await m_client.fetch(request);
}

Task<Result<http::Response>> ReaderApi::call(QString path, http::Form query, http::Form form)
{
    auto response = co_await callOnce(path, query, form);
    if (response && response->status == 401) {
        if (const auto renewed = co_await logIn(); !renewed)
            co_return renewed.error();
        response = co_await callOnce(path, query, form);
    }
    if (response && response->status == 503 && isFreshRss(m_login.api) &&
        response->body.startsWith("Service Unavailable!"))
        co_return apiSwitchedOffError(m_login.api);
    co_return response;
}

Error ReaderApi::malformedError() const
{
    return {Cause::Server, Tr::tr("%1 did not answer as a Google Reader API does.").arg(host())};
}

template <typename T>
Task<Result<T>> ReaderApi::read(Result<http::Response> response,
                                std::function<std::optional<T>(const QByteArray&)> reader)
{
    if (!response)
        co_return response.error();
    if (!response->isSuccess())
        co_return http::statusError(*response);
    auto parse = [reader, body = std::move(response->body)] { return reader(body); };
    std::optional<T> value = co_await runOn(*QThreadPool::globalInstance(), std::move(parse));
    if (!value)
        co_return malformedError();
    co_return std::move(*value);
}

Task<Result<>> ReaderApi::edit(QString path, http::Form form)
{
    const http::Form none;
    const auto response = co_await call(path, none, form);
    if (!response)
        co_return response.error();
    if (!response->isSuccess())
        co_return http::statusError(*response);
    // Miniflux answers a call that it lacks with an empty list.
    co_return response->body.trimmed().endsWith("OK") ? Result<>(Done()) : malformedError();
}

Task<Result<QList<RemoteFeed>>> ReaderApi::subscriptions()
{
    const http::Form none;
    const auto reader = [isFresh = isFreshRss(m_login.api)](const QByteArray& body) {
        return readSubscriptions(body, isFresh);
    };
    auto response = co_await call(u"subscription/list"_s, none, none);
    co_return co_await read<QList<RemoteFeed>>(std::move(response), reader);
}

Task<Result<bool>> ReaderApi::isArchived(QString stream)
{
    if (!isFreshRss(m_login.api))
        co_return false;
    const http::Form none;
    const http::Form query{{"s", stream}, {"n", u"1"_s}};
    auto response = co_await call(u"stream/items/ids"_s, query, none);
    const auto page = co_await read<IdPage>(std::move(response), &readIds);
    if (!page)
        co_return page.error();
    co_return !page->ids.isEmpty();
}

Task<Result<QString>> ReaderApi::subscribe(QString address)
{
    const http::Form none;
    const http::Form form{{"quickadd", address}};
    const auto response = co_await call(u"subscription/quickadd"_s, none, form);
    if (!response)
        co_return response.error();
    // Miniflux refuses with 500, and FreshRSS with 200.
    const QString stream = json::text(json::parse(response->body), {"streamId"});
    if (stream.isEmpty())
        co_return Error{Cause::Server, Tr::tr("%1 could not subscribe to it.").arg(host())};
    co_return stream;
}

Task<Result<>> ReaderApi::unsubscribe(QString stream)
{
    return edit(u"subscription/edit"_s, {{"ac", u"unsubscribe"_s}, {"s", std::move(stream)}});
}

Task<Result<>> ReaderApi::rename(QString stream, QString title)
{
    return edit(u"subscription/edit"_s, {{"ac", u"edit"_s}, {"s", std::move(stream)}, {"t", std::move(title)}});
}

Task<Result<>> ReaderApi::move(RemoteFeed feed, QString label)
{
    http::Form form{{"ac", u"edit"_s}, {"s", feed.stream}};
    // Miniflux knows no removing of a label.
    if (label.isEmpty() && isFreshRss(m_login.api))
        form.emplaceBack("r", labelPrefix + feed.label);
    else
        form.emplaceBack("a", labelPrefix + (label.isEmpty() ? u"All"_s : std::move(label)));
    return edit(u"subscription/edit"_s, form);
}

Task<Result<QList<qint64>>> ReaderApi::ids(Stream stream, int limit)
{
    constexpr int pageSize = 50'000;
    constexpr qsizetype widestOverlap = 500;
    constexpr qsizetype mostIds = 5'000'000;
    const http::Form none;
    QList<qint64> all;
    QSet<qint64> seen;
    qsizetype listed = 0;
    QSet<QString> followed;
    QString continuation;
    do {
        followed.insert(continuation);
        const http::Form query{{"s", statePrefix + (stream == Stream::Starred ? u"starred"_s : u"reading-list"_s)},
                               {"xt", stream == Stream::Unread ? statePrefix + u"read"_s : QString()},
                               {"n", QString::number(limit > 0 ? limit : pageSize)},
                               {"c", continuation}};
        auto response = co_await call(u"stream/items/ids"_s, query, none);
        const auto page = co_await read<IdPage>(std::move(response), &readIds);
        if (!page)
            co_return page.error();
        for (const qint64 id : page->ids) {
            if (const qsizetype before = seen.size(); (seen << id).size() > before)
                all.append(id);
        }
        listed += page->ids.size();
        continuation = limit > 0 ? QString() : page->continuation;
        // Miniflux goes on from an offset, in a list that may change meanwhile and whose ties fall anyhow.
        if (const qint64 offset = continuation.toLongLong(); offset > 0 && !isFreshRss(m_login.api))
            continuation = QString::number(offset - std::min(page->ids.size() / 10, widestOverlap));
        if (!continuation.isEmpty() && (followed.contains(continuation) || listed > mostIds))
            co_return malformedError();
    } while (!continuation.isEmpty());
    co_return all;
}

Task<Result<QList<RemoteEntry>>> ReaderApi::entries(QList<qint64> ids)
{
    const http::Form none;
    const http::Form form = fieldsFor(ids);
    auto response = co_await call(u"stream/items/contents"_s, none, form);
    // Miniflux 2.2 takes it amiss if it has none of them any more.
    if (response && response->status == 400 && response->body.contains("no items returned"))
        co_return QList<RemoteEntry>();
    const auto reader = [isFresh = isFreshRss(m_login.api)](const QByteArray& body) {
        return readEntries(body, isFresh);
    };
    co_return co_await read<QList<RemoteEntry>>(std::move(response), reader);
}

Task<Result<>> ReaderApi::setMark(QList<qint64> ids, Mark mark, bool isSet)
{
    for (qsizetype start = 0; start < ids.size(); start += batchSize) {
        const http::Form form =
            http::Form{{isSet ? "a" : "r", statePrefix + (mark == Mark::Read ? u"read"_s : u"starred"_s)}} +
            fieldsFor(ids.mid(start, batchSize));
        if (const auto done = co_await edit(u"edit-tag"_s, form); !done)
            co_return done;
    }
    co_return Done();
}

} // namespace latchkey::sync
