#include "core/refresh/IncomingItems.h"

#include "core/base/Json.h"
#include "core/crypto/Bytes.h"
#include "core/secrets/SealedAddress.h"

#include <QMimeDatabase>

namespace latchkey::refresh {

namespace {

QString enclosureAddress(const feed::Item& item)
{
    return item.enclosure ? item.enclosure->url : QString();
}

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
    for (const feed::Chapter& chapter : item.chapters)
        hash = qHashMulti(0, hash, chapter.start, chapter.title);
    return qint64(item.gating.isEverGated() ? qHash(json::compact(item.gating.toJson()), hash) : hash);
}

void conceal(feed::PodcastTags& tags, const secrets::Concealer& concealer)
{
    for (feed::Person& person : tags.people)
        person = {concealer.text(person.name), concealer.text(person.role), concealer.address(person.link)};
    for (feed::Funding& appeal : tags.funding)
        appeal = {concealer.text(appeal.text), concealer.address(appeal.link)};
    // Like an enclosure's, these addresses may be signed for the listener.
    tags.chaptersUrl = concealer.seal(tags.chaptersUrl);
    for (QString& address : tags.transcriptUrls)
        address = concealer.seal(address);
}

void conceal(feed::Item& item, const secrets::Concealer& forFeed)
{
    const auto concealer = forFeed.including(Secret(withoutQuery(enclosureAddress(item)).toString()));
    for (QString* text : {&item.guid, &item.title, &item.author, &item.excerpt, &item.gating.preview})
        *text = concealer.text(*text);
    for (QString* address : {&item.link, &item.image, &item.contentBase, &item.gating.unlockUrl})
        *address = concealer.address(*address);
    for (feed::Chapter& chapter : item.chapters)
        chapter.title = concealer.text(chapter.title);
    item.content = concealer.html(item.content);
    conceal(item.podcast, concealer);
    if (!item.enclosure)
        return;
    // A sealed address no longer shows by its ending what it is.
    if (item.enclosure->isPlayable() && !feed::Enclosure{.type = item.enclosure->type}.isPlayable())
        item.enclosure->type =
            QMimeDatabase().mimeTypeForFile(QUrl(item.enclosure->url).path(), QMimeDatabase::MatchExtension).name();
    item.enclosure->url = concealer.seal(item.enclosure->url);
    if (item.enclosure->isSecondHand)
        item.enclosure->url = secrets::asSecondHand(item.enclosure->url);
}

void conceal(feed::Feed& feed, const secrets::Concealer& concealer)
{
    for (QString* text : {&feed.title, &feed.description, &feed.author, &feed.podPass.label})
        *text = concealer.text(*text);
    for (QString* address : {&feed.link, &feed.image, &feed.podPass.labelImage})
        *address = concealer.address(*address);
    conceal(feed.podcast, concealer);
    feed.membership = concealer.json(feed.membership).toObject();
    feed.podPass.manageUrl = concealer.seal(feed.podPass.manageUrl);
}

} // namespace

library::ItemKeys keysOf(const feed::Item& item)
{
    const QString enclosure = enclosureAddress(item);
    const qint64 published = item.published.isValid() ? item.published.toSecsSinceEpoch() : 0;
    const QString& name = item.title.isEmpty() ? item.excerpt : item.title;
    return {.guid = keyOf(item.guid == enclosure ? withoutQuery(enclosure) : item.guid),
            .enclosure = keyOf(withoutQuery(enclosure)),
            .title = keyOf(QString(name + u'\n' + QString::number(published))),
            .published = published};
}

QList<library::IncomingItem> takeIncomingItems(feed::Feed& feed, const std::optional<secrets::Concealer>& concealer)
{
    QList<library::IncomingItem> incoming;
    incoming.reserve(feed.items.size());
    QSet<std::pair<std::pair<qint64, qint64>, QString>> seen;
    for (feed::Item& item : feed.items) {
        const library::ItemKeys keys = keysOf(item);
        seen.insert({{keys.guid, keys.title}, enclosureAddress(item)});
        if (seen.size() == incoming.size())
            continue;
        if (concealer) {
            item.gating.admitted = item.gating.hasFullText || item.enclosure;
            conceal(item, *concealer);
        }
        const qint64 fingerprint = fingerprintOf(item, concealer.has_value());
        incoming.append({std::move(item), keys, fingerprint});
    }
    feed.items.clear();
    if (concealer)
        conceal(feed, *concealer);
    return incoming;
}

} // namespace latchkey::refresh
