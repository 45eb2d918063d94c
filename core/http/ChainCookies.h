#pragma once

#include "core/http/Message.h"

#include <map>

class QNetworkCookieJar;

namespace latchkey::http {

/// The cookies that are set on the way through one chain of redirects. They are forgotten at its end.
class ChainCookies {
public:
    ChainCookies();
    ~ChainCookies();

    void take(const Response& redirect);
    /// Empty if there are none.
    QByteArray headerFor(const QUrl& url) const;

private:
    /// By port: a browser would let cookies cross to another server on the same machine.
    std::map<int, std::unique_ptr<QNetworkCookieJar>> m_jars;
};

} // namespace latchkey::http
