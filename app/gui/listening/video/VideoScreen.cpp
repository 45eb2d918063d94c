#include "app/gui/listening/video/VideoScreen.h"

#include "app/gui/listening/video/FramePainters.h"
#include "core/base/Tr.h"

#include <QOffscreenSurface>
#include <QQuickWindow>

namespace latchkey::gui {

VideoScreen::VideoScreen(library::Library& library) : m_library(library) {}

VideoScreen::~VideoScreen() = default;

void VideoScreen::attach(media::MpvInstance& mpv, std::function<void(bool)> ready)
{
    const int graphics = m_library.setting(library::settings::videoGraphics).toInt();
    const auto windowUsesGl = [](QWindow* window) {
        const auto* quick = qobject_cast<QQuickWindow*>(window);
        return quick && quick->rendererInterface()->graphicsApi() == QSGRendererInterface::OpenGL;
    };
    // Only the main thread may make a surface.
    if (graphics > 0 && std::ranges::any_of(QGuiApplication::topLevelWindows(), windowUsesGl)) {
        m_surface = std::make_unique<QOffscreenSurface>();
        m_surface->create();
    }
    m_thread.reset(
        QThread::create([this, &mpv, graphics, ready = std::move(ready)] { run(mpv, graphics == 2, ready); }));
    m_thread->start();
}

void VideoScreen::detach()
{
    change([this] { m_stops = true; });
    m_thread->wait();
    QCoreApplication::removePostedEvents(this, QEvent::MetaCall);
}

void VideoScreen::setViewer(const QObject* viewer, QSize size)
{
    size.isEmpty() ? void(m_viewers.remove(viewer)) : void(m_viewers.insert(viewer, size));
    change(
        [this] { m_size = m_viewers.isEmpty() ? QSize() : std::ranges::max(m_viewers.values(), {}, &QSize::width); });
    emit viewersChanged();
}

VideoScreen::Frame VideoScreen::frame() const
{
    const std::lock_guard lock(m_mutex);
    return m_frame;
}

void VideoScreen::clear()
{
    change([this] { m_frame = {.number = m_frame.number}; });
    emit frameChanged();
}

void VideoScreen::change(const std::function<void()>& change)
{
    const std::lock_guard lock(m_mutex);
    change();
    m_hasNews = true;
    m_changed.notify_one();
}

void VideoScreen::run(media::MpvInstance& mpv, bool insistsOnGl, const std::function<void(bool)>& ready)
{
    const auto wake = [this] { change([] {}); };
    std::unique_ptr<FramePainter> painter = m_surface ? makeGlPainter(mpv, *m_surface, insistsOnGl, wake) : nullptr;
    const bool usesGl = painter != nullptr;
    if (!painter)
        painter = makeSoftwarePainter(mpv, wake);
    if (!painter)
        return;
    QMetaObject::invokeMethod(this, [ready, usesGl] { ready(usesGl); });

    QSize drawnSize;
    for (;;) {
        std::unique_lock lock(m_mutex);
        m_changed.wait(lock, [this] { return m_hasNews; });
        m_hasNews = false;
        if (m_stops) {
            m_frame = {};
            return;
        }
        const QSize size = m_size;
        lock.unlock();

        const bool isNew = painter->context().hasNewFrame();
        const bool isResized = std::exchange(drawnSize, size) != size;
        if (size.isEmpty() && isNew)
            painter->context().skipFrame();
        if (size.isEmpty() || (!isNew && !isResized))
            continue;
        Frame frame = painter->paint(size);
        lock.lock();
        frame.number = m_frame.number + 1;
        m_frame = std::move(frame);
        lock.unlock();
        emit frameChanged();
    }
}

} // namespace latchkey::gui
