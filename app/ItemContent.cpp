#include "app/ItemContent.h"

#include "core/base/Tr.h"
#include "core/feed/Address.h"
#include "core/feed/Text.h"
#include "core/feed/html/Sanitiser.h"
#include "core/secrets/SealedAddress.h"

#include <QRegularExpression>
#include <QSet>

namespace latchkey::app {

namespace {

QString feedText(const feed::Item& item, const QString& base)
{
    QString content = feed::sanitiseHtml(item.content, base);
    if (item.gating.preview.isEmpty() || item.gating.hasFullText)
        return content;
    // The preview comes first, and the item's own teaser after it if that says something else.
    const QString preview = feed::sanitiseHtml(item.gating.preview.toUtf8(), base);
    if (preview.contains(content) || content.contains(preview))
        return preview.size() > content.size() ? preview : content;
    return u"<div>%1</div><br><div>%2</div>"_s.arg(preview, content);
}

/// An item that left its feed before attachments were stored has only its enclosure and its image to go by.
QList<feed::Attachment> attachmentsOf(const feed::Item& item, bool textHasPictures)
{
    if (!item.attachments.isEmpty() || item.isPlayable())
        return item.attachments;
    if (item.enclosure)
        return {{item.enclosure->url, item.enclosure->type}};
    if (item.image.isEmpty() || textHasPictures || item.gating.isEverGated())
        return {};
    return {{item.image, u"image/*"_s}};
}

QSet<QString> pictureKeysIn(const QString& sanitised)
{
    static const QRegularExpression address(uR"re(<img src="(http[^"]*)"|<a href="([^"]*)"[^>]*><img )re"_s);
    QSet<QString> keys;
    for (const QRegularExpressionMatch& match : address.globalMatch(sanitised))
        keys.insert(feed::pictureKey(feed::decodeEntities(match.captured(match.lastCapturedIndex()))));
    return keys;
}

} // namespace

QString sanitisedContent(const feed::Item& item, const QString& feedAddress, const QByteArray& fullText)
{
    QString base = feedAddress;
    for (const QString& candidate : {item.link, item.contentBase}) {
        if (!candidate.isEmpty() && !secrets::isSealed(candidate))
            base = candidate;
    }
    QString text = fullText.isEmpty() ? feedText(item, base) : feed::sanitiseHtml(fullText, base);
    QList<feed::Attachment> pictures = attachmentsOf(item, text.contains(u"<img ") || item.content.contains("<img"));
    const QSet<QString> shown = pictures.isEmpty() ? QSet<QString>() : pictureKeysIn(text);
    pictures.removeIf(
        [&](const feed::Attachment& each) { return !each.isPicture() || shown.contains(feed::pictureKey(each.url)); });
    if (pictures.isEmpty())
        return text;
    QString figures;
    for (const feed::Attachment& picture : std::as_const(pictures)) {
        const QString caption =
            picture.title.isEmpty() ? QString() : u"<figcaption>%1</figcaption>"_s.arg(picture.title.toHtmlEscaped());
        figures += u"<figure><img src=\"%1\">%2</figure>"_s.arg(picture.url.toHtmlEscaped(), caption);
    }
    figures = feed::sanitiseHtml(figures.toUtf8(), base);
    // One leads an article, and several are what a post is about.
    return pictures.size() == 1 && !item.isPlayable() ? figures + text : text + figures;
}

QList<feed::Attachment> attachedFiles(const feed::Item& item)
{
    QList<feed::Attachment> files = attachmentsOf(item, true);
    files.removeIf([](const feed::Attachment& each) { return each.isPicture() || !feed::isWebAddress(each.url); });
    return files;
}

} // namespace latchkey::app
