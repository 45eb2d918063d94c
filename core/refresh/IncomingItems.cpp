#include "core/refresh/IncomingItems.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/crypto/Bytes.h"
#include "core/secrets/SealedAddress.h"

#include <QMimeDatabase>
#include <QRegularExpression>

namespace latchkey::refresh {

namespace {

QStringView withoutQuery(const QString& address)
{
    return QStringView(address).left(address.indexOf(u'?'));
}

qint64 keyOf(QStringView text)
{
    return text.isEmpty() ? 0 : crypto::shortDigest(text.toUtf8());
}

/// Qt's hash may change between versions, which costs one needless write of each item and nothing else.
qint64 fingerprintOf(const feed::Item& item, bool fromLogin)
{
    const feed::Enclosure enclosure = item.enclosure.value_or(feed::Enclosure());
    size_t hash = qHashMulti(0, fromLogin, item.guid, item.title, item.link, item.author, item.image, item.excerpt,
                             item.content, item.contentBase, item.published, item.duration.value_or(-1),
                             item.season.value_or(-1), item.episode.value_or(-1), enclosure.url, enclosure.type,
                             enclosure.length.value_or(-1), item.podcast.serialise());
    for (const auto& [url, type, title] : item.attachments)
        hash = qHashMulti(0, hash, url, type, title);
    for (const feed::Chapter& chapter : item.chapters)
        hash = qHashMulti(0, hash, chapter.start, chapter.title, chapter.link, chapter.image);
    return qint64(item.gating.isEverGated() ? qHash(json::compact(item.gating.toJson()), hash) : hash);
}

QString typeByEnding(const QString& address)
{
    return QMimeDatabase().mimeTypeForFile(QUrl(address).path(), QMimeDatabase::MatchExtension).name();
}

void sealFile(feed::Enclosure& file, const secrets::Concealer& concealer)
{
    if (file.url.isEmpty())
        return;
    // A sealed address no longer shows by its ending what it is.
    if (file.hasGenericType() || (file.isPlayable() && !feed::Enclosure{.type = file.type}.isPlayable()))
        file.type = typeByEnding(file.url);
    file.url = concealer.seal(file.url);
    if (file.isSecondHand)
        file.url = secrets::asSecondHand(file.url);
}

void sealMedia(feed::Item& item, const secrets::Concealer& concealer)
{
    item.podcast.chaptersUrl = concealer.seal(item.podcast.chaptersUrl);
    for (feed::TranscriptFile& file : item.podcast.transcripts)
        file.url = concealer.seal(file.url);
    item.podcast.forEachMedia([&](feed::Enclosure& file) { sealFile(file, concealer); });
    for (feed::Attachment& file : item.attachments) {
        if (file.isPicture())
            continue;
        // Like the episode, it may be signed for this member in a way that nothing else gives away.
        if (file.type.isEmpty() || file.type.endsWith(u"octet-stream"))
            file.type = typeByEnding(file.url);
        file.url = concealer.seal(file.url);
        if (item.enclosure && item.enclosure->isSecondHand)
            file.url = secrets::asSecondHand(file.url);
    }
    if (item.enclosure)
        sealFile(*item.enclosure, concealer);
}

} // namespace

QString withoutTracking(const QString& link)
{
    static const QRegularExpression tracker(u"^(utm_|mc_[ce]id|fbclid|gclid)"_s);
    if (!link.contains(u'?'))
        return link;
    // Miniflux also sorts the rest.
    QStringList fields = link.section(u'?', 1).section(u'#', 0, 0).split(u'&', Qt::SkipEmptyParts);
    fields.removeIf([](const QString& field) { return field.contains(tracker); });
    fields.sort();
    return link.section(u'?', 0, 0) + (fields.isEmpty() ? QString() : u'?' + fields.join(u'&')) +
           link.section(u'#', 1, -1, QString::SectionIncludeLeadingSep);
}

qint64 keyOfServedLink(const QString& link)
{
    return link.isEmpty() ? 0 : keyOf(QString(u"served "_s + withoutTracking(link)));
}

library::ItemKeys keysOf(const feed::Item& item)
{
    const QString enclosure = item.enclosureUrl();
    const qint64 published = item.published.isValid() ? item.published.toSecsSinceEpoch() : 0;
    const QString& name = item.title.isEmpty() ? item.excerpt : item.title;
    return {.guid = keyOf(item.guid == enclosure ? withoutQuery(enclosure) : item.guid),
            .enclosure = keyOf(withoutQuery(enclosure)),
            .title = keyOf(QString(name + u'\n' + QString::number(published))),
            .published = published};
}

QList<secrets::Cleared<library::IncomingItem>> takeIncomingItems(feed::Feed& feed, const secrets::Concealer& concealer)
{
    QList<secrets::Cleared<library::IncomingItem>> incoming;
    incoming.reserve(feed.items.size());
    QSet<std::pair<std::pair<qint64, qint64>, QString>> seen;
    for (feed::Item& item : feed.items) {
        const library::ItemKeys keys = keysOf(item);
        const QString enclosure = item.enclosureUrl();
        seen.insert({{keys.guid, keys.title}, enclosure});
        if (seen.size() == incoming.size())
            continue;
        secrets::Concealer forItem;
        if (concealer.hasLogin()) {
            forItem = concealer.including(Secret(withoutQuery(enclosure).toString()));
            item.gating.admitted = item.gating.hasFullText || item.enclosure;
            sealMedia(item, concealer);
        }
        incoming.append(forItem.clear(library::IncomingItem{std::move(item), keys}));
    }
    feed.items.clear();
    if (concealer.hasLogin())
        feed.podcast.forEachMedia([&](feed::Enclosure& file) { sealFile(file, concealer); });
    feed.podPass.manageUrl = concealer.seal(feed.podPass.manageUrl);
    return incoming;
}

QList<const library::IncomingItem*> pointersTo(const QList<secrets::Cleared<library::IncomingItem>>& items)
{
    QList<const library::IncomingItem*> pointers;
    pointers.reserve(items.size());
    for (const auto& item : items)
        pointers.append(&*item);
    return pointers;
}

} // namespace latchkey::refresh

void latchkey::secrets::conceal(library::IncomingItem& incoming, const Concealer& concealer)
{
    conceal(incoming.item, concealer);
    incoming.fingerprint = refresh::fingerprintOf(incoming.item, concealer.hasLogin());
}
