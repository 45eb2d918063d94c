#pragma once

#include "app/gui/timeline/PostRows.h"

#include <QQmlEngine>

namespace latchkey::gui {

/// A post's pictures, one at a time and large.
class GalleryFlow : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(int count READ count NOTIFY changed)
    Q_PROPERTY(int index MEMBER m_index NOTIFY changed)
    Q_PROPERTY(QUrl source READ source NOTIFY changed)
    Q_PROPERTY(QString description READ description NOTIFY changed)

public:
    explicit GalleryFlow(fediverse::Timeline& timeline) : m_timeline(timeline) {}

    int count() const { return int(m_pictures.size()); }
    QUrl source() const;
    QString description() const { return m_pictures.value(m_index).description; }

    Q_INVOKABLE void open(int post, int index);
    Q_INVOKABLE void step(int by);
    Q_INVOKABLE void close();

signals:
    void changed();

private:
    fediverse::Timeline& m_timeline;
    QList<PostPicture> m_pictures;
    library::PostId m_post = 0;
    int m_index = 0;
};

} // namespace latchkey::gui
