#include "core/access/membership/Discovery.h"
#include "core/access/membership/HeldCredential.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/crypto/Bytes.h"
#include "core/transfer/Import.h"
#include "core/transfer/MembershipFile.h"
#include "core/transfer/MembershipRecord.h"

namespace latchkey::transfer {

using access::Login;
using library::FeedRecord;
using Status = ImportRecord::Status;
using WalletKind = access::Wallet::Kind;

namespace {

class MembershipImport : public Import {
public:
    explicit MembershipImport(Parts parts) : m_parts(parts) {}

    /// Looks at each publisher, without a credential.
    Task<> plan(QJsonObject document)
    {
        m_unknownMembers = unknownMembersOf(document);
        for (const QJsonValue& record : json::list(document, {"memberships"}))
            add(Shape::Membership, record.toObject(), QUrl(record["provider"].toString()).host(),
                record["provider"].toString());
        for (const QJsonValue& record : json::list(document, {"bundles"}))
            add(Shape::Bundle, record.toObject(),
                Tr::tr("Bundle from %1").arg(QUrl(record["aggregator"].toString()).host()),
                record["aggregator"].toString());
        for (const QJsonValue& record : json::list(document, {"gifts_pending"}))
            add(Shape::Gift, record.toObject(),
                Tr::tr("Gift for %1").arg(QUrl(record["redemption_url"].toString()).host()), {});
        std::vector<Task<>> looks;
        looks.reserve(records.size());
        for (qsizetype index = 0; index < records.size(); ++index)
            looks.push_back(m_entries[index].shape == Shape::Membership
                                ? planMembership(records[index], m_entries[index])
                                : planHeld(records[index], m_entries[index]));
        for (const Task<>& look : looks)
            co_await look;
    }

    Task<Result<>> apply(Progress progress) override
    {
        const auto writable = co_await m_parts.credentials.checkWritable();
        if (!writable)
            co_return writable;
        for (qsizetype index = 0; index < records.size(); ++index) {
            if (records[index].hasItsChoices()) {
                const auto done = co_await applyOne(records[index], m_entries[index]);
                if (!done)
                    records[index].end(Status::Failed, done.error().message);
            }
            progress(index + 1);
        }
        co_await rotateKeys();
        if (!m_unknownMembers.isEmpty()) {
            const library::WalletRecord blank;
            std::ignore = co_await m_parts.wallet.putOnly(WalletKind::UnknownMembers, blank, m_unknownMembers);
        }
        co_return Done();
    }

private:
    enum class Shape { Membership, Bundle, Gift };

    struct Entry {
        Shape shape = Shape::Membership;
        QJsonObject record;
        /// With the publisher's discovery document. It has an id if the library follows it already.
        FeedRecord feed;
        std::optional<Error> offline;
        bool awaitsRotation = false;
    };

    void add(Shape shape, const QJsonObject& record, const QString& title, const QString& address)
    {
        m_entries.append({shape, record});
        records.append({title, address});
    }

    Task<> planHeld(ImportRecord& record, Entry& entry)
    {
        for (const library::WalletRecord& row :
             m_parts.wallet.of(entry.shape == Shape::Bundle ? WalletKind::Bundle : WalletKind::Gift)) {
            const auto held = co_await m_parts.wallet.reveal(row.entry);
            if (held && *held == entry.record)
                record.end(Status::Unchanged);
            else if (held && entry.shape == Shape::Bundle &&
                     held->value(u"aggregator") == entry.record.value(u"aggregator") &&
                     held->value(u"bundle_id") == entry.record.value(u"bundle_id"))
                noteCollision(record, entry.record, *held);
        }
    }

    static void noteCollision(ImportRecord& record, const QJsonObject& imported, const QJsonObject& present)
    {
        record.collides = json::time(imported, {"updated_at"}) >= json::time(present, {"updated_at"});
        if (!record.collides)
            record.end(Status::Skipped, Tr::tr("The library has a newer login for this, which was kept."));
    }

    Task<> planMembership(ImportRecord& record, Entry& entry)
    {
        const auto feed = feedOfRecord(entry.record);
        if (!feed)
            co_return record.end(Status::Failed, feed.error().message);
        entry.feed = *feed;
        const auto credential = credentialOfRecord(entry.record);
        const Login trial{entry.feed, credential ? *credential : access::Credential()};
        const secrets::Concealer concealer = m_parts.sessions.ledger().concealerFor(trial);
        const auto found = co_await access::discover(m_parts.client, entry.feed, secrets::Concealer());
        if (!found && !isPassing(found.error()))
            co_return record.end(Status::Failed, concealer.text(found.error().message));
        access::takeDiscovery(entry.feed, found, m_parts.clock.now());
        if (!found) {
            entry.offline = found.error();
        } else if (!entry.feed.hasSecretAddress) {
            // The policy may be in the feed alone.
            const library::Validators none;
            const auto open =
                co_await m_parts.loader.fetchAndParse(access::publicRequest(entry.feed, QUrl(entry.feed.url)), none);
            if (open && access::providerIn(open->feed->membership) == access::providerIn(entry.record)) {
                entry.feed.membership.declared = open->feed->membership;
                record.title = open->feed->title.isEmpty() ? record.title : concealer.text(open->feed->title);
            }
        }
        const access::SharingPolicy policy = access::Terms::of(entry.feed.membership).sharing;
        record.warnOf(policy);
        if (record.needsDeviceChoice && policy.countsKeys() && !trial.credential.trialKey)
            record.message +=
                u' ' + Tr::tr("The file has no device key for this publisher, so this machine counts as a new device.");

        const auto present = presentFeed(entry);
        entry.feed.id = present ? present->id : 0;
        if (!present || !present->isLoggedIn())
            co_return;
        const auto grant = co_await m_parts.credentials.grantFor(*present);
        const Login login{*present, grant ? *grant->credential() : access::Credential()};
        const QJsonObject own = toRecord(login, std::nullopt);
        const auto essence = [](const QJsonObject& of) {
            return json::text(of,
                              {"credential.access_token", "credential.credential_jsonld.proof.proofValue", "feed_url"});
        };
        if (grant && (essence(own) == essence(entry.record) ||
                      json::parse(login.credential.imported.reveal().toUtf8()) == entry.record))
            record.end(Status::Unchanged);
        else if (grant && present->access.state != library::AccessState::Expired)
            noteCollision(record, entry.record, own);
        else
            record.collides = true;
    }

    /// The feed at the record's address; failing that, the one feed of its provider.
    std::optional<FeedRecord> presentFeed(const Entry& entry) const
    {
        if (auto same =
                m_parts.library.feed(m_parts.subscriber.find(Secret(entry.record.value(u"feed_url").toString()))))
            return same;
        const QString provider = access::providerIn(entry.record);
        QList<FeedRecord> feeds = m_parts.library.feeds();
        feeds.removeIf(
            [&](const FeedRecord& feed) { return access::publisherOf(feed) != provider || !feed.membership.exists(); });
        const auto siblings = std::count_if(m_entries.begin(), m_entries.end(), [&](const Entry& other) {
            return access::providerIn(other.record) == provider;
        });
        return feeds.size() == 1 && siblings == 1 && (entry.feed.hasSecretAddress || feeds.first().isLoggedIn())
                   ? std::optional(feeds.first())
                   : std::nullopt;
    }

    Task<Result<>> applyOne(ImportRecord& record, Entry& entry)
    {
        if (entry.shape != Shape::Membership)
            co_return co_await keepHeld(record, entry);
        Result<> connected = entry.offline ? Result<>(*entry.offline) : Done();
        if (connected)
            connected = co_await connect(record, entry);
        const QString id = QString::number(crypto::shortDigest(
            (m_parts.library.installationId() + entry.record.value(u"feed_url").toString()).toUtf8()));
        library::WalletRecord row{
            .kind = WalletKind::PendingMembership,
            .publisher = access::providerIn(entry.record),
            .details = {{"id", id}, {"device", int(record.device)}, {"replaces", record.replaces}}};
        row.entry = m_parts.wallet.entryOf(WalletKind::PendingMembership, id);
        if (connected || !isPassing(connected.error())) {
            std::ignore = co_await m_parts.wallet.remove(row.entry);
            co_return connected;
        }
        const auto kept = co_await m_parts.wallet.put(row, entry.record);
        if (!kept)
            co_return kept.error();
        record.end(Status::Pending,
                   Tr::tr("Kept, to be checked when its publisher can be reached. %1").arg(connected.error().message));
        co_return Done();
    }

    Task<Result<>> keepHeld(ImportRecord& record, Entry& entry)
    {
        const access::HeldCredential held(entry.record.value(u"credential").toObject());
        if (entry.shape == Shape::Bundle) {
            const FeedRecord aggregator{.url = entry.record.value(u"aggregator").toString()};
            const auto standing = co_await held.checkStatus(m_parts.client, aggregator);
            if (!standing)
                co_return standing;
        }
        auto keeping = entry.shape == Shape::Bundle ? m_parts.wallet.putBundle(entry.record)
                                                    : m_parts.wallet.putGift(entry.record);
        const auto kept = co_await keeping;
        if (!kept)
            co_return kept.error();
        QStringList notes;
        for (const FeedRecord& feed : entry.shape == Shape::Bundle ? m_parts.library.feeds() : QList<FeedRecord>()) {
            // Each publisher gets a new key for a bundle, so one that counts devices waits for the listener.
            const auto shortcut = feed.isLoggedIn() || access::Terms::of(feed.membership).sharing.maxDevices
                                      ? std::nullopt
                                      : m_parts.members.shortcutFor(feed);
            if (!shortcut || shortcut->bundle != *kept)
                continue;
            const auto connected = co_await m_parts.members.withShortcut(feed.id);
            notes << (connected ? Tr::tr("It opened %1.").arg(feed.title)
                                : Tr::tr("%1: %2").arg(feed.title, connected.error().message));
        }
        record.end(Status::Imported, notes.isEmpty() && entry.shape == Shape::Bundle
                                         ? Tr::tr("Follow one of its publishers to use it.")
                                         : notes.join(u' '));
        co_return Done();
    }

    /// Tries the login on the publisher, and renews its token if need be.
    Task<Result<>> verify(Login& login)
    {
        const library::Validators none;
        const bool isFresh =
            !login.credential.token.isEmpty() &&
            (!login.credential.expiresAt.isValid() || login.credential.expiresAt > m_parts.clock.now().addSecs(60));
        for (bool renews = !isFresh && login.credential.method != library::Method::UrlToken;; renews = true) {
            if (renews && access::Issuing::canRenew(login)) {
                const auto renewed = co_await m_parts.sessions.issuing().renew(login);
                if (!renewed)
                    co_return renewed;
            }
            // The trial must not rotate the refresh token behind our back.
            access::Credential tried = login.credential;
            tried.refreshToken = {};
            const auto request = m_parts.credentials.trialGrant(login.feed, tried).feedRequest();
            const auto loaded = co_await m_parts.loader.fetchAndParse(*request, none);
            if (loaded && !loaded->isRefusal)
                co_return Done();
            const Error error = loaded ? refresh::lapsedError() : loaded.error();
            if (error.cause != Cause::LoginRequired || renews || login.credential.refreshToken.isEmpty())
                co_return error;
        }
    }

    Task<Result<>> connect(ImportRecord& record, Entry& entry)
    {
        const auto credential = credentialOfRecord(entry.record);
        if (!credential)
            co_return credential.error();
        Login login{entry.feed, *credential};
        login.credential = co_await m_parts.credentials.keepingSeals(
            m_parts.library.feed(entry.feed.id).value_or(FeedRecord()), login.credential);
        // These were fetched before there was a login to look for in them.
        const secrets::Concealer concealer = m_parts.sessions.ledger().concealerFor(login);
        login.feed.membership = library::Membership::fromJson(*concealer.clear(login.feed.membership.toJson()));
        login.feed.publisher = access::publisherOf(login.feed);
        m_parts.sessions.issuing().takeStanding(login, entry.record);
        m_parts.sessions.issuing().takeStanding(login, entry.record.value(u"credential").toObject());
        const auto others = m_parts.library.read(
            [&](const library::Tables& tables) { return tables.feeds.ofPublisher(login.feed.publisher); });
        const QString ownKey = m_parts.sessions.keys().thumbprint(login.feed.publisher);
        const bool needsOwnKey = std::any_of(others.begin(), others.end(),
                                             [&](const FeedRecord& other) { return other.id != login.feed.id; });
        if (credential->trialKey && !ownKey.isEmpty() && ownKey != credential->thumbprint && needsOwnKey)
            co_return Error{Cause::Refused, Tr::tr("This device already has another key for this publisher. Connect "
                                                   "this feed with that login instead.")};

        const bool isSelective = access::HeldCredential(entry.record.value(u"credential").toObject()).isSelective();
        if (const auto present = m_parts.library.feed(login.feed.id);
            isSelective && present && present->isLoggedIn() && present->access.state != library::AccessState::Expired)
            co_return Error{Cause::Refused, Tr::tr("This credential needs selective disclosure (BBS), which Latchkey "
                                                   "cannot do. Your present login stays as it is.")};
        Result<> verified = Done();
        if (!isSelective)
            verified = co_await verify(login);
        if (!verified && !verified.failedWith(Cause::DeviceLimit) && !verified.failedWith(Cause::Throttled)) {
            if (login.credential.token != credential->token)
                entry.record = toRecord(login, credential->trialKey);
            co_return verified.failedWith(Cause::LoginRequired)
                ? Error{Cause::LoginRequired,
                        Tr::tr("The publisher no longer accepts this login, so you need to join or log in again. %1")
                            .arg(verified.error().message)}
                : verified;
        }
        const auto stored = co_await store(login, Secret(entry.record.value(u"feed_url").toString()));
        if (!stored)
            co_return stored;
        entry.feed = login.feed;
        entry.awaitsRotation =
            record.device == DeviceChoice::Rotate && record.needsDeviceChoice && credential->trialKey;
        const FeedRecord feed = m_parts.library.feed(login.feed.id).value_or(FeedRecord());
        record.title = feed.title;
        const bool tookNewKey =
            !credential->trialKey && ownKey.isEmpty() && !m_parts.sessions.keys().thumbprint(feed.publisher).isEmpty();
        const QString cost =
            tookNewKey
                ? Tr::tr("The file has no device key for this publisher, so this machine counts as a new device.")
                : QString();
        record.end(Status::Imported, (cost + u' ' + feed.error).trimmed());
        co_return Done();
    }

    /// Once every login is there, since those of one publisher came with the same key.
    Task<> rotateKeys()
    {
        QSet<QString> publishers;
        for (qsizetype index = 0; index < records.size(); ++index) {
            const FeedRecord feed = m_entries[index].feed;
            if (!m_entries[index].awaitsRotation || publishers.contains(feed.publisher))
                continue;
            publishers.insert(feed.publisher);
            if (const auto rotated = co_await m_parts.keyRotation.rotate(feed.id); !rotated)
                records[index].end(
                    Status::Failed,
                    Tr::tr("Imported with the old key, which could not be rotated. %1").arg(rotated.error().message));
        }
    }

    Task<Result<>> store(Login& login, Secret address)
    {
        if (const auto key = std::exchange(login.credential.trialKey, std::nullopt)) {
            const access::DeviceKey device{*key};
            const auto kept = co_await m_parts.sessions.keys().store(login.feed.publisher, device);
            if (!kept)
                co_return kept;
        }
        const auto place = [feed = login.feed, address](library::Tables& tables) {
            if (const auto present = tables.feeds.find(feed.id))
                return present->id;
            FeedRecord made = refresh::makeFeed(tables, refresh::addressKey(tables.settings.installationId(), address));
            made.url = feed.url;
            made.hasSecretAddress = feed.hasSecretAddress;
            made.title = made.title.isEmpty() ? feed.title : made.title;
            made.membership = feed.membership;
            tables.feeds.update(made);
            return made.id;
        };
        const auto id = co_await m_parts.library.write(place);
        if (!id)
            co_return id.error();
        login.feed.id = *id;
        co_return co_await m_parts.logins.connect(login, login::Logins::OnFailure::KeepUnlessRefused);
    }

    Parts m_parts;
    QList<Entry> m_entries;
    QJsonObject m_unknownMembers;
};

} // namespace

Task<Result<std::unique_ptr<Import>>> openMemberships(Parts parts, QByteArray text, bool wasEncrypted)
{
    auto import = std::make_unique<MembershipImport>(parts);
    const auto document = readMembershipFile(text, wasEncrypted, import->warnings);
    if (!document)
        co_return document.error();
    co_await import->plan(*document);
    co_return import;
}

Task<Result<std::unique_ptr<Import>>> openPending(Parts parts)
{
    const QList<library::WalletRecord> rows = parts.wallet.of(WalletKind::PendingMembership);
    QJsonArray memberships;
    for (const library::WalletRecord& row : rows) {
        const auto record = co_await parts.wallet.reveal(row.entry);
        if (!record)
            co_return record.error();
        memberships.append(*record);
    }
    auto import = std::make_unique<MembershipImport>(parts);
    const QJsonObject document{{"memberships", memberships}};
    co_await import->plan(document);
    for (qsizetype index = 0; index < rows.size(); ++index) {
        import->records[index].device = DeviceChoice(rows[index].details["device"].toInt());
        import->records[index].replaces = rows[index].details["replaces"].toBool();
        if (import->records[index].status == Status::Unchanged)
            std::ignore = co_await parts.wallet.remove(rows[index].entry);
    }
    co_return import;
}

Task<> retryPending(Parts parts)
{
    if (parts.wallet.of(WalletKind::PendingMembership).isEmpty())
        co_return;
    const auto import = co_await openPending(parts);
    const Import::Progress unwatched = [](qsizetype) {};
    if (import)
        std::ignore = co_await (*import)->apply(unwatched);
}

} // namespace latchkey::transfer
