#include "app/gui/timeline/PostRows.h"

#include "app/gui/Formats.h"
#include "app/gui/memberships/CheckoutFlow.h"
#include "core/base/Tr.h"
#include "core/feed/html/Sanitiser.h"

#include <QRegularExpression>

namespace latchkey::gui {

using library::PostId;

namespace {

using Row = QMap<QByteArray, QVariant>;

/// Our own pictures for the short codes in safe HTML, outside its tags.
QString withEmoji(const QString& html, const fediverse::Post& post, PostId id)
{
    static const QRegularExpression code(uR"(<[^>]*>|:(\w+):)"_s);
    QString result;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& match : code.globalMatch(html)) {
        if (const QString address = post.emoji[match.captured(1)].toString();
            match.hasCaptured(1) && !address.isEmpty()) {
            result += html.sliced(copied, match.capturedStart() - copied) +
                      uR"(<img src="%1" width="20" height="20">)"_s.arg(postImageUrl(id, address).toString());
            copied = match.capturedEnd();
        }
    }
    return result + html.sliced(copied);
}

Row headOf(const fediverse::Post& post, PostId id, const QDateTime& now)
{
    QStringList byline{u'@' + post.handle, shortDate(post.published, now)};
    if (post.edited.isValid())
        byline << Tr::tr("edited");
    if (post.visibility == u"private" || post.visibility == u"direct")
        byline << (post.visibility == u"direct" ? Tr::tr("Only people mentioned") : Tr::tr("Followers only"));
    return {{"postId", int(id)},
            {"author", withEmoji(post.author.toHtmlEscaped(), post, id)},
            {"byline", byline.join(u" · ")},
            {"avatar", postImageUrl(id, post.avatar)},
            {"boostedBy", post.boostedBy},
            {"fold", post.filter.isEmpty() ? post.warning : Tr::tr("Filtered: %1").arg(post.filter)}};
}

QList<PostPicture> withAttached(const QList<feed::Picture>& inText, const fediverse::Post& post)
{
    QList<PostPicture> pictures;
    for (const feed::Picture& picture : inText)
        pictures.append({picture.address, picture.address, picture.description});
    for (const fediverse::Attachment& each : post.attachments) {
        if (each.kind == u"image")
            pictures.append({each.preview.isEmpty() ? each.url : each.preview, each.url, each.description});
        else if (each.kind != u"audio" && !each.preview.isEmpty())
            pictures.append({each.preview, each.preview, each.description});
    }
    return pictures;
}

Row bodyOf(const fediverse::Post& post, PostId id)
{
    constexpr qsizetype spokenLength = 500;
    QList<feed::Picture> inText;
    const QString html = feed::sanitiseAsRichText(post.content.toUtf8(), post.uri, inText);
    QStringList pictures;
    QStringList descriptions;
    for (const PostPicture& picture : withAttached(inText, post)) {
        pictures << postImageUrl(id, picture.preview).toString();
        descriptions << picture.description;
    }
    bool hasSound = false;
    QString linkedMedia;
    for (const fediverse::Attachment& attachment : post.attachments) {
        hasSound = hasSound || attachment.isPlayable();
        if (attachment.kind != u"image" && !attachment.isPlayable())
            linkedMedia = attachment.url;
    }
    const bool isFolded = !post.filter.isEmpty() || !post.warning.isEmpty();
    return {{"title", post.title},
            {"html", withEmoji(html, post, id)},
            {"spoken", QString(post.author + u". "_s +
                               (isFolded ? post.warning : fediverse::plainText(post.content).left(spokenLength)))},
            {"pictures", pictures},
            {"descriptions", descriptions},
            {"sensitive", post.isSensitive},
            {"sound", hasSound},
            {"linkedMedia", linkedMedia},
            {"cardUrl", post.card.url},
            {"cardTitle", post.card.title.isEmpty() ? QUrl(post.card.url).host() : post.card.title},
            {"cardText", post.card.description},
            {"cardImage", postImageUrl(id, post.card.image)}};
}

Row quoteOf(const fediverse::Post& post, PostId id)
{
    const fediverse::Post quote = fediverse::Post::fromJson(post.quote);
    return {{"quoteAuthor", quote.author},
            {"quoteAvatar", postImageUrl(id, quote.avatar)},
            {"quoteText", !quote.filter.isEmpty()   ? Tr::tr("Filtered: %1").arg(quote.filter)
                          : quote.warning.isEmpty() ? fediverse::plainText(quote.content)
                                                    : quote.warning}};
}

Row pollOf(const fediverse::Poll& poll, const QDateTime& now)
{
    QStringList options;
    QList<qreal> shares;
    QList<int> chosen;
    for (const fediverse::Poll::Option& option : poll.options) {
        if (option.isChosen)
            chosen << int(options.size());
        options << option.title;
        shares << (option.votes ? std::clamp(qreal(*option.votes) / qreal(std::max<qint64>(1, poll.voters)), 0.0, 1.0)
                                : -1);
    }
    QStringList state{Tr::tr("%Ln vote(s)", nullptr, int(poll.voters))};
    if (poll.isOver(now))
        state << Tr::tr("Closed");
    else if (poll.end.isValid())
        state << Tr::tr("Ends %1").arg(QLocale().toString(poll.end.toLocalTime(), QLocale::ShortFormat));
    return {{"pollOptions", options},
            {"pollShares", QVariant::fromValue(shares)},
            {"pollChosen", QVariant::fromValue(chosen)},
            {"pollState", state.join(u" · ")},
            {"pollTakesSeveral", poll.takesSeveral},
            {"canVote", !poll.id.isEmpty() && !poll.hasVoted && !poll.isOver(now)}};
}

Row marksOf(const fediverse::Post& post, bool isOwn)
{
    return {{"canMark", !post.statusId.isEmpty()},
            {"canBoost",
             !post.statusId.isEmpty() && post.visibility != u"direct" && (isOwn || post.visibility != u"private")},
            {"own", isOwn},
            {"replies", int(post.replies)},
            {"favourited", post.favourited},
            {"boosted", post.boosted},
            {"bookmarked", post.bookmarked}};
}

Row linkedItemOf(app::Services& services, const fediverse::Post& post)
{
    const library::ItemRecord item = services.publishers.itemLinkedBy(post).value_or(library::ItemRecord());
    const library::FeedRecord feed =
        (item.id == 0 ? std::nullopt : services.library.feed(item.feedId)).value_or(library::FeedRecord());
    return {{"itemId", int(item.id)},
            {"itemTitle", item.title},
            {"itemFeed", feed.title},
            {"itemArtwork", artworkUrl(item, feed)},
            {"itemPlayable", item.isPlayable()},
            {"itemQueued", item.state.queued}};
}

Row accessOf(app::Services& services, const fediverse::ShownPost& shown)
{
    const fediverse::Post& post = shown.post;
    const library::FeedRecord feed = shown.publisher.value_or(library::FeedRecord());
    const bool isWithheld = shown.isGated && !shown.isUnlocked;
    const auto notice = shown.isGated ? feed.access.notice : std::nullopt;
    return {{"feedId", int(feed.id)},
            {"accessState", nameOf(feed.access.state)},
            {"accessWords", accessWords(feed.access.state)},
            {"notice", notice ? notice->text : QString()},
            {"reviewable", notice && !notice->reviewUrl.isEmpty()},
            {"gated", shown.isGated},
            {"unlocked", shown.isUnlocked},
            {"canOpen", shown.publisher && feed.isLoggedIn() && shown.record.check.feed == 0},
            {"canJoin", isWithheld && hasWayToJoin(feed)},
            {"canShareActor", isWithheld && feed.isLoggedIn() && !feed.membership.sharesActor &&
                                  services.disclosure.mayBeToldActor(feed)},
            {"canCheck",
             !shown.publisher && (post.isTeaser || !post.card.url.isEmpty() || post.content.contains(post.url))}};
}

} // namespace

const QByteArrayList& postRoles()
{
    static const QByteArrayList roles = QByteArray("postId author byline avatar boostedBy fold title html spoken "
                                                   "pictures descriptions sensitive sound linkedMedia "
                                                   "cardUrl cardTitle cardText cardImage quoteAuthor quoteAvatar "
                                                   "quoteText pollOptions pollShares pollChosen pollState "
                                                   "pollTakesSeveral canVote canMark canBoost own replies favourited "
                                                   "boosted bookmarked itemId itemTitle itemFeed "
                                                   "itemArtwork itemPlayable itemQueued feedId accessState accessWords "
                                                   "notice reviewable gated unlocked canOpen canJoin "
                                                   "canShareActor canCheck")
                                            .split(' ');
    return roles;
}

QVariantList describePost(app::Services& services, PostId id, const QString& context)
{
    const fediverse::ShownPost shown = services.timeline.show(id, context);
    const fediverse::Post& post = shown.post;
    const QDateTime now = services.clock.now();
    Row row;
    for (const Row& part :
         {headOf(post, id, now), bodyOf(post, id), quoteOf(post, id), pollOf(post.poll, now),
          marksOf(post, services.statuses.isOwn(post)), linkedItemOf(services, post), accessOf(services, shown)})
        row.insert(part);
    QVariantList values;
    for (const QByteArray& role : postRoles())
        values.append(row.value(role));
    return values;
}

QList<PostPicture> picturesOf(const fediverse::Post& post)
{
    QList<feed::Picture> inText;
    feed::sanitiseAsRichText(post.content.toUtf8(), post.uri, inText);
    return withAttached(inText, post);
}

} // namespace latchkey::gui
