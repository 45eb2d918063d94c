#pragma once

#include "core/feed/html/ArticleBlocks.h"
#include "core/library/Records.h"

#include <QAbstractListModel>
#include <QQmlEngine>

namespace latchkey::gui {

/// An item's sanitised text as a column of blocks, so that pictures can fit the pane and load through our client.
class ArticleModel : public QAbstractListModel {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")

    Q_PROPERTY(bool hasPictures READ hasPictures NOTIFY changed)

public:
    enum Role { Kind, Html, Picture, Description, PictureWidth };

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : int(m_blocks.size()); }
    QVariant data(const QModelIndex& index, int role) const override;
    QHash<int, QByteArray> roleNames() const override;

    const QList<feed::ArticleBlock>& blocks() const { return m_blocks; }
    bool hasPictures() const
    {
        return std::any_of(m_blocks.begin(), m_blocks.end(), [](const feed::ArticleBlock& block) {
            return block.kind == feed::ArticleBlock::Kind::Image;
        });
    }

    void show(library::FeedId feed, const QList<feed::ArticleBlock>& blocks);

signals:
    void changed();

private:
    library::FeedId m_feed = 0;
    QList<feed::ArticleBlock> m_blocks;
};

} // namespace latchkey::gui
