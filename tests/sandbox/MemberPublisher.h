#pragma once

#include "tests/sandbox/Shop.h"
#include "tests/sandbox/Show.h"
#include "tests/sandbox/TokenOffice.h"

namespace latchkey::sandbox {

/// An Open Membership publisher with one method of login, and one member.
///
/// Its items are, newest first: a members' episode (440 Hz for a minute, then 660 Hz), an essay behind `om:unlock`, an
/// episode that becomes free in a week, an essay for a higher tier, and a free episode.
class MemberPublisher {
public:
    struct Options {
        QString method = u"dpop"_s;
        DevicePolicy policy;
        QString title = u"Tide Tables"_s;
        int hue = 190;
        Now now = [] { return QDateTime::currentDateTimeUtc(); };
    };

    static inline const QString user = u"listener"_s;
    static inline const QString password = u"sesame"_s;
    static inline const QString membersEpisode = u"The whole crossing, uncut"_s;
    static inline const QString essay = u"What the old charts got right"_s;

    explicit MemberPublisher(Options options);

    QString feed() const { return site.url("/feed.xml"); }
    QString personalFeed() const { return site.url("/feed/om/" + office.feedToken + '/'); }
    QString entitlementDocument() const { return site.url("/entitlements/member"); }
    /// What a listener would paste, or give as a file, to log in without a browser.
    QString secret();
    void acceptBundlesOf(MemberPublisher& aggregator);
    /// `granted` for the member, and else the refusal.
    Reply guard(const Request& request, const Reply& granted);

    const Options options;
    Server site;
    Devices devices;
    TokenOffice office;
    Shop shop;
    /// Tests may change both.
    QJsonObject discovery;
    QString extraElements;

private:
    QJsonObject describeEndpoints() const;
    Show describe(bool forMember) const;
    QJsonObject reward(const QJsonObject& order);
    Reply serveFeed(const Request& request);
};

} // namespace latchkey::sandbox
