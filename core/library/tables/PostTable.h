#pragma once

#include "core/library/tables/Table.h"

namespace latchkey::library {

/// The fediverse timeline.
class PostTable : public Table {
public:
    using Table::Table;

    /// Those of the timeline that no filter hides now, newest first.
    QList<PostId> listed(const QDateTime& now) const;
    /// The newest that the timeline has from there, down to that time.
    QList<PostId> listedFrom(const QString& source, const QDateTime& oldest, qint64 limit) const;
    PostId oldestFrom(const QString& source) const;
    std::optional<PostRecord> find(PostId id) const;
    /// Zero if there is none.
    PostId withEntry(const QString& entry) const;
    /// One whose body has this text in that member, or zero. The timeline's come first.
    PostId withMember(const QString& member, const QString& text) const;
    bool isListed(PostId id) const;
    /// A post and its boosts.
    QList<PostId> withUri(const QString& uri) const;

    /// Says whether the entry is new. Unless it `replaces`, what another source brought stays.
    bool store(const IncomingPost& post, bool replaces);
    void setBody(PostId id, const QJsonObject& body);
    void remove(PostId id);
    /// With its boosts, the quotes of it and what its publisher gave.
    void removeEverywhere(const QString& uri);
    void removeFrom(const QString& source);
    void removeUnlisted();
    /// Takes out of the timeline what that account wrote or boosted.
    void unlistBy(const QString& account);
    void unlistBefore(const QString& source, const QDateTime& time);

    void setCheck(const QString& uri, const secrets::Cleared<PostCheck>& check);
    void forgetChecks(FeedId feed);

private:
    void finishRemoving();
};

} // namespace latchkey::library
