#include "core/base/Json.h"
#include "core/base/JsonLines.h"
#include "core/base/Tr.h"
#include "core/base/Worker.h"
#include "core/refresh/IncomingItems.h"
#include "core/refresh/ItemMatcher.h"
#include "core/transfer/Archive.h"
#include "core/transfer/Import.h"

namespace latchkey::transfer {

using library::FeedRecord;
using library::Tables;

namespace {

struct ArchivedFeed {
    FeedRecord record;
    QJsonArray compatible;
    /// Its item lines, which are parsed only when they are merged.
    QByteArrayView items;
    /// The real address, or failing that something else to know it by.
    Secret address;
    std::optional<access::Credential> login;
    /// The new keychain entry, once the login is to be used.
    QString entry;
    library::FeedId id = 0;
    /// An older version may have let a secret into the file's texts.
    secrets::Concealer concealer;
};

struct Outline {
    QByteArray text;
    QJsonObject settings;
    QJsonObject secrets;
    QList<QJsonObject> wallet;
    QList<ArchivedFeed> feeds;
    QList<library::Memory> memories;
};

Result<Outline> readOutline(const QByteArray& text)
{
    if (const int version = json::parse(text.left(text.indexOf('\n')))["version"].toInt(); version != archiveVersion)
        return Error{Cause::BadInput,
                     Tr::tr("The file is in version %1 of the format, and Latchkey knows version 1.").arg(version)};
    Outline outline{text};
    bool isDamaged = false;
    QString type;
    json::forEachLine(outline.text, [&](QByteArrayView bytes, const QJsonObject& line) {
        type = line["type"].toString();
        isDamaged = isDamaged || line.isEmpty();
        if (type == u"settings") {
            outline.settings = line["values"].toObject();
        } else if (type == u"secrets") {
            outline.secrets = line;
        } else if (type == u"wallet") {
            outline.wallet.append(line);
        } else if (type == u"feed") {
            ArchivedFeed& feed = outline.feeds.emplaceBack(
                ArchivedFeed{readArchivedFeed(line), line["compatible"].toArray(), bytes.last(0)});
            feed.login = access::Credential::fromJson(
                std::as_const(outline.secrets)["logins"][feed.record.credential].toObject());
            feed.concealer = access::Grant(feed.record, feed.login).concealer();
            feed.record = readArchivedFeed(*feed.concealer.clear(line));
            feed.address = !feed.record.hasSecretAddress ? Secret(feed.record.url)
                           : feed.login                  ? feed.login->address
                                                         : Secret(feed.record.url + feed.record.title);
        } else if (type == u"item" && !outline.feeds.isEmpty()) {
            outline.feeds.last().items = {outline.feeds.last().items.begin(), bytes.end()};
        } else if (const auto memory = library::Memory::fromJson(line)) {
            outline.memories.append(*memory);
        }
    });
    if (isDamaged || type != u"end")
        return Error{Cause::BadInput, Tr::tr("The library in this file is cut off or damaged.")};
    return outline;
}

void mergeItems(Tables& tables, const FeedRecord& feed, const ArchivedFeed& archived, QMap<int, library::ItemId>& queue)
{
    QList<ArchivedItem> items;
    json::forEachLine(archived.items,
                      [&](QByteArrayView, const QJsonObject& line) { items.append(readArchivedItem(line)); });
    const QList<library::KnownItem> known = tables.items.known(feed.id);
    QList<const library::IncomingItem*> incoming;
    for (const ArchivedItem& item : std::as_const(items))
        incoming.append(&item.incoming);
    const QList<qsizetype> matches = refresh::matchStored(tables, incoming, known);
    for (qsizetype index = items.size() - 1; index >= 0; --index) {
        const ArchivedItem& item = items[index];
        const library::ItemId id =
            matches[index] != refresh::noMatch
                ? known[matches[index]].id
                : tables.items.insert(feed.id, archived.concealer.clear(item.incoming), item.isPrivateOnly, {});
        tables.states.merge(id, item.state);
        if (item.isInInbox)
            tables.lists.addToInbox(id);
        if (item.queuePlace > 0)
            queue.insert(item.queuePlace, id);
    }
    if (!feed.isLoggedIn() && !feed.hasSecretAddress && feed.access.method != library::Method::HttpBasic &&
        matches.contains(refresh::noMatch))
        tables.items.hidePrivate(feed.id);
    tables.items.finishStoring(feed.id);
}

FeedRecord mergeFeed(Tables& tables, const ArchivedFeed& archived)
{
    FeedRecord feed =
        refresh::makeFeed(tables, refresh::addressKey(tables.settings.installationId(), archived.address));
    if (feed.url.isEmpty()) {
        FeedRecord made = archived.record;
        made.id = feed.id;
        made.addressKey = feed.addressKey;
        made.credential.clear();
        made.publisher.clear();
        made.access = refresh::accessWithoutLogin(made);
        tables.account.setTies(made.id, made.account);
        feed = made;
    }
    feed.folder = feed.folder.isEmpty() ? archived.record.folder : feed.folder;
    feed.preferences = feed.preferences.isEmpty() ? archived.record.preferences : feed.preferences;
    if (!archived.entry.isEmpty()) {
        access::Credentials::attach(tables, feed, archived.entry);
        feed.access = {archived.record.access.method, library::AccessState::Identified, archived.record.access.label};
        feed.access.endsAt = archived.record.access.endsAt;
        feed.publisher = archived.record.publisher;
        feed.membership = archived.record.membership;
        feed.allowsHttp = archived.record.allowsHttp;
        feed.validators = {};
        QList<library::CompatibleFeed> compatible;
        for (const QJsonValue other : archived.compatible)
            compatible.append({other["url"].toString(), other["title"].toString(), other["image"].toString()});
        tables.compatible.replace(feed.id, archived.concealer.clear(compatible));
        tables.items.showPrivate(feed.id);
    }
    tables.feeds.update(feed);
    return feed;
}

class ArchiveImport : public Import {
public:
    ArchiveImport(Parts parts, Outline outline) : m_parts(parts), m_outline(std::move(outline)) {}

    Task<> plan()
    {
        for (ArchivedFeed& feed : m_outline.feeds) {
            ImportRecord& record = records.emplaceBack(ImportRecord{feed.record.title, feed.record.url});
            const auto present = m_parts.library.feed(m_parts.subscriber.find(feed.address));
            feed.id = present ? present->id : 0;
            if (feed.login && present && present->isLoggedIn()) {
                const auto grant = co_await m_parts.credentials.grantFor(*present);
                const auto essence = [](const access::Credential& login) {
                    return QList{login.address, login.password, login.token};
                };
                // A login that came from this file and has been renewed since still has its seal key.
                const bool isRenewal = grant &&
                                       grant->credential()->sealKey.toSecret() == feed.login->sealKey.toSecret() &&
                                       grant->credential()->issuedAt > feed.login->issuedAt;
                record.collides = !grant || (!isRenewal && essence(*grant->credential()) != essence(*feed.login));
                if (!record.collides)
                    feed.login.reset();
            }
            if (feed.login)
                record.warnOf(access::Terms::of(feed.record.membership).sharing);
        }
    }

    Task<Result<>> apply(Progress progress) override
    {
        const auto stored = co_await storeSecrets();
        if (!stored)
            co_return stored;
        auto merge = [outline = m_outline, chosen = records](Tables& tables) {
            QMap<int, library::ItemId> queue;
            QList<library::FeedId> ids;
            for (qsizetype index = 0; index < chosen.size(); ++index) {
                const FeedRecord feed = chosen[index].isWanted ? mergeFeed(tables, outline.feeds[index]) : FeedRecord();
                if (feed.id != 0)
                    mergeItems(tables, feed, outline.feeds[index], queue);
                ids.append(feed.id);
            }
            for (const library::ItemId id : std::as_const(queue))
                tables.queue.append(id);
            for (const library::Memory& memory : outline.memories)
                tables.memories.merge(memory, library::folderChannels);
            tables.memories.attach();
            for (auto setting = outline.settings.begin(); setting != outline.settings.end(); ++setting) {
                if (isPortableSetting(setting.key()) && tables.settings.value(setting.key()).isEmpty())
                    tables.settings.set(setting.key(), setting.value().toString());
            }
            return ids;
        };
        const auto ids = co_await m_parts.library.write(std::move(merge));
        if (!ids)
            co_return ids.error();
        co_await finish(*ids, progress);
        co_return Done();
    }

private:
    /// Entries that the transaction does not come to name are swept away later.
    Task<Result<>> storeSecrets()
    {
        QHash<QString, QString> entries;
        for (qsizetype index = 0; index < records.size(); ++index) {
            ArchivedFeed& feed = m_outline.feeds[index];
            if (!records[index].hasItsChoices() || !feed.login)
                continue;
            const auto key = crypto::SigningKey::fromJwk(
                std::as_const(m_outline.secrets)["device_keys"][feed.record.publisher].toObject());
            const QString ownKey = m_parts.sessions.keys().thumbprint(feed.record.publisher);
            if (key && !ownKey.isEmpty() && ownKey != key->thumbprint() && !records[index].replaces) {
                records[index].end(ImportRecord::Status::Failed,
                                   Tr::tr("This device already has another key for this publisher. Connect this feed "
                                          "with that login instead."));
                continue;
            }
            Result<QString> entry = entries.value(feed.record.credential);
            if (entry->isEmpty())
                entry = co_await m_parts.credentials.add(*feed.login);
            if (!entry)
                co_return entry.error();
            entries[feed.record.credential] = feed.entry = *entry;
            if (key) {
                const access::DeviceKey device{*key};
                if (const auto kept = co_await m_parts.sessions.keys().store(feed.record.publisher, device); !kept)
                    co_return kept;
            }
        }
        const QList<library::WalletRecord> own = m_parts.wallet.all();
        for (const QJsonObject& line : std::as_const(m_outline.wallet)) {
            const library::WalletRecord row{line["entry"].toString(), library::WalletRecord::Kind(line["kind"].toInt()),
                                            line["publisher"].toString(), line["details"].toObject()};
            const auto isSame = [&](const library::WalletRecord& other) {
                return other.entry == row.entry || (other.kind == row.kind && other.details["id"] == row.details["id"]);
            };
            if (std::any_of(own.begin(), own.end(), isSame) || !row.entry.startsWith(u"login-") ||
                row.entry.contains(u'/'))
                continue;
            if (const auto kept = co_await m_parts.wallet.put(row, line["secret"].toObject()); !kept)
                co_return kept.error();
        }
        co_return Done();
    }

    Task<> finish(QList<library::FeedId> ids, Progress progress)
    {
        QSet<QString> rotated;
        QList<library::FeedId> fresh;
        for (qsizetype index = 0; index < records.size(); ++index) {
            const ArchivedFeed& feed = m_outline.feeds[index];
            ImportRecord& record = records[index];
            const bool isNew = ids[index] != 0 && (feed.id == 0 || !feed.entry.isEmpty());
            if (isNew)
                fresh.append(ids[index]);
            if (record.status != ImportRecord::Status::Waiting)
                continue;
            record.end(isNew ? ImportRecord::Status::Imported : ImportRecord::Status::Unchanged);
            const bool hasKey = !m_parts.sessions.keys().thumbprint(feed.record.publisher).isEmpty();
            if (record.needsDeviceChoice && record.device == DeviceChoice::Rotate && hasKey &&
                !rotated.contains(feed.record.publisher)) {
                rotated.insert(feed.record.publisher);
                if (const auto swapped = co_await m_parts.keyRotation.rotate(ids[index]); !swapped)
                    record.end(ImportRecord::Status::Failed,
                               Tr::tr("Imported with the old key, which could not be rotated. %1")
                                   .arg(swapped.error().message));
            }
        }
        std::ignore = co_await m_parts.credentials.sweep();
        progress(records.size() - fresh.size());
        for (const auto& outcome : co_await m_parts.refresher.refreshEach(fresh)) {
            if (ImportRecord& record = records[ids.indexOf(outcome.feed)]; !outcome.added && record.message.isEmpty())
                record.message = outcome.added.error().message;
        }
        progress(records.size());
    }

    Parts m_parts;
    Outline m_outline;
};

} // namespace

Task<Result<std::unique_ptr<Import>>> openArchive(Parts parts, QByteArray text)
{
    const auto read = [text] { return readOutline(text); };
    auto outline = co_await runOn(*QThreadPool::globalInstance(), read);
    if (!outline)
        co_return outline.error();
    auto import = std::make_unique<ArchiveImport>(parts, std::move(*outline));
    co_await import->plan();
    co_return import;
}

} // namespace latchkey::transfer
