#pragma once

#include "core/base/Secret.h"
#include "core/http/Message.h"

#include <QDateTime>

class QNetworkCookie;

namespace latchkey::access {

/// The cookies of one website, by the rules of RFC 6265. `Recipients` says where any of them may go at all.
class Cookies {
public:
    static Cookies parse(const Secret& serialised);
    Secret serialise() const;

    /// One whose domain is set, as a browser holds it. It is left out unless it is for `site`.
    void take(const QNetworkCookie& cookie, const QUrl& site, const QDateTime& now);
    /// Those that the response sets or deletes.
    void take(const http::Response& response, const QUrl& site, const QDateTime& now);

    bool isEmpty() const { return m_cookies.isEmpty(); }
    /// The value of a `Cookie` header.
    QByteArray headerFor(const QUrl& url, const QDateTime& now) const;
    /// When the last that may be the login ends. Invalid if one names no end.
    QDateTime end() const;
    /// The values that a page could repeat, other than such as any text may hold.
    QList<Secret> secrets() const;
    /// Apart from an end that has moved by less than a day, as it does at each visit.
    bool differFrom(const Cookies& other) const;

private:
    struct Cookie {
        QByteArray name;
        QByteArray value;
        /// With a dot in front, it is for the hosts below too.
        QString domain;
        QString path;
        QDateTime end;
        bool isHttpOnly = false;
    };

    QList<Cookie> m_cookies;
};

} // namespace latchkey::access
