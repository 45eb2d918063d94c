#include "core/transfer/Exporter.h"

#include "core/base/Json.h"
#include "core/base/PrivateFile.h"
#include "core/base/Tr.h"
#include "core/crypto/Age.h"
#include "core/crypto/Jwe.h"
#include "core/feed/Opml.h"
#include "core/secrets/SealedAddress.h"
#include "core/transfer/Archive.h"
#include "core/transfer/MembershipFile.h"
#include "core/transfer/MembershipRecord.h"

#include <QUuid>

namespace latchkey::transfer {

using library::FeedRecord;
using library::WalletRecord;

namespace {

const QStringList endings{".opml", ".ommem", ".ommem.age", ".ommem.jwe", ".latchkey"};

QList<FeedRecord> loginsIn(library::Library& library)
{
    return library.read([](const library::Tables& tables) { return tables.feeds.withLogin(); });
}

/// The list of a membership file that a wallet record belongs in, if any.
QString listFor(WalletRecord::Kind kind)
{
    return kind == WalletRecord::Kind::Bundle              ? "bundles"
           : kind == WalletRecord::Kind::Gift              ? "gifts_pending"
           : kind == WalletRecord::Kind::PendingMembership ? "memberships"
                                                           : "";
}

Result<> encryptAndSave(const ExportOrder& order, const QByteArray& text)
{
    if (order.format == ExportFormat::AgeMemberships) {
        const auto key = crypto::AgeKey::create(order.passphrase);
        return key ? writePrivateFile(order.path, key->encrypt(text)) : key.error();
    }
    const auto file = order.format == ExportFormat::JweMemberships ? crypto::encryptJwe(text, order.passphrase) : text;
    return file ? writePrivateFile(order.path, *file) : file.error();
}

Task<Result<ExportReport>> saveOnWorker(ExportOrder order, QByteArray text, ExportReport report)
{
    const auto save = [order, text] { return encryptAndSave(order, text); };
    const auto saved = co_await runOn(*QThreadPool::globalInstance(), save);
    if (!saved)
        co_return saved.error();
    co_return report;
}

} // namespace

std::optional<ExportFormat> exportFormatOf(const QString& path)
{

    const auto found = std::find_if(endings.begin(), endings.end(),
                                    [&](const QString& ending) { return path.endsWith(ending, Qt::CaseInsensitive); });
    return found == endings.end() ? std::nullopt : std::optional(ExportFormat(found - endings.begin()));
}

QString endingOf(ExportFormat format)
{
    return endings.at(int(format));
}

bool isEncrypted(ExportFormat format)
{
    return format != ExportFormat::Opml && format != ExportFormat::PlainMemberships;
}

QList<Exportable> Exporter::memberships() const
{
    QList<Exportable> found;
    for (const FeedRecord& feed : loginsIn(m_parts.library)) {
        if (isPortable(feed))
            found.append({QString::number(feed.id), feed.title, feed.access.method != library::Method::UrlToken,
                          access::Terms::of(feed.membership).privacy == access::Privacy::PseudonymousRequired});
    }
    for (const WalletRecord& row : m_parts.wallet.all()) {
        const QString host = QUrl(row.publisher).host();
        if (!listFor(row.kind).isEmpty())
            found.append({row.entry, row.kind == WalletRecord::Kind::Bundle ? Tr::tr("Bundle from %1").arg(host)
                                     : row.kind == WalletRecord::Kind::Gift ? Tr::tr("Gift for %1").arg(host)
                                                                            : host});
    }
    return found;
}

QString Exporter::linkingWarning(const QStringList& excluded) const
{
    QStringList titles;
    for (const Exportable& each : memberships()) {
        if (each.isPseudonymousOnly && !excluded.contains(each.key))
            titles.append(each.title);
    }
    return titles.size() < 2
               ? QString()
               : Tr::tr("These publishers know you under separate pseudonyms, and this one file links them: %1.")
                     .arg(titles.join(u", "_s));
}

Task<Result<ExportReport>> Exporter::write(ExportOrder order)
{
    if (order.format == ExportFormat::Opml)
        return writeOpml(order);
    return order.format == ExportFormat::Library ? writeLibrary(order) : writeMemberships(order);
}

Task<Result<ExportReport>> Exporter::writeOpml(ExportOrder order)
{
    ExportReport report;
    QList<feed::Outline> outlines;
    for (const FeedRecord& feed : m_parts.library.feeds()) {
        QString address = feed.hasSecretAddress ? QString() : feed.url;
        if (feed.hasSecretAddress && feed.isLoggedIn() && order.includesSecretAddresses) {
            const auto grant = co_await m_parts.credentials.grantFor(feed);
            if (!grant)
                co_return grant.error();
            address = grant->credential()->address.reveal();
            report.warnings = {
                Tr::tr("The file holds personal addresses in the clear. Whoever has it can use your memberships.")};
        }
        (address.isEmpty() ? report.leftOut : report.exported).append(feed.title);
        if (!address.isEmpty())
            outlines.append({feed.title, address, secrets::isSealed(feed.link) ? QString() : feed.link, feed.folder});
    }
    co_return co_await saveOnWorker(order, feed::writeOpml(outlines), report);
}

QJsonObject Exporter::documentHead() const
{
    const auto localId = [this](const QString& purpose) {
        return u"urn:uuid:"_s +
               QUuid::createUuidV5(QUuid(), m_parts.library.installationId() + purpose).toString(QUuid::WithoutBraces);
    };
    return {{"@context", QJsonArray{"https://www.w3.org/ns/credentials/v2",
                                    "https://purl.org/rss/modules/membership/portability/v1"}},
            {"type", "OMMembershipExport"},
            {"spec_version", "1.0"},
            {"exported_at", json::fromTime(m_parts.clock.now())},
            {"exported_by", QJsonObject{{"reader", "Latchkey"},
                                        {"reader_version", LATCHKEY_VERSION},
                                        {"reader_instance_id", localId(u"reader"_s)}}},
            {"subject", QJsonObject{{"local_id", localId(u"subject"_s)}, {"display_name", "Latchkey"}}},
            {"memberships", QJsonArray()}};
}

Task<Result<ExportReport>> Exporter::writeMemberships(ExportOrder order)
{
    ExportReport report{.warnings = {linkingWarning(order.excluded)}};
    QJsonObject document = documentHead();
    const QList<WalletRecord> wallet = m_parts.wallet.all();
    for (const Exportable& each : memberships()) {
        if (order.excluded.contains(each.key))
            continue;
        const auto row = std::find_if(wallet.begin(), wallet.end(),
                                      [&](const WalletRecord& held) { return held.entry == each.key; });
        auto reading = row != wallet.end()
                           ? m_parts.wallet.reveal(each.key)
                           : recordOf(m_parts.library.feed(each.key.toLongLong()).value_or(FeedRecord()));
        auto record = co_await reading;
        if (!record)
            co_return Error{record.error().cause, Tr::tr("%1: %2").arg(each.title, record.error().message)};
        if (record->isEmpty())
            continue;
        if (row != wallet.end() && row->kind == WalletRecord::Kind::Gift && record->contains(u"received_at") &&
            !record->contains(u"expires_at"))
            record->insert(u"expires_at", unknownTime);
        if (!isEncrypted(order.format) && record->value(u"auth_method") == "url-token" &&
            !record->take(u"credential").isUndefined())
            report.warnings << Tr::tr("The device key for %1 is not in this file, so another machine counts as a new "
                                      "device. An encrypted file carries it.")
                                   .arg(each.title);
        const QString list = row != wallet.end() ? listFor(row->kind) : u"memberships"_s;
        document[list] = document.value(list).toArray() + *record;
        report.exported.append(each.title);
    }
    for (const FeedRecord& feed : loginsIn(m_parts.library)) {
        if (!isPortable(feed))
            report.leftOut.append(feed.title);
    }
    if (!isEncrypted(order.format)) {
        if (const QStringList hosts = needingEncryption(document); !hosts.isEmpty())
            co_return Error{Cause::Refused, Tr::tr("Tokens and keys are never written in plain text, and there are "
                                                   "some for %1. Export to .ommem.age instead.")
                                                .arg(hosts.join(u", "_s))};
        report.warnings << Tr::tr(
            "The file holds personal addresses in the clear. Whoever has it can use your memberships.");
    }
    if (const auto unlinkable = checkUnlinkable(document); !unlinkable)
        co_return unlinkable.error();
    for (const WalletRecord& row : m_parts.wallet.of(WalletRecord::Kind::UnknownMembers)) {
        const auto members = co_await m_parts.wallet.reveal(row.entry);
        for (const QString& name : members ? members->keys() : QStringList())
            document[name] = members->value(name);
    }
    std::optional<crypto::SigningKey> signer;
    if (order.signs) {
        const auto key = co_await m_parts.sessions.keys().obtain(u"urn:latchkey:exports"_s);
        if (!key)
            co_return key.error();
        signer = key->current;
    }
    report.warnings.removeAll(QString());
    co_return co_await saveOnWorker(order, writeMembershipFile(document, signer), report);
}

Task<Result<QJsonObject>> Exporter::recordOf(FeedRecord feed)
{
    const auto grant = co_await m_parts.credentials.grantFor(feed);
    if (!grant)
        co_return grant.error();
    // A bundle is exported once, and not with each publisher that it opens.
    if (!grant->credential() || !grant->credential()->bundle.isEmpty())
        co_return QJsonObject();
    access::Login login{feed, *grant->credential()};
    // The format asks for tokens that last as long as they can. The old one is better than none.
    const bool isToken =
        login.credential.method == library::Method::Bearer || login.credential.method == library::Method::Dpop;
    if (isToken && access::Issuing::canRenew(login)) {
        if (const auto renewed = co_await m_parts.sessions.renewed(login); renewed)
            login = *renewed;
    }
    // Asking for the key that it signs with must not make one.
    Result<std::optional<crypto::SigningKey>> key = std::optional<crypto::SigningKey>();
    if (!m_parts.sessions.keys().thumbprint(feed.publisher).isEmpty())
        key = co_await m_parts.sessions.issuing().keyFor(login);
    if (!key)
        co_return key.error();
    co_return toRecord(login, *key);
}

Task<Result<std::optional<crypto::SigningKey>>> Exporter::deviceKeyOf(QString publisher)
{
    if (m_parts.sessions.keys().thumbprint(publisher).isEmpty())
        co_return std::optional<crypto::SigningKey>();
    const auto key = co_await m_parts.sessions.keys().obtain(publisher);
    if (!key)
        co_return key.error();
    co_return key->current;
}

Task<Result<ExportReport>> Exporter::writeLibrary(ExportOrder order)
{
    ExportReport report;
    ArchiveSecrets secrets;
    for (const FeedRecord& feed : loginsIn(m_parts.library)) {
        const auto grant = co_await m_parts.credentials.grantFor(feed);
        const auto key = co_await deviceKeyOf(feed.publisher);
        if (grant.failedWith(Cause::KeychainLocked))
            co_return grant.error();
        if (!grant || !key) {
            report.warnings << Tr::tr("The login of “%1” cannot be read, so the feed goes without it.").arg(feed.title);
            continue;
        }
        secrets.logins[feed.credential] = grant->credential()->revealJson();
        if (*key)
            secrets.deviceKeys[feed.publisher] = (*key)->revealJwk();
    }
    for (const WalletRecord& row : m_parts.wallet.all()) {
        const auto held = co_await m_parts.wallet.reveal(row.entry);
        if (held.failedWith(Cause::KeychainLocked))
            co_return held.error();
        if (held && row.kind != WalletRecord::Kind::Payment && row.kind != WalletRecord::Kind::SyncFolder)
            secrets.wallet[row.entry] = *held;
    }
    const auto derive = [passphrase = order.passphrase] { return crypto::AgeKey::create(passphrase); };
    const auto key = co_await runOn(*QThreadPool::globalInstance(), derive);
    if (!key)
        co_return key.error();
    const auto save = [secrets, path = order.path, ageKey = *key](const library::Tables& tables) {
        PrivateFile file(path);
        crypto::AgeWriter writer(ageKey, [&file](const QByteArray& piece) { file.write(piece); });
        writeArchive(tables, secrets, [&writer](const QByteArray& line) { writer.write(line); });
        writer.finish();
        return file.commit();
    };
    const auto saved = co_await m_parts.library.readAtLength(save);
    if (!saved || !*saved)
        co_return saved ? saved->error() : saved.error();
    for (const FeedRecord& feed : m_parts.library.feeds())
        report.exported.append(feed.title);
    co_return report;
}

} // namespace latchkey::transfer
