#pragma once

#include "core/library/tables/Table.h"

namespace latchkey::library {

/// The fediverse timeline.
class PostTable : public Table {
public:
    using Table::Table;

    /// Newest first.
    QList<PostId> all() const;
    std::optional<PostRecord> find(PostId id) const;
    /// Says whether the entry is new. Unless it `replaces`, what another source brought stays.
    bool store(const QString& entry, const QString& uri, const QString& source, const QDateTime& published,
               const QJsonObject& body, bool replaces);
    void setBody(PostId id, const QJsonObject& body);
    void removeFrom(const QString& source);

    void setCheck(const QString& uri, const secrets::Cleared<PostCheck>& check);
    void forgetChecks(FeedId feed);
};

} // namespace latchkey::library
