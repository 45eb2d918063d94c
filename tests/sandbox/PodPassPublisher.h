#pragma once

#include "tests/sandbox/Server.h"
#include "tests/sandbox/Show.h"

namespace latchkey::sandbox {

/// A network of three PodPass shows, with their episodes on a second origin. A token opens one show only.
///
/// The shows are `shop-talk`, `night-garden` and `bonus-reel`, which can only be adopted. The newest members' episode
/// of each is 440 Hz for a minute and 660 Hz for another.
class PodPassPublisher {
public:
    static inline const QString user = u"listener"_s;
    static inline const QString password = u"sesame"_s;

    PodPassPublisher();

    QString publicFeed(const QString& show) const { return site.url(u"/feeds/"_s + show + u".xml"_s); }
    QString privateFeed(const QString& show) const
    {
        return site.url(u"/members/"_s + show + u"/feed-"_s + m_memberId + u".xml"_s);
    }
    /// Logs in without the page, and gives the message that it would post.
    QJsonObject issueMessage(const QString& show);
    /// The show's newest token that still works.
    QString token(const QString& show) const;
    QString memberId() const { return m_memberId; }
    void revokeAll() { m_tokens.clear(); }

    Server site;
    Server cdn;

private:
    void publish(const QString& show);
    Show describe(const QString& show, bool forMember) const;
    bool admits(const Request& request, const QString& show) const;
    Reply logIn(const Request& request);
    Reply manage(const Request& request);
    Reply adopt(const Request& request, const QString& show);
    QString postingPage(const QString& title, const QString& show);

    QString m_memberId = randomToken();
    /// Pairs of token and show, oldest first.
    QList<std::pair<QString, QString>> m_tokens;
    int m_level = 1;
};

} // namespace latchkey::sandbox
