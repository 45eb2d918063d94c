#include "core/feed/Draft.h"

#include "core/feed/DraftAttachments.h"
#include "core/feed/FeedParser.h"
#include "core/feed/html/HtmlText.h"

#include <QFileInfo>
#include <QUrl>

namespace latchkey::feed {

namespace {

std::optional<Enclosure> chooseEnclosure(ItemDraft& draft)
{
    for (const QList<Enclosure>* list : {&draft.enclosures, &draft.renditions}) {
        const Enclosure* video = nullptr;
        for (const Enclosure& enclosure : *list) {
            if (enclosure.url.isEmpty() || !enclosure.isPlayable())
                continue;
            if (!enclosure.type.startsWith(u"video"))
                return enclosure;
            video = video ? video : &enclosure;
        }
        if (video)
            return *video;
    }
    for (const Enclosure& enclosure : std::as_const(draft.enclosures)) {
        if (!enclosure.url.isEmpty())
            return enclosure;
    }
    return std::nullopt;
}

/// Some shows have one line as their description, and their notes in `itunes:summary`.
const Markup& fullestText(const ItemDraft& draft)
{
    constexpr qsizetype line = 100;
    const Markup& summary = draft.summary.value();
    if (!draft.content.value().html.isEmpty())
        return draft.content.value();
    return draft.itunesSummary.value().html.size() > 2 * summary.html.size() + line ? draft.itunesSummary.value()
                                                                                    : summary;
}

/// A teaser is short, or is what the preview or the summary says.
bool hasMoreThanTeaser(const ItemDraft& draft, const QString& preview)
{
    constexpr qsizetype compared = 4000;
    constexpr qsizetype longestTeaser = 600;
    const QString teaser = skimText(preview.toUtf8(), compared);
    const QString summary = skimText(draft.summary.value().html, compared);
    const QString content = skimText(draft.content.value().html, compared);
    if (!content.isEmpty() && content != summary)
        return !teaser.startsWith(content);
    const bool continuesTeaser =
        !teaser.isEmpty() && summary.size() > 2 * teaser.size() && summary.startsWith(teaser.left(40));
    return continuesTeaser || summary.size() > std::max(longestTeaser, 2 * teaser.size());
}

void takeGating(ItemDraft& draft)
{
    Item& item = draft.item;
    item.gating = Gating::fromJson(draft.membership);
    item.gating.hasFullText = item.gating.isEverGated() && hasMoreThanTeaser(draft, item.gating.preview);
    // What a `preview` item carries is by definition the preview, unless a login has brought it.
    item.gating.admitted = item.gating.hasFullText && item.gating.level != Level::Preview;
    if (item.excerpt.isEmpty())
        item.excerpt = excerptOf(item.gating.preview.toUtf8());
}

} // namespace

void FeedDraft::expect(qsizetype count)
{
    feed.items.reserve(std::min<qsizetype>(count, itemLimit));
}

void FeedDraft::add(ItemDraft draft)
{
    if (feed.items.size() > itemLimit)
        return;
    Item& item = draft.item;
    item.enclosure = chooseEnclosure(draft);
    if (!item.isPlayable() && !item.podcast.renditions.isEmpty())
        item.enclosure = item.podcast.renditions.first().file;
    item.podcast.renditions.removeIf([&](const Rendition& each) { return each.file.url == item.enclosureUrl(); });
    item.title = draft.title.value();
    item.link = draft.link.value();
    item.author = draft.author.value();
    item.image = draft.image.value();
    item.published = draft.published.value();
    if (draft.duration.value() > 0)
        item.duration = draft.duration.value();
    // What has a duration is an episode, whatever it is called, and what has no type may be one.
    if (item.enclosure && (item.duration || item.enclosure->type.isEmpty()) && !item.isPlayable() &&
        !item.enclosure->hasEnding())
        item.enclosure->type = draft.enclosures.first().type = QStringLiteral("application/octet-stream");
    draft.summary.offer(Rank::Usual, draft.itunesSummary.value());
    const Markup& summary = draft.summary.value();
    const Markup& content = fullestText(draft);
    item.content = content.html;
    item.contentBase = content.base;
    takeAttachments(draft);
    item.excerpt = excerptOf(summary.html);
    if (item.excerpt.isEmpty())
        item.excerpt = excerptOf(content.html);
    if (!draft.membership.isEmpty())
        takeGating(draft);
    if (item.guid.isEmpty())
        item.guid = item.link.isEmpty() && item.enclosure ? item.enclosure->url : item.link;
    if (item.title.isEmpty() && item.enclosure && item.enclosure->isPlayable() && item.excerpt.isEmpty())
        item.title = QFileInfo(QUrl(item.enclosure->url).fileName()).completeBaseName();
    if (draft.isTrailer && item.isPlayable())
        addTrailer({.url = item.enclosure->url, .type = item.enclosure->type, .title = item.title}, item.published);
    if (!item.guid.isEmpty() || !item.title.isEmpty() || !item.content.isEmpty() || !item.attachments.isEmpty())
        feed.items.append(std::move(item));
}

void FeedDraft::addTrailer(const Enclosure& trailer, const QDateTime& published)
{
    constexpr qsizetype mostTrailers = 3;
    if (trailer.url.isEmpty() ||
        std::ranges::any_of(trailers, [&](const Enclosure& each) { return each.url == trailer.url; }))
        return;
    trailers.insert(published, trailer);
    if (trailers.size() > mostTrailers)
        trailers.erase(trailers.cbegin());
}

Feed FeedDraft::finish()
{
    for (const Enclosure& trailer : std::as_const(trailers))
        feed.podcast.trailers.prepend(trailer);
    feed.title = title.value();
    feed.link = link.value();
    feed.author = author.value();
    feed.image = image.value();
    feed.description = description.value();
    return std::move(feed);
}

Enclosure makeEnclosure(QString url, const QString& type, const QString& length)
{
    const qint64 bytes = length.toLongLong();
    return {std::move(url), type.trimmed().toLower(), bytes > 0 ? std::optional(bytes) : std::nullopt};
}

} // namespace latchkey::feed
