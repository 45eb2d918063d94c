#include "app/gui/timeline/GalleryFlow.h"

#include "app/gui/Formats.h"

namespace latchkey::gui {

QUrl GalleryFlow::source() const
{
    return postImageUrl(m_post, m_pictures.value(m_index).original);
}

void GalleryFlow::open(int post, int index)
{
    m_post = post;
    m_pictures = picturesOf(m_timeline.show(post).post);
    m_index = index;
    emit changed();
}

void GalleryFlow::step(int by)
{
    m_index = std::max(0, std::min(m_index + by, count() - 1));
    emit changed();
}

void GalleryFlow::close()
{
    m_pictures.clear();
    emit changed();
}

} // namespace latchkey::gui
