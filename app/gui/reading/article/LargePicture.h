#pragma once

#include "app/gui/reading/article/ArticleModel.h"
#include "app/gui/reading/article/ArticlePictures.h"

#include <QQuickPaintedItem>

namespace latchkey::gui {

/// The picture that the reader has enlarged, decoded for the device's pixels. It fills this item's width.
class LargePicture : public QQuickPaintedItem {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(latchkey::gui::ArticleModel* article MEMBER m_model REQUIRED)
    /// Empty until it has come.
    Q_PROPERTY(QSize naturalSize READ naturalSize NOTIFY changed)
    Q_PROPERTY(bool missing READ isMissing NOTIFY changed)

public:
    QSize naturalSize() const { return m_pictures ? m_pictures->naturalSize(m_index) : QSize(); }
    bool isMissing() const { return m_pictures && m_pictures->state(m_index) == ArticlePictures::State::Missing; }

    void paint(QPainter* painter) override;

signals:
    void changed();

protected:
    void componentComplete() override;
    void geometryChange(const QRectF& now, const QRectF& before) override;

private:
    void load();

    ArticleModel* m_model = nullptr;
    std::unique_ptr<ArticlePictures> m_pictures;
    qsizetype m_index = 0;
    qsizetype m_count = 0;
};

} // namespace latchkey::gui
