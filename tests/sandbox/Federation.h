#pragma once

#include "tests/sandbox/MemberPublisher.h"

namespace latchkey::sandbox {

/// Makes a publisher an ActivityPub actor whose outbox has previews, and whose objects open by one of three patterns.
class Federation {
public:
    enum class Pattern { Bearer, Presentation, LinkedDocument, SignatureOnly };

    Federation(MemberPublisher& publisher, Pattern pattern);

    QString handle() const { return "news@" + QUrl(m_publisher.site.url()).authority(); }
    /// Adds a post at the top of the outbox, and returns what federates of it.
    QJsonObject publish(const QString& title, bool isGated = true);

    static inline const QString wholeText = u"And here is the part that only members read."_s;
    /// A post then opens only for a member who has bound this actor: by Pattern B in the presentation, and by Pattern A
    /// when the token was asked for.
    QString demandedActor;

private:
    Reply outbox(const Request& request) const;
    Reply object(const Request& request);
    Reply present(const Request& request);

    MemberPublisher& m_publisher;
    Pattern m_pattern;
    /// What federates, oldest first.
    QList<QJsonObject> m_posts;
    QSet<QByteArray> m_scopedTokens;
};

} // namespace latchkey::sandbox
