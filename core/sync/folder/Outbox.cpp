#include "core/sync/folder/Outbox.h"

#include "core/base/Json.h"
#include "core/base/PrivateFile.h"
#include "core/sync/folder/Listing.h"
#include "core/sync/folder/SharedFeeds.h"
#include "core/sync/folder/SharedItems.h"

namespace latchkey::sync {

using library::FolderFile;
using library::Tables;

namespace {

struct Plan {
    FolderFile file;
    QStringList replaced;
    /// With the items to be written, unless this is a snapshot.
    QMap<FeedId, QList<library::ItemId>> feeds;
    /// The feeds whose login is described.
    QList<FeedId> logins;
    QList<library::Memory> memories;
    int changes = 0;

    bool isSnapshot() const { return file.kind == FolderFile::Kind::OwnSnapshot; }
};

QList<FolderFile> ownFiles(const Tables& tables)
{
    QList<FolderFile> files = tables.folderFiles.all();
    files.removeIf([](const FolderFile& file) { return file.kind == FolderFile::Kind::Others; });
    return files;
}

/// A credential leaves the folder only with the files that hold it.
bool hasEndedLogin(const Tables& tables)
{
    const auto& table = tables.feedFields;
    const QList<FeedId> changed = table.unsent(library::ToFolder, library::fields::login) +
                                  table.unsent(library::ToFolder, library::fields::subscribed);
    return std::ranges::any_of(changed, [&](FeedId id) {
        const auto feed = tables.feeds.find(id);
        return table.of(id).contains(library::fields::login) && !(feed && feed->isLoggedIn());
    });
}

/// The changes count as sent from here on. Until the file is noted as whole, the next one will be a snapshot.
std::optional<Plan> planFile(Tables& tables, bool sendsLogins)
{
    constexpr qsizetype mostFiles = 32;
    constexpr qint64 smallSize = qint64(64) * 1024;
    const QList<FolderFile> own = ownFiles(tables);
    qint64 snapshotSize = 0;
    qint64 changesSize = 0;
    for (const FolderFile& file : own)
        (file.kind == FolderFile::Kind::OwnSnapshot ? snapshotSize : changesSize) += file.size;
    const bool isWhole = snapshotSize > 0 && std::ranges::none_of(own, [](const auto& file) { return file.size < 0; });
    Plan plan{.feeds = tables.marks.unsentToFolder(library::ToFolder)};
    const QList<FeedId> changed = tables.feedFields.unsent(library::ToFolder);
    plan.changes = int(changed.size() + tables.memories.unsent(library::ToFolder).size());
    for (const QList<library::ItemId>& items : std::as_const(plan.feeds))
        plan.changes += int(items.size());
    if (isWhole && plan.changes == 0)
        return std::nullopt;

    const bool folds = own.size() > mostFiles;
    const bool isSnapshot =
        !isWhole || (folds && changesSize > smallSize + snapshotSize / 50) || (sendsLogins && hasEndedLogin(tables));
    plan.file = {newFileName(), isSnapshot ? FolderFile::Kind::OwnSnapshot : FolderFile::Kind::OwnChanges, true};
    const library::Channel scope = folds ? library::ToFolderSnapshot : library::ToFolder;
    if (folds && !isSnapshot)
        plan.feeds = tables.marks.unsentToFolder(scope);
    for (const FeedId id : isSnapshot ? FeedIndex(tables).all() : tables.feedFields.unsent(scope))
        plan.feeds.insert(id, plan.feeds.value(id));
    plan.memories = tables.memories.unsent(isSnapshot ? library::NoChannel : scope);
    plan.logins =
        isSnapshot ? tables.feeds.loginEntries().keys() : tables.feedFields.unsent(scope, library::fields::login);
    for (const FolderFile& file : own) {
        if (isSnapshot || (folds && file.kind == FolderFile::Kind::OwnChanges))
            plan.replaced.append(file.name);
    }
    const library::Channels sent = isSnapshot ? library::folderChannels : library::ToFolder;
    tables.marks.noteSentToFolder(sent);
    tables.feedFields.noteSent(sent);
    tables.memories.noteSent(sent);
    tables.folderFiles.put(plan.file);
    return plan;
}

Result<> writeFile(const Tables& tables, const Plan& plan, const QHash<FeedId, QJsonObject>& logins, const QDir& folder,
                   const crypto::AgeKey& key)
{
    PrivateFile file(folder.filePath(plan.file.name));
    crypto::AgeWriter writer(key, [&file](const QByteArray& piece) { file.write(piece); });
    writer.write(firstLine());
    for (auto entry = plan.feeds.begin(); entry != plan.feeds.end(); ++entry) {
        const FeedId id = entry.key();
        SharedFeed feed = shareFeed(tables, id);
        if (feed.names.isEmpty())
            continue;
        feed.login = logins.value(id);
        feed.items = plan.isSnapshot()
                         ? shareItems(tables, id, tables.marks.markedIn(id), true) + tables.marks.parked(id)
                         : shareItems(tables, id, *entry, false);
        writer.write(linesOf(feed));
    }
    for (const library::Memory& memory : plan.memories)
        writer.write(json::compact(memory.toJson()) + '\n');
    writer.finish();
    return file.commit();
}

} // namespace

Task<Result<int>> writeChanges(library::Library& library, access::Credentials& credentials, QDir folder,
                               crypto::AgeKey key, bool sendsLogins)
{
    const auto decide = [sendsLogins](Tables& tables) { return planFile(tables, sendsLogins); };
    const auto planned = co_await library.write(decide);
    if (!planned)
        co_return planned.error();
    if (!*planned)
        co_return 0;
    const Plan& plan = **planned;

    QHash<FeedId, QJsonObject> logins;
    for (const FeedId id : plan.logins) {
        const auto feed = library.feed(id);
        if (!feed || !feed->isLoggedIn())
            continue;
        Result<access::Grant> grant = access::Grant(*feed, std::nullopt);
        if (sendsLogins && isShareable(*feed))
            grant = co_await credentials.grantFor(*feed);
        if (grant.failedWith(Cause::KeychainLocked))
            co_return grant.error();
        logins.insert(id, describeLogin(*feed, grant ? grant->credential() : nullptr));
    }
    const auto write = [plan, logins, path = folder.path(), key](const Tables& tables) -> Result<FolderFile> {
        QDir directory(path);
        if (const auto written = writeFile(tables, plan, logins, directory, key); !written)
            return written.error();
        for (const QString& name : plan.replaced)
            directory.remove(name);
        return describeFile(QFileInfo(directory.filePath(plan.file.name)));
    };
    const auto read = co_await library.readAtLength(write);
    const Result<FolderFile> written = read ? *read : read.error();
    const auto note = [plan, written](Tables& tables) {
        if (!written) {
            tables.folderFiles.remove(plan.file.name);
            tables.folderFiles.askForSnapshot();
            return;
        }
        tables.folderFiles.put({plan.file.name, plan.file.kind, true, written->size, written->modified});
        for (const QString& name : plan.replaced)
            tables.folderFiles.remove(name);
    };
    const auto noted = co_await library.write(note);
    if (!written || !noted)
        co_return written ? noted.error() : written.error();
    co_return plan.changes;
}

} // namespace latchkey::sync
