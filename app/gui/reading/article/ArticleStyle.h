#pragma once

#include <QColor>
#include <QFont>
#include <QQmlEngine>

namespace latchkey::gui {

/// The theme's part in an article.
class ArticleColours : public QObject {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(QColor page MEMBER page NOTIFY changed)
    Q_PROPERTY(QColor text MEMBER text NOTIFY changed)
    Q_PROPERTY(QColor secondaryText MEMBER secondaryText NOTIFY changed)
    Q_PROPERTY(QColor accent MEMBER accent NOTIFY changed)
    Q_PROPERTY(QColor accentText MEMBER accentText NOTIFY changed)
    Q_PROPERTY(QColor line MEMBER line NOTIFY changed)
    Q_PROPERTY(QColor sunken MEMBER sunken NOTIFY changed)
    Q_PROPERTY(QColor mark MEMBER mark NOTIFY changed)

public:
    QColor page;
    QColor text;
    QColor secondaryText;
    QColor accent;
    QColor accentText;
    QColor line;
    QColor sunken;
    QColor mark;

signals:
    void changed();
};

struct ArticleStyle {
    QFont font;
    ArticleColours colours;
    /// The listener's choice of text size, which pictures in a line follow.
    qreal scale = 1;
    qreal density = 1;

    qreal em() const { return font.pixelSize(); }
};

} // namespace latchkey::gui
