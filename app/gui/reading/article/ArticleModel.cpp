#include "app/gui/reading/article/ArticleModel.h"

#include "app/ItemContent.h"
#include "app/gui/Formats.h"
#include "app/gui/desktop/Browser.h"
#include "core/base/Tr.h"
#include "core/feed/Address.h"
#include "core/login/WebsiteLogin.h"
#include "core/refresh/LooseSounds.h"
#include "core/secrets/SealedAddress.h"

#include <QMimeDatabase>

namespace latchkey::gui {

namespace {

bool isSound(const feed::Attachment& file)
{
    return feed::Enclosure{file.url, file.type}.isPlayable();
}

QString fileNameOf(const feed::Attachment& file)
{
    const QString name = secrets::isSealed(file.url) ? QString() : QUrl(file.url).fileName();
    return !file.title.isEmpty() ? file.title : name;
}

QString attachmentWords(const feed::Attachment& file)
{
    const QString words = joinDetails({fileNameOf(file), QMimeDatabase().mimeTypeForName(file.type).comment()});
    return words.isEmpty() ? Tr::tr("Attachment") : words;
}

constexpr qsizetype beginningSize = 24'000;

bool isHuge(const QByteArray& html)
{
    return html.size() > 4 * beginningSize;
}

/// Cut before a tag, or failing that between words.
QByteArray beginningOf(const QByteArray& html)
{
    if (!isHuge(html))
        return html;
    const qsizetype tag = html.lastIndexOf('<', beginningSize);
    return html.left(std::max<qsizetype>(0, tag > 0 ? tag : html.lastIndexOf(' ', beginningSize)));
}

} // namespace

ArticleModel::ArticleModel(app::Services& services, Messages& messages, media::Player& player, ImageStore& images)
    : m_services(services), m_messages(messages), m_player(player), m_images(images)
{
    connect(&services.library, &library::Library::changed, this, &ArticleModel::followLibrary);
}

void ArticleModel::followLibrary(const library::Changes& changes)
{
    if (changes.settings.contains(QString::fromLatin1(library::settings::loadsImages.name))) {
        m_loadsPictures = m_services.library.setting(library::settings::loadsImages) != u"0";
        emit articleChanged(true);
    }
    if (changes.documents.contains(m_item.id))
        showText(m_services.fullTexts.stored(m_item.id).html);
}

void ArticleModel::show(const library::ItemRecord& item, const library::FeedRecord& feed)
{
    const bool isNew = item.id != m_item.id;
    const bool hasNewLogin = !isNew && feed.isLoggedIn() && feed.credential != m_feed.credential;
    const bool hasNewChoice = feed.chosen().readsFullText != m_feed.chosen().readsFullText;
    m_item = item;
    m_feed = feed;
    if (isNew) {
        m_fetching = {};
        m_isFetching = false;
        m_problem.reset();
        m_source.clear();
        m_loadsPictures = m_services.library.setting(library::settings::loadsImages) != u"0";
        m_article = std::make_shared<feed::Article>();
        m_text.clear();
        closeEnlarged();
        emit articleChanged();
    }
    const refresh::FullTexts::Stored stored = m_services.fullTexts.stored(item.id);
    // What has been asked for once is shown from then on.
    if (isNew || hasNewChoice)
        m_wantsFullText = !item.link.isEmpty() && (feed.chosen().readsFullText || !stored.html.isEmpty());
    showText(stored.html);
    if (!m_wantsFullText || !(isNew || hasNewLogin || hasNewChoice) || stored.isCurrentFor(feed, item))
        return;
    m_problem = stored.isWholeFor(feed) ? std::nullopt : m_services.fullTexts.refusal(item.id);
    if (!m_problem)
        fetchFullText();
    emit fullTextChanged();
}

void ArticleModel::showText(const QByteArray& fullText)
{
    m_fullText = m_wantsFullText ? fullText : QByteArray();
    QByteArray source = (showsFullText() ? m_fullText : m_item.content + m_item.gating.preview.toUtf8()) + ' ' +
                        feed::serialise(m_item.attachments);
    if (source != m_source) {
        m_source = std::move(source);
        m_reading = read(m_fullText);
        QList<QVariantList> rows;
        for (const feed::Attachment& file : app::attachedFiles(m_item))
            rows.append({attachmentWords(file), isSound(file)});
        m_attachments.assign(rows);
    }
    emit fullTextChanged();
}

Task<> ArticleModel::read(QByteArray fullText)
{
    const auto reading = [address = m_feed.url](const library::ItemRecord& item, const QByteArray& text) {
        return [=] {
            constexpr double longestEpisode = 24 * 3600;
            auto article = std::make_shared<const feed::Article>(
                feed::readArticle(app::sanitisedContent(item, address, text),
                                  item.isPlayable() ? item.duration.value_or(longestEpisode) : 0));
            return std::pair(article, article->spokenText());
        };
    };
    const auto readWhole = reading(m_item, fullText);
    // Reading a huge text takes longer than one would wait, so its first screens are shown meanwhile.
    const bool beginsAhead = m_article->passages.isEmpty() && isHuge(fullText.isEmpty() ? m_item.content : fullText);
    if (beginsAhead) {
        library::ItemRecord item = m_item;
        item.content = beginningOf(item.content);
        const auto readBeginning = reading(item, beginningOf(fullText));
        const auto beginning = co_await runOn(m_workers, readBeginning);
        std::tie(m_article, m_text) = beginning;
        emit articleChanged();
    }
    const auto whole = co_await runOn(m_workers, readWhole);
    std::tie(m_article, m_text) = whole;
    emit articleChanged(beginsAhead);
}

bool ArticleModel::withholdsPictures() const
{
    return !m_loadsPictures && std::ranges::any_of(m_article->pictures, [](const feed::Picture& picture) {
        return feed::isWebAddress(picture.address);
    });
}

void ArticleModel::loadPictures()
{
    m_loadsPictures = true;
    emit articleChanged(true);
}

bool ArticleModel::offersWebsiteLogin() const
{
    return m_problem && m_problem->cause == Cause::LoginRequired && login::mayLogInToWebsite(m_feed);
}

void ArticleModel::toggleFullText()
{
    if (m_item.link.isEmpty())
        return;
    m_wantsFullText = !showsFullText() && !m_isFetching;
    m_fetching = {};
    m_isFetching = false;
    m_problem.reset();
    showText(m_services.fullTexts.stored(m_item.id).html);
    if (m_wantsFullText && m_fullText.isEmpty())
        fetchFullText();
}

void ArticleModel::fetchFullText()
{
    m_fetching = fetch();
}

Task<> ArticleModel::fetch()
{
    m_isFetching = true;
    m_problem.reset();
    emit fullTextChanged();
    const auto fetched = co_await m_services.fullTexts.fetch(m_item.id);
    m_isFetching = false;
    if (!fetched)
        m_problem = fetched.error();
    showText(m_services.fullTexts.stored(m_item.id).html);
}

void ArticleModel::openAttachment(int row)
{
    using Kind = feed::Paragraph::Kind;
    const feed::Attachment file = app::attachedFiles(m_item).value(row);
    follow({fileNameOf(file), file.url, 0,
            !isSound(file)                                      ? Kind::Text
            : feed::Enclosure{file.url, file.type}.mayBeVideo() ? Kind::VideoFile
                                                                : Kind::Audio});
}

void ArticleModel::follow(const feed::Link& link)
{
    if (link.target.startsWith(feed::timeLink))
        m_player.playFrom(m_item.id, link.target.sliced(feed::timeLink.size()).toDouble());
    else if (link.kind == feed::Paragraph::Kind::Audio || link.kind == feed::Paragraph::Kind::VideoFile)
        m_scope.start(play({.url = link.target,
                            .type = link.kind == feed::Paragraph::Kind::Audio ? u"audio/*"_s : u"video/*"_s,
                            .title = link.words.contains(QUrl(link.target).host()) ? QString() : link.words}));
    else if (!link.target.startsWith(u'#'))
        m_scope.start(openLink(m_services, m_messages, m_item.feedId, link.target));
}

Task<> ArticleModel::play(feed::Attachment sound)
{
    // Blogs embed a player for the very episode that the item is.
    Result<library::ItemId> episode = m_item.id;
    if (!m_item.isPlayable() || sound.url.section(u'?', 0, 0) != m_item.enclosureUrl().section(u'?', 0, 0))
        episode = co_await refresh::episodeForSound(m_services.library, m_services.credentials, m_item.id, sound);
    episode ? m_player.play(*episode) : m_messages.showError(episode.error());
}

void ArticleModel::copyLink(const QString& stored)
{
    copyPublicLink(m_messages, m_feed, {stored});
}

void ArticleModel::enlarge(const feed::Picture& picture, const QString& original)
{
    if (!m_loadsPictures && feed::isWebAddress(picture.address))
        loadPictures();
    m_enlarged = {picture};
    if (!original.isEmpty())
        m_enlarged.prepend({original, picture.description});
    emit enlargedChanged();
}

void ArticleModel::closeEnlarged()
{
    m_enlarged.clear();
    emit enlargedChanged();
}

} // namespace latchkey::gui
