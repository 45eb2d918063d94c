#include "app/gui/models/PostListModel.h"

#include "app/gui/Formats.h"
#include "app/gui/flows/CheckoutFlow.h"
#include "core/base/Tr.h"
#include "core/feed/html/Sanitiser.h"

#include <QRegularExpression>

namespace latchkey::gui {

using library::PostId;

namespace {

const QByteArrayList postRoles{
    "postId",    "author",       "byline",     "avatar",   "boostedBy",   "title",         "fold",        "html",
    "pictures",  "descriptions", "sensitive",  "sound",    "linkedMedia", "cardUrl",       "cardTitle",   "cardText",
    "cardImage", "canMark",      "favourited", "boosted",  "bookmarked",  "feedId",        "accessState", "accessWords",
    "notice",    "reviewable",   "gated",      "unlocked", "canJoin",     "canShareActor", "canCheck"};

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

} // namespace

PostListModel::PostListModel(app::Services& services) : m_services(services) {}

QVariant PostListModel::data(const QModelIndex& index, int role) const
{
    const PostId id = idAt(index.row());
    if (!m_rows.contains(id))
        m_rows.insert(id, new QVariantList(describe(id)));
    return m_rows[id]->value(role);
}

QHash<int, QByteArray> PostListModel::roleNames() const
{
    return rolesNamed(postRoles);
}

Task<> PostListModel::load()
{
    const auto ids = co_await m_services.timeline.ids();
    if (ids)
        exchangeIds(m_ids, *ids, m_rows);
}

void PostListModel::redraw()
{
    exchangeRows(0, rowCount(), [this] { m_rows.clear(); });
}

QVariantList PostListModel::describe(PostId id) const
{
    const fediverse::ShownPost shown = m_services.timeline.show(id);
    const fediverse::Post& post = shown.post;
    QStringList pictures;
    QStringList descriptions;
    const auto addPicture = [&](const QString& address, const QString& description) {
        pictures << postImageUrl(id, address).toString();
        descriptions << description;
    };
    QList<feed::Picture> inText;
    const QString html = feed::sanitiseAsRichText(post.content.toUtf8(), post.uri, inText);
    for (const feed::Picture& picture : std::as_const(inText))
        addPicture(picture.address, picture.description);
    bool hasSound = false;
    QString linkedMedia;
    for (const fediverse::Attachment& attachment : post.attachments) {
        hasSound = hasSound || attachment.kind == u"audio";
        if (attachment.kind == u"image" || (attachment.kind != u"audio" && !attachment.preview.isEmpty()))
            addPicture(attachment.preview.isEmpty() ? attachment.url : attachment.preview, attachment.description);
        if (attachment.kind != u"image" && attachment.kind != u"audio")
            linkedMedia = attachment.url;
    }
    const library::FeedRecord feed = shown.publisher.value_or(library::FeedRecord());
    const bool isWithheld = shown.isGated && !shown.isUnlocked;
    const auto notice = shown.isGated ? feed.access.notice : std::nullopt;
    return {int(id),
            withEmoji(post.author.toHtmlEscaped(), post, id),
            u"@%1 · %2"_s.arg(post.handle, shortDate(post.published, m_services.clock.now())),
            postImageUrl(id, post.avatar),
            post.boostedBy,
            post.title,
            post.filter.isEmpty() ? post.warning : Tr::tr("Filtered: %1").arg(post.filter),
            withEmoji(html, post, id),
            pictures,
            descriptions,
            post.isSensitive,
            hasSound,
            linkedMedia,
            post.card.url,
            post.card.title.isEmpty() ? QUrl(post.card.url).host() : post.card.title,
            post.card.description,
            postImageUrl(id, post.card.image),
            !post.statusId.isEmpty(),
            post.favourited,
            post.boosted,
            post.bookmarked,
            int(feed.id),
            nameOf(feed.access.state),
            accessWords(feed.access.state),
            notice ? notice->text : QString(),
            notice && !notice->reviewUrl.isEmpty(),
            shown.isGated,
            shown.isUnlocked,
            isWithheld && hasWayToJoin(feed),
            isWithheld && feed.isLoggedIn() && !feed.membership.sharesActor && m_services.opener.mayBeToldActor(feed),
            !shown.publisher && (post.isTeaser || !post.card.url.isEmpty() || post.content.contains(post.url))};
}

} // namespace latchkey::gui
