#include "core/http/Client.h"

#include "core/base/Tr.h"
#include "core/base/Worker.h"
#include "core/http/Address.h"
#include "core/http/Authoriser.h"
#include "core/http/Failures.h"
#include "core/http/Packing.h"

#include <QHostInfo>
#include <QNetworkAccessManager>
#include <QNetworkProxyFactory>

#include <QNetworkReply>
#include <sys/resource.h>

namespace latchkey::http {

namespace {

Task<bool> resolvesToLoopback(QString host)
{
    const Completion<bool> found;
    QHostInfo::lookupHost(host, QCoreApplication::instance(), [found](const QHostInfo& info) {
        const QList<QHostAddress> addresses = info.addresses();
        found.resolve(std::any_of(addresses.begin(), addresses.end(), std::mem_fn(&QHostAddress::isLoopback)));
    });
    co_return co_await found.wait();
}

Task<Result<>> checkDestination(QUrl source, QUrl target)
{
    if (!isWebAddress(target))
        co_return Error{Cause::Refused, Tr::tr("Latchkey only follows web addresses (HTTP and HTTPS).")};
    bool intrudes = !mayLeadTo(source, target);
    if (!intrudes && !source.isEmpty() && !isLoopback(source) && source.host() != target.host())
        intrudes = co_await resolvesToLoopback(target.host());
    if (intrudes)
        co_return Error{Cause::Refused, Tr::tr("%1 points to this computer, which is not allowed.").arg(source.host())};
    co_return Done();
}

/// The system's proxy, which is never the way to this machine.
class SystemProxy : public QNetworkProxyFactory {
public:
    QList<QNetworkProxy> queryProxy(const QNetworkProxyQuery& query) override
    {
        return isLoopback(query.url()) ? QList{QNetworkProxy(QNetworkProxy::NoProxy)} : systemProxyForQuery(query);
    }
};

/// A body that cannot be rewound, which is what keeps Qt from sending it twice.
class OneWayBody : public QIODevice {
public:
    explicit OneWayBody(QByteArray bytes) : m_bytes(std::move(bytes)) { QIODevice::open(ReadOnly); }

    bool isSequential() const override { return true; }
    bool reset() override { return false; }
    qint64 bytesAvailable() const override { return m_bytes.size() + QIODevice::bytesAvailable(); }

private:
    qint64 readData(char* data, qint64 most) override
    {
        const qint64 count = std::min<qint64>(most, m_bytes.size());
        std::copy_n(m_bytes.constData(), count, data);
        m_bytes.remove(0, count);
        return count;
    }
    qint64 writeData(const char* /*data*/, qint64 /*count*/) override { return -1; }

    QByteArray m_bytes;
};

bool isRedirect(const Response& response)
{
    return QList{301, 302, 303, 307, 308}.contains(response.status) && !response.header("Location").isEmpty();
}

Task<Result<>> receiveWhole(QThreadPool& pool, Transfer& transfer, const Request& request)
{
    constexpr qint64 usualRatio = 8;
    const auto received = co_await transfer.receiveBody(request.sizeLimit);
    Response& response = transfer.response();
    if (!received || !seemsPacked(response, request.content))
        co_return received;
    const qint64 expected = usualRatio * response.body.size();
    if (request.room)
        co_await request.room->grow(expected);
    const auto unpack = [response, content = request.content, limit = request.sizeLimit] {
        return unpacked(response, content, limit);
    };
    const auto plain = co_await runOn(pool, unpack);
    if (!plain)
        co_return plain.error();
    if (request.room)
        request.room->charge(plain->size() - expected - response.body.size());
    response.body = *plain;
    co_return Done();
}

/// A refresh keeps more sockets open than the 1,024 files that a process is usually allowed.
void allowManySockets()
{
    constexpr rlim_t plenty = 16'384;
    rlimit files{};
    if (getrlimit(RLIMIT_NOFILE, &files) == 0 && files.rlim_cur < plenty) {
        files.rlim_cur = std::min(plenty, files.rlim_max);
        setrlimit(RLIMIT_NOFILE, &files);
    }
}

} // namespace

Client::Client(const Clock& clock, WaitStore* waits, std::chrono::milliseconds timeout)
    : m_backoff(clock, waits), m_timeout(timeout)
{}

Client::~Client() = default;

Task<Result<Response>> Client::fetch(Request request)
{
    // Naming an encoding keeps Qt from unpacking on this thread.
    request.headers.emplaceBack("Accept-Encoding",
                                request.content == Request::Content::Media ? "identity" : acceptedEncodings);
    // A POST may be renewing the token that the fetches which hold every place are waiting for.
    // So may a fetch that is part of a login.
    const auto transfer = co_await follow(request, request.method == "GET" && request.obeysBackoff);
    if (!transfer)
        co_return transfer.error();
    if ((*transfer)->response().status < 400) {
        const auto received = co_await receiveWhole(m_unpacking, **transfer, request);
        if (!received)
            co_return received.error();
    }
    co_return std::move((*transfer)->response());
}

Task<Result<std::unique_ptr<Transfer>>> Client::open(Request request)
{
    request.headers.emplaceBack("Accept-Encoding", "identity");
    request.holdsServerBack = true;
    request.content = Request::Content::Media;
    return follow(std::move(request), false);
}

Task<Result<std::unique_ptr<Transfer>>> Client::follow(Request request, bool takesTurns)
{
    ChainCookies cookies;
    const QUrl start = request.url;
    QUrl movedTo;
    bool permanent = true;
    for (int redirects = 0; redirects <= redirectLimit; ++redirects) {
        const auto allowed = co_await checkDestination(request.source, request.url);
        if (!allowed)
            co_return allowed.error();
        Gate::Permit place;
        if (takesTurns)
            place = co_await m_hosts.try_emplace(originOf(request.url), fetchesPerHost).first->second.enter();
        auto transfer = co_await exchange(request, place, cookies);
        if (!transfer)
            co_return transfer;
        Response& response = (*transfer)->response();
        if (!request.followsRedirects || !isRedirect(response)) {
            response.movedTo = movedTo;
            co_return transfer;
        }
        request.followsHttps = request.followsHttps || response.url.scheme() == u"https";
        request.source = response.url;
        request.url = response.url.resolved(QUrl(QString::fromUtf8(response.header("Location"))));
        permanent = permanent && (response.status == 301 || response.status == 308);
        // A gate that sets a cookie and sends the reader back is no new address, whatever its status.
        if (permanent || request.url == start)
            movedTo = request.url == start ? QUrl() : request.url;
    }
    co_return Error{Cause::Server, Tr::tr("%1 redirects too many times.").arg(request.source.host())};
}

Task<Result<std::unique_ptr<Transfer>>> Client::exchange(Request request, Gate::Permit place, ChainCookies& cookies)
{
    for (int retries = 0;; ++retries) {
        if (const QDateTime until = m_backoff.waitFor(request); until.isValid())
            co_return throttledError(request.url, until);

        Result<Headers> authorisation = Headers();
        const Hop hop{request.method, request.url, request.followsHttps};
        if (request.authoriser)
            authorisation = co_await request.authoriser->authorise(hop);
        if (!authorisation)
            co_return authorisation.error();

        // A website's login has its own cookies, with stricter rules for where they go.
        const bool hasOwnCookies =
            std::ranges::any_of(*authorisation, [](const auto& header) { return header.first == "Cookie"; });
        if (const QByteArray chained = cookies.headerFor(request.url); !hasOwnCookies && !chained.isEmpty())
            authorisation->emplaceBack("Cookie", chained);
        auto transfer = std::make_unique<Transfer>(send(request, *authorisation), request, place, m_timeout);
        const auto head = co_await transfer->receiveHead();
        if (!head)
            co_return head.error();
        Response& response = transfer->response();
        if (const QDateTime until = m_backoff.note(request, response); until.isValid())
            co_return throttledError(request.url, until);
        if (!hasOwnCookies && isRedirect(response))
            cookies.take(response);
        if (response.status >= 400) {
            // The status says enough when the body of a refusal cannot be read.
            const auto received = co_await receiveWhole(m_unpacking, *transfer, request);
            if (!received)
                response.body.clear();
        }

        Result<bool> again = false;
        if (request.authoriser)
            again = co_await request.authoriser->answer(response, retries);
        if (!again)
            co_return again.error();
        if (!*again)
            co_return transfer;
    }
}

QNetworkReply* Client::send(const Request& request, const Headers& credentials)
{
    constexpr int idleSeconds = 15;
    QNetworkRequest outgoing(request.url.adjusted(QUrl::RemoveUserInfo | QUrl::RemoveFragment));
    outgoing.setAttribute(QNetworkRequest::RedirectPolicyAttribute, QNetworkRequest::ManualRedirectPolicy);
    // Cookies and remembered passwords would link one feed to another.
    outgoing.setAttribute(QNetworkRequest::CookieLoadControlAttribute, QNetworkRequest::Manual);
    outgoing.setAttribute(QNetworkRequest::CookieSaveControlAttribute, QNetworkRequest::Manual);
    outgoing.setAttribute(QNetworkRequest::AuthenticationReuseAttribute, QNetworkRequest::Manual);
    outgoing.setAttribute(QNetworkRequest::Http2AllowedAttribute, !request.holdsServerBack);
    outgoing.setAttribute(QNetworkRequest::ConnectionCacheExpiryTimeoutSecondsAttribute, idleSeconds);
    outgoing.setRawHeader("User-Agent", "Latchkey/" LATCHKEY_VERSION);
    outgoing.setRawHeader("Accept-Language", "*");
    if (!request.url.userInfo().isEmpty() && isSecure(request.url))
        outgoing.setRawHeader("Authorization", basicAuthorisation(request.url.userName(), request.url.password()));
    for (const auto& [name, value] : request.headers + credentials)
        outgoing.setRawHeader(name, QByteArray(value).replace('\r', ' ').replace('\n', ' '));

    QNetworkAccessManager& manager = managerFor(request);
    if (request.isSentOnce) {
        outgoing.setAttribute(QNetworkRequest::DoNotBufferUploadDataAttribute, true);
        outgoing.setHeader(QNetworkRequest::ContentLengthHeader, request.body.size());
        auto* body = new OneWayBody(request.body);
        QNetworkReply* reply = manager.post(outgoing, body);
        body->setParent(reply);
        return reply;
    }
    return request.method == "GET"    ? manager.get(outgoing)
           : request.method == "POST" ? manager.post(outgoing, request.body)
                                      : manager.sendCustomRequest(outgoing, request.method, request.body);
}

QNetworkAccessManager& Client::managerFor(const Request& request)
{
    // Made on first use, since it loads the TLS back end.
    auto& manager =
        m_managers[{request.pin.appliesTo(request.url) ? request.pin.fingerprint : QString(), request.content}];
    if (!manager) {
        allowManySockets();
        manager = std::make_unique<QNetworkAccessManager>();
        manager->setProxyFactory(new SystemProxy);
    }
    return *manager;
}

} // namespace latchkey::http
