#include "core/sync/folder/FolderSync.h"

#include "core/base/ProcessLock.h"
#include "core/base/Tr.h"
#include "core/sync/folder/Inbox.h"
#include "core/sync/folder/Outbox.h"

namespace latchkey::sync {

using library::Tables;

namespace {

constexpr auto folderKind = access::Wallet::Kind::SyncFolder;
const QString folderStatusSetting = u"local/sync/folder-status"_s;
const QString folderLock = u"sync-folder"_s;

/// Takes up the key of the files that are there, so that it is worked out only once.
Task<Result<>> findKey(FolderKeys& keys, QDir folder)
{
    const auto listing = co_await listFolder(folder);
    if (!listing)
        co_return listing.error();
    bool isRefused = false;
    for (const library::FolderFile& file : listing->files) {
        const auto start = co_await readStart(folder.filePath(file.name), 4096);
        if (!start)
            continue;
        const auto key = co_await keys.keyOf(*start);
        if (key)
            co_return Done();
        isRefused = isRefused || key.failedWith(Cause::LoginRequired);
    }
    if (isRefused)
        co_return Error{Cause::LoginRequired, Tr::tr("The passphrase is wrong for the files in this folder. Give the "
                                                     "one that your other machines use, or choose an empty folder.")};
    co_return co_await keys.create();
}

/// What other machines removed before this one first joined them does not go from here.
void affirmSubscriptions(Tables& tables)
{
    if (!tables.folderFiles.all().isEmpty())
        return;
    tables.feedFields.fillIn();
    for (const FeedId id : tables.feeds.ids())
        tables.feedFields.restamp(id, library::fields::subscribed, tables.feedFields.now(), library::folderChannels);
}

} // namespace

library::WalletRecord FolderSync::row() const
{
    return m_wallet.of(folderKind).value(0);
}

Status FolderSync::status() const
{
    return Status::load(m_library, folderStatusSetting);
}

Task<Result<FolderKeys>> FolderSync::keys()
{
    const auto secret = co_await m_wallet.reveal(row().entry);
    if (!secret && !secret.failedWith(Cause::SecretMissing))
        co_return secret.error();
    const FolderKeys stored = FolderKeys::fromJson(secret ? *secret : QJsonObject());
    if (stored.isEmpty())
        co_return Error{Cause::SecretMissing,
                        Tr::tr("The sync folder's key is not in the keychain. Set the folder up again.")};
    co_return stored;
}

Task<Result<>> FolderSync::setUp(QString path, Secret passphrase, bool carriesLogins)
{
    const Gate::Permit lock = co_await lockAcrossProcesses(m_library.folder(), folderLock);
    const QDir folder(QDir::cleanPath(QDir(path).absolutePath()));
    if (passphrase.isEmpty())
        co_return Error{Cause::BadInput, Tr::tr("The passphrase is empty, which would protect nothing.")};
    if (path.isEmpty() || !folder.mkpath(u"."_s) || !QFileInfo(folder.path()).isWritable())
        co_return Error{Cause::Storage, Tr::tr("Latchkey cannot write to the folder %1.").arg(path)};
    const auto spelled = [](const QDir& each) { return QDir::cleanPath(each.canonicalPath() + u"/x"_s).chopped(1); };
    if (spelled(m_library.folder()).startsWith(spelled(folder)))
        co_return Error{Cause::BadInput,
                        Tr::tr("This holds Latchkey's data folder, which must not be mirrored. Choose another one.")};
    FolderKeys wanted(passphrase);
    if (const auto found = co_await findKey(wanted, folder); !found)
        co_return found;
    m_library.post(&affirmSubscriptions);
    co_return co_await keep(folder.path(), wanted, carriesLogins);
}

Task<Result<>> FolderSync::setCarriesLogins(bool carries)
{
    const Gate::Permit lock = co_await lockAcrossProcesses(m_library.folder(), folderLock);
    const auto stored = co_await keys();
    if (!stored)
        co_return stored.error();
    co_return co_await keep(path(), *stored, carries);
}

Task<Result<>> FolderSync::keep(QString path, FolderKeys keys, bool carriesLogins)
{
    const auto startOver = [](Tables& tables) {
        tables.settings.set(folderStatusSetting, {});
        tables.folderFiles.markAllUnread();
        tables.folderFiles.askForSnapshot();
    };
    if (const auto started = co_await m_library.write(startOver); !started)
        co_return started;
    const library::WalletRecord wanted{.details = {{"path", path}, {"logins", carriesLogins}}};
    const auto kept = co_await m_wallet.putOnly(folderKind, wanted, keys.revealJson());
    if (!kept)
        co_return kept.error();
    co_return Done();
}

Task<Result<>> FolderSync::stop()
{
    const Gate::Permit lock = co_await lockAcrossProcesses(m_library.folder(), folderLock);
    co_return co_await m_wallet.remove(row().entry);
}

Task<Result<Report>> FolderSync::run()
{
    const Gate::Permit lock = co_await lockAcrossProcesses(m_library.folder(), folderLock);
    if (!isSetUp())
        co_return Report();
    const auto outcome = co_await exchange();
    std::ignore = co_await Status::record(m_library, folderStatusSetting, outcome, m_clock.now());
    co_return outcome;
}

Task<bool> FolderSync::hasNews()
{
    const auto listing = co_await listFolder(QDir(path()));
    QSet<QString> read;
    for (const auto& file : m_library.read([](const Tables& tables) { return tables.folderFiles.all(); })) {
        if (file.isRead)
            read.insert(file.name);
    }
    co_return listing&& std::ranges::any_of(listing->files, [&](const auto& file) {
        return !read.contains(file.name) && m_triedSizes.value(file.name, -1) != file.size;
    });
}

Task<Result<Report>> FolderSync::exchange()
{
    const QDir folder(path());
    auto known = co_await keys();
    if (!known)
        co_return known.error();
    const auto listing = co_await listFolder(folder);
    if (!listing)
        co_return listing.error();
    m_triedSizes.clear();
    for (const library::FolderFile& file : listing->files)
        m_triedSizes.insert(file.name, file.size);
    const QJsonObject keysBefore = known->revealJson();
    Inbox inbox(m_library, m_credentials, folder, *known, carriesLogins());
    auto done = co_await namePersonalFeeds(m_library, m_credentials);
    if (done)
        done = co_await inbox.read(*listing);
    if (known->revealJson() != keysBefore)
        std::ignore = co_await m_wallet.put(row(), known->revealJson());
    if (!done)
        co_return done.error();
    // Before any feed is fetched, which may take long.
    const auto sent = co_await writeChanges(m_library, m_credentials, folder, known->own(), carriesLogins());
    auto report = co_await inbox.finish(m_refresher);
    if (!sent)
        co_return sent.error();
    if (report)
        report->sent = *sent;
    co_return report;
}

} // namespace latchkey::sync
