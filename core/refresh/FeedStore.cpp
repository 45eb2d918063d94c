#include "core/refresh/FeedStore.h"

#include "core/crypto/Bytes.h"
#include "core/refresh/ItemMatcher.h"

namespace latchkey::refresh {

using library::AccessState;
using library::FeedRecord;
using library::Method;
using library::Tables;

namespace {

QList<library::ItemKeys> keyList(const auto& items)
{
    QList<library::ItemKeys> keys;
    keys.reserve(items.size());
    for (const auto& item : items)
        keys.append(item.keys);
    return keys;
}

int storeItems(Tables& tables, const FeedRecord& record, const QList<library::IncomingItem>& items,
               const QDateTime& now)
{
    const QList<library::KnownItem> known = tables.items.known(record.id);
    const QList<qsizetype> matches = matchItems(keyList(items), keyList(known));
    int added = 0;
    int updated = 0;
    for (qsizetype index = items.size() - 1; index >= 0; --index) {
        if (matches[index] == noMatch) {
            tables.items.insert(record.id, items[index], record.isLoggedIn(), now);
            ++added;
        } else if (const library::KnownItem& match = known[matches[index]];
                   match.fingerprint != items[index].fingerprint) {
            tables.items.update(match.id, items[index], record.isLoggedIn());
            ++updated;
        }
    }
    if (added + updated > 0)
        tables.items.finishStoring(record.id);
    return added;
}

void takeDetails(FeedRecord& record, const feed::Feed& feed)
{
    if (!feed.title.isEmpty())
        record.title = feed.title;
    if (!feed.image.isEmpty())
        record.image = feed.image;
    record.link = feed.link;
    record.description = feed.description;
    record.author = feed.author;

    if (!record.isLoggedIn()) {
        record.podPass = feed.podPass;
        record.podPass.manageUrl.clear();
        record.access = accessWithoutLogin(record);
    } else if (record.access.method == Method::PodPass) {
        record.podPass.manageUrl = feed.podPass.manageUrl;
        record.access.label = feed.podPass.label;
        record.access.labelImage = feed.podPass.labelImage;
    }
}

} // namespace

int storeFeed(Tables& tables, FeedRecord& record, const LoadedFeed& loaded, const QDateTime& now)
{
    if (loaded.feed)
        takeDetails(record, *loaded.feed);
    if (record.title.isEmpty())
        record.title = QUrl(record.url).host();
    if (record.isLoggedIn())
        record.access.state = AccessState::Identified;
    else
        record.access = accessWithoutLogin(record);
    record.access.notice.reset();
    record.validators = loaded.validators;
    record.refreshedAt = now;
    record.error.clear();
    record.gone = false;
    tables.feeds.update(record);
    return loaded.feed ? storeItems(tables, record, loaded.items, now) : 0;
}

void storeFailure(Tables& tables, FeedRecord& record, const Error& error)
{
    record.error = error.message;
    record.gone = record.gone || error.cause == Cause::Gone;
    if (error.cause == Cause::LoginRequired && record.isLoggedIn())
        record.access.state = AccessState::Expired;
    if (error.cause == Cause::Throttled)
        record.access.notice = {
            .kind = library::NoticeKind::Throttled, .text = error.message, .retryAt = error.retryAt};
    else
        record.access.notice.reset();
    tables.feeds.update(record);
}

library::Access accessWithoutLogin(const FeedRecord& record)
{
    const feed::PodPassTags& tags = record.podPass;
    if (record.hasSecretAddress)
        return {record.access.method, AccessState::Disconnected};
    if (!tags.identifyUrl.isEmpty() || !tags.adoptUrl.isEmpty())
        return {Method::PodPass, AccessState::Disconnected, tags.label, tags.labelImage};
    if (record.access.method == Method::HttpBasic)
        return {Method::HttpBasic, AccessState::Disconnected};
    return {};
}

qint64 addressKey(const QString& installationId, const Secret& address)
{
    const QUrl url = QUrl(address.reveal()).adjusted(QUrl::RemoveFragment | QUrl::StripTrailingSlash);
    return crypto::shortDigest(installationId.toUtf8() + url.toEncoded());
}

} // namespace latchkey::refresh
