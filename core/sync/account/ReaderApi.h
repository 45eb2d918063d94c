#pragma once

#include "core/http/Client.h"
#include "core/sync/account/ReaderFormats.h"

namespace latchkey::sync {

struct ReaderLogin {
    QString api;
    QString user;
    Secret password;
    /// Empty before the first login.
    Secret token;
};

/// The Google Reader API, as far as both Miniflux and FreshRSS serve it.
class ReaderApi {
public:
    enum class Stream { All, Unread, Starred };
    enum class Mark { Read, Starred };
    /// PHP takes a thousand fields at most.
    static constexpr qsizetype batchSize = 250;

    ReaderApi(http::Client& client, ReaderLogin login) : m_client(client), m_login(std::move(login)) {}

    /// It has a new token if the server refused the old one.
    const ReaderLogin& login() const { return m_login; }
    QString host() const { return QUrl(m_login.api).host(); }
    Task<Result<>> logIn();

    Task<Result<QList<RemoteFeed>>> subscriptions();
    /// FreshRSS keeps an archived feed, but leaves it out of the list.
    Task<Result<bool>> isArchived(QString stream);
    /// Returns its stream.
    Task<Result<QString>> subscribe(QString address);
    Task<Result<>> unsubscribe(QString stream);
    Task<Result<>> rename(QString stream, QString title);
    Task<Result<>> move(RemoteFeed feed, QString label);

    /// The newest first. Zero is no limit.
    Task<Result<QList<qint64>>> ids(Stream stream, int limit = 0);
    Task<Result<QList<RemoteEntry>>> entries(QList<qint64> ids);
    /// Miniflux 2.2 turns the mark round on an entry that has it already, so none of these may.
    Task<Result<>> setMark(QList<qint64> ids, Mark mark, bool isSet);

private:
    /// With a form it is a POST.
    Task<Result<http::Response>> call(QString path, http::Form query, http::Form form = {});
    Task<Result<http::Response>> callOnce(QString path, http::Form query, http::Form form);
    Task<Result<>> edit(QString path, http::Form form);
    template <typename T>
    Task<Result<T>> read(Result<http::Response> response, std::function<std::optional<T>(const QByteArray&)> reader);
    Error malformedError() const;

    http::Client& m_client;
    ReaderLogin m_login;
    Secret m_editToken;
};

} // namespace latchkey::sync
