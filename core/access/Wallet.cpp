#include "core/access/Wallet.h"

#include "core/access/membership/HeldCredential.h"
#include "core/base/Json.h"
#include "core/crypto/Bytes.h"
#include "core/http/Address.h"

namespace latchkey::access {

using library::Tables;
using library::WalletRecord;

QList<WalletRecord> Wallet::all()
{
    return m_library.read([](const Tables& tables) { return tables.wallet.all(); });
}

QList<WalletRecord> Wallet::of(Kind kind)
{
    QList<WalletRecord> records = all();
    records.removeIf([kind](const WalletRecord& record) { return record.kind != kind; });
    return records;
}

Task<Result<QString>> Wallet::put(WalletRecord record, QJsonObject secret)
{
    const Secret serialised(QString::fromUtf8(json::compact(secret)));
    if (record.entry.isEmpty()) {
        const auto added = co_await m_credentials.addEntry(serialised);
        if (!added)
            co_return added;
        record.entry = *added;
    } else if (const auto written = co_await m_secrets.write(record.entry, serialised); !written) {
        co_return written.error();
    }
    const auto add = [record](Tables& tables) {
        tables.wallet.add(record);
        return record.entry;
    };
    co_return co_await m_library.write(add);
}

Task<Result<QString>> Wallet::putOnly(Kind kind, WalletRecord record, QJsonObject secret)
{
    record.kind = kind;
    record.entry = of(kind).value(0).entry;
    return put(record, secret);
}

QString Wallet::entryOf(Kind kind, const QString& id)
{
    for (const WalletRecord& known : of(kind)) {
        if (known.details["id"] == id)
            return known.entry;
    }
    return {};
}

QString Wallet::entryOfBundle(const QJsonObject& record)
{
    for (const WalletRecord& known : of(Kind::Bundle)) {
        if (known.publisher == canonicalProvider(record["aggregator"].toString()) &&
            known.details["id"].toString() == record["bundle_id"].toString())
            return known.entry;
    }
    return {};
}

Task<Result<QString>> Wallet::putBundle(QJsonObject record)
{
    const HeldCredential held(record.value(u"credential").toObject());
    WalletRecord row{.kind = Kind::Bundle,
                     .publisher = canonicalProvider(record.value(u"aggregator").toString()),
                     .details = json::withoutEmpty({{"id", record.value(u"bundle_id").toString()},
                                                    {"issuer", held.issuer()},
                                                    {"valid_until", json::fromTime(held.validUntil())},
                                                    {"audience", QJsonArray::fromStringList(held.audience())},
                                                    {"updated_at", record.value(u"updated_at").toString()}})};
    row.entry = entryOfBundle(record);
    return put(row, record);
}

Task<Result<QString>> Wallet::putGift(QJsonObject record)
{
    const QByteArray salted = (m_library.installationId() + record.value(u"redemption_token").toString()).toUtf8();
    WalletRecord row{.kind = Kind::Gift,
                     .publisher = http::originOf(QUrl(record.value(u"redemption_url").toString())),
                     .details = json::withoutEmpty({{"id", QString::number(crypto::shortDigest(salted))},
                                                    {"offer", record.value(u"offer_reference").toString()},
                                                    {"valid_until", record.value(u"expires_at").toString()}})};
    row.entry = entryOf(Kind::Gift, row.details.value(u"id").toString());
    return put(row, record);
}

Task<Result<QJsonObject>> Wallet::reveal(QString entry)
{
    const auto secret = co_await m_secrets.read(entry);
    if (!secret)
        co_return secret.error();
    co_return json::parse(secret->reveal().toUtf8());
}

Task<Result<>> Wallet::remove(QString entry)
{
    const auto drop = [entry](Tables& tables) { tables.wallet.remove(entry); };
    const auto dropped = co_await m_library.write(drop);
    if (!dropped)
        co_return dropped;
    co_return co_await m_credentials.sweep();
}

std::optional<WalletRecord> Wallet::bundleFor(const library::FeedRecord& feed)
{
    const Terms terms = Terms::of(feed.membership);
    for (const WalletRecord& bundle :
         terms.aggregators.isEmpty() || terms.isPseudonymous() ? QList<WalletRecord>() : of(Kind::Bundle)) {
        if (takesBundle(terms, json::words(bundle.details, {"audience"}),
                        {bundle.publisher, bundle.details["issuer"].toString()}))
            return bundle;
    }
    return std::nullopt;
}

} // namespace latchkey::access
