#include "app/gui/models/ArticleModel.h"

#include "app/gui/Formats.h"

namespace latchkey::gui {

QVariant ArticleModel::data(const QModelIndex& index, int role) const
{
    const feed::ArticleBlock& block = m_blocks.at(index.row());
    switch (Role(role)) {
    case Kind:
        return QStringList{"text", "picture", "code", "quote"}.at(int(block.kind));
    case Html:
        return block.html;
    case Picture:
        return artworkUrl(m_feed, block.imageUrl);
    case Description:
        return block.imageAlt;
    case PictureWidth:
        return block.imageWidth;
    }
    return {};
}

QHash<int, QByteArray> ArticleModel::roleNames() const
{
    return {{Kind, "kind"},
            {Html, "html"},
            {Picture, "picture"},
            {Description, "description"},
            {PictureWidth, "pictureWidth"}};
}

void ArticleModel::show(library::FeedId feed, const QList<feed::ArticleBlock>& blocks)
{
    beginResetModel();
    m_feed = feed;
    m_blocks = blocks;
    endResetModel();
    emit changed();
}

} // namespace latchkey::gui
