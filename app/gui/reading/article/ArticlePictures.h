#pragma once

#include "app/gui/images/ImageStore.h"
#include "core/feed/article/Picture.h"

#include <QMovie>

#include <map>

namespace latchkey::gui {

/// Loads an article's pictures as they come near the screen, and lets their pixels go when they leave it.
class ArticlePictures : public QObject {
    Q_OBJECT

public:
    enum class State { Waiting, Ready, Missing };

    ArticlePictures(ImageStore& store, library::FeedId feed, QList<feed::Picture> pictures, bool loadsRemote)
        : m_store(store), m_feed(feed), m_pictures(std::move(pictures)), m_loadsRemote(loadsRemote)
    {}

    /// What has been loaded is kept where the same picture is in the same place.
    void replace(const QList<feed::Picture>& pictures, bool loadsRemote);

    State state(qsizetype index) const;
    /// Empty until it has been ready once.
    QSize naturalSize(qsizetype index) const;
    /// Loads it for this many device pixels across, unless what there is will do.
    void want(qsizetype index, int width, qreal density);
    /// Those that are `near` keep their pixels, and those that are `seen` move.
    void keep(const QSet<qsizetype>& near, const QSet<qsizetype>& seen);
    /// On a ground that it can be made out on, if `page` is none.
    void paint(QPainter& painter, qsizetype index, const QRectF& place, const QColor& page) const;

signals:
    void resized(qsizetype index);
    void repainted(qsizetype index);

private:
    struct Entry {
        State state = State::Waiting;
        DecodedPicture picture;
        int wantedWidth = 0;
        std::unique_ptr<QMovie> movie;
        Task<> loading;
    };

    Task<> load(qsizetype index, int width, qreal density);

    ImageStore& m_store;
    library::FeedId m_feed;
    QList<feed::Picture> m_pictures;
    bool m_loadsRemote;
    std::map<qsizetype, Entry> m_entries;
};

} // namespace latchkey::gui
