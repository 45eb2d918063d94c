#pragma once

#include "app/gui/images/ImageStore.h"
#include "app/gui/window/Messages.h"
#include "app/gui/window/RecordModel.h"
#include "core/feed/article/Article.h"
#include "core/media/Player.h"

namespace latchkey::gui {

/// The selected item's text, from its feed or from its page, and where that text's links lead.
class ArticleModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    /// For screen readers.
    Q_PROPERTY(QString text MEMBER m_text NOTIFY articleChanged)
    Q_PROPERTY(bool withholdsPictures READ withholdsPictures NOTIFY articleChanged)
    /// With the roles `words` and `isSound`.
    Q_PROPERTY(latchkey::gui::RecordModel* attachments READ attachments CONSTANT)
    Q_PROPERTY(bool showsFullText READ showsFullText NOTIFY fullTextChanged)
    Q_PROPERTY(bool fetchingFullText MEMBER m_isFetching NOTIFY fullTextChanged)
    Q_PROPERTY(QString fullTextProblem READ fullTextProblem NOTIFY fullTextChanged)
    Q_PROPERTY(bool offersWebsiteLogin READ offersWebsiteLogin NOTIFY fullTextChanged)
    Q_PROPERTY(bool enlarging READ isEnlarging NOTIFY enlargedChanged)
    Q_PROPERTY(QString enlargedDescription READ enlargedDescription NOTIFY enlargedChanged)

public:
    ArticleModel(app::Services& services, Messages& messages, media::Player& player, ImageStore& images);

    /// The item comes with its text. The same text is not laid out again, so that a refresh leaves the reader's place.
    void show(const library::ItemRecord& item, const library::FeedRecord& feed);

    std::shared_ptr<const feed::Article> article() const { return m_article; }
    ImageStore& images() const { return m_images; }
    library::FeedId feedId() const { return m_feed.id; }
    bool loadsPictures() const { return m_loadsPictures; }
    bool withholdsPictures() const;
    RecordModel* attachments() { return &m_attachments; }
    bool showsFullText() const { return m_wantsFullText && !m_fullText.isEmpty(); }
    QString fullTextProblem() const { return m_problem ? m_problem->message : QString(); }
    bool offersWebsiteLogin() const;
    bool isEnlarging() const { return !m_enlarged.isEmpty(); }
    QString enlargedDescription() const { return m_enlarged.value(0).description; }
    /// The best first, and then what to fall back on.
    const QList<feed::Picture>& enlarged() const { return m_enlarged; }

    Q_INVOKABLE bool isLoading() const { return m_reading.isRunning(); }
    Q_INVOKABLE void loadPictures();
    Q_INVOKABLE void toggleFullText();
    Q_INVOKABLE void fetchFullText();
    Q_INVOKABLE void openAttachment(int row);
    Q_INVOKABLE void closeEnlarged();

    void follow(const feed::Link& link);
    void copyLink(const QString& stored);
    /// `original` is where the picture links to, if that seems to be a picture too.
    void enlarge(const feed::Picture& picture, const QString& original = {});

signals:
    /// If it `continues`, the passages that it had are still its first.
    void articleChanged(bool continues = false);
    void fullTextChanged();
    void enlargedChanged();

private:
    void followLibrary(const library::Changes& changes);
    void showText(const QByteArray& fullText);
    Task<> read(QByteArray fullText);
    Task<> fetch();
    Task<> play(feed::Attachment sound);

    app::Services& m_services;
    Messages& m_messages;
    media::Player& m_player;
    ImageStore& m_images;
    library::ItemRecord m_item;
    library::FeedRecord m_feed;
    /// All that the article was made from.
    QByteArray m_source;
    std::shared_ptr<const feed::Article> m_article = std::make_shared<feed::Article>();
    QString m_text;
    bool m_loadsPictures = false;
    RecordModel m_attachments{{"words", "isSound"}};
    QByteArray m_fullText;
    bool m_wantsFullText = false;
    bool m_isFetching = false;
    std::optional<Error> m_problem;
    QList<feed::Picture> m_enlarged;
    QThreadPool m_workers;
    Task<> m_reading;
    Task<> m_fetching;
    Scope m_scope;
};

} // namespace latchkey::gui
