#pragma once

#include "core/library/Library.h"
#include "core/media/engine/RenderContext.h"

#include <QImage>
#include <QThread>

#include <condition_variable>
#include <mutex>

class QOffscreenSurface;

namespace latchkey::gui {

/// Draws libmpv's frames on a thread of its own, so that playing depends on no page and no window. With a graphics card
/// a frame is a texture that the window's OpenGL context shares, and otherwise an image.
class VideoScreen : public QObject, public media::Screen {
    Q_OBJECT

public:
    struct Frame {
        QImage image;
        unsigned texture = 0;
        QSize size;
        /// Counts from one.
        qint64 number = 0;
        /// While there is a copy of this, the texture is not drawn on again.
        std::shared_ptr<void> hold;
    };

    explicit VideoScreen(library::Library& library);
    ~VideoScreen() override;

    void attach(media::MpvInstance& mpv, std::function<void(bool)> ready) override;
    void detach() override;

    /// In pixels. Nothing is drawn while no viewer has a size.
    void setViewer(const QObject* viewer, QSize size);
    bool hasViewer() const { return !m_viewers.isEmpty(); }
    Frame frame() const;
    /// The last frame is of an episode that has gone.
    void clear();

signals:
    void frameChanged();
    void viewersChanged();

private:
    void run(media::MpvInstance& mpv, bool insistsOnGl, const std::function<void(bool)>& ready);
    void change(const std::function<void()>& change);

    library::Library& m_library;
    std::unique_ptr<QOffscreenSurface> m_surface;
    std::unique_ptr<QThread> m_thread;
    QHash<const QObject*, QSize> m_viewers;

    mutable std::mutex m_mutex;
    std::condition_variable m_changed;
    QSize m_size;
    Frame m_frame;
    bool m_hasNews = false;
    bool m_stops = false;
};

} // namespace latchkey::gui
