#pragma once

#include "tests/sandbox/Server.h"

namespace latchkey::sandbox {

/// Sells articles as Ghost and Substack do: the feed has teasers, and a cookie opens the pages.
class WebsitePublisher {
public:
    static inline const QString user = u"listener"_s;
    static inline const QString password = u"sesame"_s;
    /// Only a member gets to read this.
    static inline const QString ending = u"The last ferry leaves at ten, whatever the timetable says."_s;

    explicit WebsitePublisher(std::optional<QSslConfiguration> tls = std::nullopt);

    QString feed() const { return site.url("/feed"); }
    /// As it would come in an e-mail.
    QString loginLink() const { return site.url("/members/?token=" + m_linkToken); }
    /// A new session, as a `Set-Cookie` header.
    QByteArray issueCookie();
    void endSessions() { m_live.clear(); }

    Server site;
    /// Each page that a member gets ends that session and starts another.
    bool rotatesSessions = false;
    /// Every session that there has been.
    QStringList secrets;

private:
    QString sessionOf(const Request& request) const;
    Reply article(const Request& request);

    QString m_linkToken = randomToken();
    QStringList m_live;
};

} // namespace latchkey::sandbox
