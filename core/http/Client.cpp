#include "core/http/Client.h"

#include "core/base/Tr.h"
#include "core/base/Worker.h"
#include "core/http/Address.h"
#include "core/http/Authoriser.h"
#include "core/http/Failures.h"
#include "core/http/Gzip.h"

#include <QHostInfo>
#include <QNetworkAccessManager>

#include <QNetworkProxyFactory>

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

bool isRedirect(const Response& response)
{
    return QList{301, 302, 303, 307, 308}.contains(response.status) && !response.header("Location").isEmpty();
}

Task<Result<>> unpack(QThreadPool& pool, Response& response, qint64 limit)
{
    // The bytes decide: servers label plain text as packed, send a packed file without a label, or pack it again.
    const bool isLabelled = !response.header("Content-Encoding").isEmpty();
    for (int layer = 0; layer < 2; ++layer) {
        if (!isGzip(response.body) && !(layer == 0 && isLabelled && mayBeZlib(response.body)))
            break;
        const auto inflate = [packed = response.body, limit] { return gunzip(packed, limit); };
        const auto plain = co_await runOn(pool, inflate);
        if (!plain)
            co_return plain.failedWith(Cause::TooLarge) ? tooLargeError(response.url, limit) : plain.error();
        response.body = *plain;
    }
    co_return Done();
}

Task<Result<>> receiveWhole(QThreadPool& pool, Transfer& transfer, qint64 limit)
{
    const auto received = co_await transfer.receiveBody(limit);
    if (!received)
        co_return received;
    co_return co_await unpack(pool, transfer.response(), limit);
}

} // namespace

Client::Client(const Clock& clock, WaitStore* waits, std::chrono::milliseconds timeout)
    : m_backoff(clock, waits), m_timeout(timeout)
{}

Client::~Client() = default;

Task<Result<Response>> Client::fetch(Request request)
{
    Gate& host = m_hosts.try_emplace(originOf(request.url), fetchesPerHost).first->second;
    // A POST may be renewing the token that the fetches which hold every place are waiting for.
    // So may a fetch that is part of a login.
    Gate::Permit place;
    if (request.method == "GET" && request.obeysBackoff)
        place = co_await host.enter();

    // Naming an encoding keeps Qt from unpacking on this thread.
    request.headers.emplaceBack("Accept-Encoding", "gzip");
    const auto transfer = co_await follow(request);
    if (!transfer)
        co_return transfer.error();
    if ((*transfer)->response().status < 400) {
        const auto received = co_await receiveWhole(m_unpacking, **transfer, request.sizeLimit);
        if (!received)
            co_return received.error();
    }
    co_return std::move((*transfer)->response());
}

Task<Result<std::unique_ptr<Transfer>>> Client::open(Request request)
{
    request.headers.emplaceBack("Accept-Encoding", "identity");
    return follow(std::move(request));
}

Task<Result<std::unique_ptr<Transfer>>> Client::follow(Request request)
{
    QUrl movedTo;
    bool permanent = true;
    for (int redirects = 0; redirects <= redirectLimit; ++redirects) {
        const auto allowed = co_await checkDestination(request.source, request.url);
        if (!allowed)
            co_return allowed.error();
        auto transfer = co_await exchange(request);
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
        if (permanent)
            movedTo = request.url;
    }
    co_return Error{Cause::Server, Tr::tr("%1 redirects too many times.").arg(request.source.host())};
}

Task<Result<std::unique_ptr<Transfer>>> Client::exchange(Request request)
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

        auto transfer = send(request, *authorisation);
        const auto head = co_await transfer->receiveHead();
        if (!head)
            co_return head.error();
        Response& response = transfer->response();
        if (const QDateTime until = m_backoff.note(request, response); until.isValid())
            co_return throttledError(request.url, until);
        if (response.status >= 400) {
            // The status says enough when the body of a refusal cannot be read.
            const auto received = co_await receiveWhole(m_unpacking, *transfer, request.sizeLimit);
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

std::unique_ptr<Transfer> Client::send(const Request& request, const Headers& authorisation)
{
    QNetworkRequest outgoing(request.url.adjusted(QUrl::RemoveUserInfo | QUrl::RemoveFragment));
    outgoing.setAttribute(QNetworkRequest::RedirectPolicyAttribute, QNetworkRequest::ManualRedirectPolicy);
    // Cookies and remembered passwords would link one feed to another.
    outgoing.setAttribute(QNetworkRequest::CookieLoadControlAttribute, QNetworkRequest::Manual);
    outgoing.setAttribute(QNetworkRequest::CookieSaveControlAttribute, QNetworkRequest::Manual);
    outgoing.setAttribute(QNetworkRequest::AuthenticationReuseAttribute, QNetworkRequest::Manual);
    outgoing.setRawHeader("User-Agent", "Latchkey/" LATCHKEY_VERSION);
    outgoing.setRawHeader("Accept-Language", "*");
    if (!request.url.userInfo().isEmpty() && isSecure(request.url))
        outgoing.setRawHeader("Authorization", basicAuthorisation(request.url.userName(), request.url.password()));
    for (const auto& [name, value] : request.headers + authorisation)
        outgoing.setRawHeader(name, QByteArray(value).replace('\r', ' ').replace('\n', ' '));

    // Made on first use, since it loads the TLS back end.
    if (!m_manager) {
        m_manager = std::make_unique<QNetworkAccessManager>();
        m_manager->setProxyFactory(new SystemProxy);
    }
    QNetworkReply* reply = request.method == "GET" ? m_manager->get(outgoing)
                           : request.method == "POST"
                               ? m_manager->post(outgoing, request.body)
                               : m_manager->sendCustomRequest(outgoing, request.method, request.body);
    return std::make_unique<Transfer>(reply, m_timeout);
}

} // namespace latchkey::http
