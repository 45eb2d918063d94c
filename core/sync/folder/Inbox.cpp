#include "core/sync/folder/Inbox.h"

#include "core/base/Tr.h"
#include "core/base/Worker.h"
#include "core/sync/folder/SharedItems.h"

namespace latchkey::sync {

using library::FolderFile;
using library::Tables;

Task<Result<>> Inbox::read(Listing listing)
{
    for (const QString& name : std::as_const(listing.foreign))
        m_skipped.insert(name, Tr::tr("It is not one of Latchkey's sync files."));
    // A feed that comes back in one file may have marks in another, which merging it has marked as unread.
    auto done = co_await readOnce(listing);
    if (done && m_report.added > 0)
        done = co_await readOnce(listing);
    co_return done;
}

Task<Result<>> Inbox::readOnce(Listing listing)
{
    QHash<QString, FolderFile> known;
    for (const FolderFile& file : m_library.read([](const Tables& tables) { return tables.folderFiles.all(); }))
        known.insert(file.name, file);
    for (const FolderFile& file : std::as_const(listing.files)) {
        const FolderFile before = known.take(file.name);
        const bool isOwn = before.kind != FolderFile::Kind::Others;
        const bool isUntouched = before.size == file.size && before.modified == file.modified;
        if ((before.isRead && (!isOwn || isUntouched)) || m_skipped.contains(file.name))
            continue;
        auto text = co_await open(file);
        if (!text && !text.failedWith(Cause::Gone))
            m_skipped.insert(file.name, text.error().message);
        if (!text && isOwn)
            known.insert(file.name, before);
        if (!text)
            continue;
        if (!before.isRead) {
            if (const auto taken = co_await take(std::move(*text)); !taken)
                co_return taken;
        }
        m_library.post([file](Tables& tables) { tables.folderFiles.noteRead(file); });
    }
    const auto noteMissing = [known](Tables& tables) {
        for (FolderFile file : known) {
            file.size = -1;
            file.kind == FolderFile::Kind::Others ? tables.folderFiles.remove(file.name) : tables.folderFiles.put(file);
        }
    };
    co_return co_await m_library.write(noteMissing);
}

Task<Result<QByteArray>> Inbox::open(FolderFile file)
{
    constexpr qint64 sizeLimit = 512 * http::megabyte;
    if (file.size > sizeLimit)
        co_return Error{Cause::TooLarge, Tr::tr("It is not one of Latchkey's sync files.")};
    const auto bytes = co_await readStart(m_folder.filePath(file.name), sizeLimit);
    if (!bytes)
        co_return bytes;
    const auto key = co_await m_keys.keyOf(*bytes);
    if (!key)
        co_return key.error();
    const auto decrypt = [key = *key, bytes = *bytes] { return key.decrypt(bytes); };
    const auto text = co_await runOn(*QThreadPool::globalInstance(), decrypt);
    if (const auto readable = text ? checkFirstLine(*text) : text.error(); !readable)
        co_return readable.error();
    co_return text;
}

Task<Result<>> Inbox::take(QByteArray text)
{
    const auto merge = [text, takesLogins = m_takesLogins](Tables& tables) {
        return takeFeeds(tables, text, takesLogins);
    };
    const auto merged = co_await m_library.write(merge);
    if (!merged)
        co_return merged.error();
    m_report += merged->report;
    m_toRefresh += merged->toRefresh;
    for (const LoginOffer& offer : merged->logins) {
        const auto hasChanged = co_await takeLogin(m_library, m_credentials, offer);
        if (!hasChanged)
            co_return hasChanged.error();
        if (*hasChanged) {
            m_toRefresh.insert(offer.feed);
            ++m_report.others;
        }
    }
    co_return Done();
}

Task<Result<Report>> Inbox::finish(refresh::Refresher& refresher)
{
    // Each failure shows on its feed.
    std::ignore = co_await refresher.refreshEach(m_toRefresh.values());
    const auto unpark = [](Tables& tables) {
        Report report;
        takeParked(tables, report);
        return report;
    };
    const auto unparked = co_await m_library.write(unpark);
    if (!unparked)
        co_return unparked;
    m_report += *unparked;
    constexpr qsizetype mostNamed = 10;
    for (const QString& name : m_skipped.keys().mid(0, mostNamed))
        m_report.warnings << Tr::tr("Skipped %1 in the sync folder. %2").arg(name, m_skipped[name]);
    if (m_skipped.size() > mostNamed)
        m_report.warnings << Tr::tr("Skipped %n more file(s).", nullptr, int(m_skipped.size() - mostNamed));
    co_return m_report;
}

} // namespace latchkey::sync
