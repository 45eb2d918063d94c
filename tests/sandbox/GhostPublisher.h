#pragma once

#include "tests/sandbox/Server.h"

namespace latchkey::sandbox {

/// A publisher with the habits of om-ghost 0.1.0, Open Membership's reference program. It advertises `bearer`, but its
/// feed goes by the token in the address alone; an unpaid checkout is "failed"; a paid one brings no login; and only
/// the token endpoint tells the tier.
///
/// The payment page pays on a POST, and answers with the new member's feed token, as an email would. A POST to the
/// portal's page cancels, and one with `forget` removes the member.
class GhostPublisher {
public:
    GhostPublisher();

    Server site;

private:
    struct Member {
        QString tier;
        bool isPaid = false;
        bool isCancelled = false;
    };

    QJsonObject discovery() const;
    Reply feed(const QString& token) const;
    Reply entitlements(const Request& request) const;
    Reply exchange(const Request& request) const;
    Reply portal(const Request& request) const;
    /// Null unless it has paid.
    const Member* memberWith(const QString& token) const;

    /// By feed token. A checkout session or a portal page has the token reversed for its id.
    QMap<QString, Member> m_members;
};

} // namespace latchkey::sandbox
