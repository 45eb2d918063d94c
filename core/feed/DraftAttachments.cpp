#include "core/feed/DraftAttachments.h"

#include "core/base/Tr.h"
#include "core/feed/Address.h"
#include "core/feed/html/Sanitiser.h"
#include "core/feed/html/Tags.h"

#include <QSet>

#include <algorithm>

namespace latchkey::feed {

namespace {

constexpr qsizetype attachmentLimit = 100;

bool isPicture(const Enclosure& file)
{
    return !file.isPlayable() && (file.type.startsWith(u"image") || isPictureAddress(file.url));
}

/// A file of which nothing is known is offered both to play and to open.
bool isSurelyEpisode(const Item& item)
{
    return item.isPlayable() && (item.duration || !item.enclosure->hasGenericType() || item.enclosure->hasEnding());
}

/// Each in its largest size, and a thumbnail only for want of any other.
QList<Attachment> choosePictures(const ItemDraft& draft)
{
    QList<MediaPicture> offered = draft.pictures.mid(0, attachmentLimit);
    for (const Enclosure& file : draft.enclosures.mid(0, attachmentLimit)) {
        if (isPicture(file))
            offered.append(
                MediaPicture{{file.url, file.type.startsWith(u"image/") ? file.type : u"image/*"_s, file.title}});
    }
    // Blogs list their author's avatar, and shows the episode's cover.
    const bool isEpisode = draft.item.isPlayable();
    offered.removeIf([&](const MediaPicture& each) {
        return each.picture.url.isEmpty() || each.picture.url.contains(u"/avatar/") ||
               (isEpisode && (each.isThumbnail || pictureKey(each.picture.url) == pictureKey(draft.item.image)));
    });
    if (!std::ranges::all_of(offered, &MediaPicture::isThumbnail))
        offered.removeIf([](const MediaPicture& each) { return each.isThumbnail; });
    QList<MediaPicture> chosen;
    QStringList keys;
    for (const MediaPicture& each : std::as_const(offered)) {
        const QString key = each.isThumbnail ? QString() : pictureKey(each.picture.url);
        // Two of one width under like names are two pictures.
        const qsizetype known = keys.indexOf(key);
        if (known < 0 ||
            (!each.isThumbnail && each.width == chosen[known].width && each.picture.url != chosen[known].picture.url)) {
            keys.append(key);
            chosen.append(each);
        } else if (each.width > chosen[known].width) {
            chosen[known] = each;
        }
    }
    QList<Attachment> pictures;
    for (const MediaPicture& each : std::as_const(chosen))
        pictures.append(each.picture);
    return pictures;
}

QList<Attachment> chooseFiles(const ItemDraft& draft)
{
    QList<Attachment> files;
    QSet<QString> seen{QString(), isSurelyEpisode(draft.item) ? draft.item.enclosureUrl() : QString()};
    const auto offer = [&](const Enclosure& file) {
        if (!seen.contains(file.url) && !isPicture(file) && files.size() < attachmentLimit)
            files.append({file.url, file.type, file.title});
        seen.insert(file.url);
    };
    std::ranges::for_each(draft.enclosures, offer);
    for (const Enclosure& file : draft.renditions) {
        // The others are the episode again, or a player for it.
        if (!file.isPlayable() && file.type.startsWith(u"application/") && !file.type.contains(u"flash"))
            offer(file);
    }
    return files;
}

QString firstPictureIn(const Item& item)
{
    constexpr int smallest = 80;
    qsizetype at = 0;
    for (int tries = 0; tries < 3 && (at = item.content.indexOf("<img", at)) >= 0; ++tries) {
        const HtmlTag tag = HtmlTag::next(item.content, at);
        QList<Picture> found;
        // With the tag before it, which may be there to hide it.
        const qsizetype start = at > 0 ? item.content.lastIndexOf('<', at - 1) : -1;
        const qsizetype from = start < 0 || item.content.sliced(start, 4) == "<img" ? at : start;
        sanitiseAsRichText(item.content.sliced(from, tag.end - from),
                           item.contentBase.isEmpty() ? item.link : item.contentBase, found);
        if (const Picture picture = found.value(0);
            isWebAddress(picture.address) && (picture.width == 0 || picture.width >= smallest))
            return picture.address;
        at = tag.end;
    }
    return {};
}

} // namespace

void takeAttachments(ItemDraft& draft)
{
    Item& item = draft.item;
    const bool hasOnlyEpisode = isSurelyEpisode(item) && draft.enclosures.size() + draft.renditions.size() == 1;
    if (hasOnlyEpisode && draft.pictures.isEmpty())
        return;
    item.attachments = choosePictures(draft) + chooseFiles(draft);
    if (item.image.isEmpty() && !item.isPlayable())
        item.image = item.attachments.value(0).isPicture() ? item.attachments.first().url : firstPictureIn(item);
}

} // namespace latchkey::feed
