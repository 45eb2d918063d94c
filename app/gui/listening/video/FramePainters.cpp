#include "app/gui/listening/video/FramePainters.h"

#include "app/gui/listening/video/Canvases.h"
#include "core/base/Tr.h"

#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <QOpenGLFramebufferObject>
#include <QOpenGLFunctions>
#include <QRegularExpression>

namespace latchkey::gui {

namespace {

class GlPainter : public FramePainter {
public:
    bool start(media::MpvInstance& mpv, QOffscreenSurface& surface, bool insists, const std::function<void()>& wake)
    {
        static const QRegularExpression software(u"llvmpipe|softpipe|swrast|swiftshader|software"_s,
                                                 QRegularExpression::CaseInsensitiveOption);
        m_gl.setShareContext(QOpenGLContext::globalShareContext());
        if (!m_gl.create() || !m_gl.shareContext() || !m_gl.makeCurrent(&surface))
            return false;
        const auto* renderer = reinterpret_cast<const char*>(m_gl.functions()->glGetString(GL_RENDERER));
        if (!insists && QString::fromLatin1(renderer).contains(software))
            return false;
        const auto resolve = [](void*, const char* name) {
            return reinterpret_cast<void*>(QOpenGLContext::currentContext()->getProcAddress(name));
        };
        m_context = media::RenderContext::create(mpv, resolve, wake);
        return m_context != nullptr;
    }

    media::RenderContext& context() override { return *m_context; }

    VideoScreen::Frame paint(QSize size) override
    {
        const auto [target, hold] =
            m_targets.take(size, [size] { return std::make_unique<QOpenGLFramebufferObject>(size); });
        m_context->drawInto(target.handle(), size);
        // Another context is about to read it.
        m_gl.functions()->glFinish();
        return {.texture = target.texture(), .size = size, .hold = hold};
    }

private:
    QOpenGLContext m_gl;
    Canvases<QOpenGLFramebufferObject> m_targets;
    std::unique_ptr<media::RenderContext> m_context;
};

class SoftwarePainter : public FramePainter {
public:
    explicit SoftwarePainter(std::unique_ptr<media::RenderContext> context) : m_context(std::move(context)) {}

    media::RenderContext& context() override { return *m_context; }

    VideoScreen::Frame paint(QSize size) override
    {
        // libmpv is slow unless each line begins at a multiple of this.
        constexpr qsizetype alignment = 64;
        const qsizetype stride = (4 * qsizetype(size.width()) + alignment - 1) / alignment * alignment;
        const auto [store, hold] = m_stores.take(
            size, [&] { return std::make_unique<QByteArray>(stride * size.height() + alignment, Qt::Uninitialized); });
        auto* pixels = reinterpret_cast<uchar*>(const_cast<char*>(store.constData()));
        pixels += -quintptr(pixels) % alignment;
        m_context->drawInto(pixels, size_t(stride), size);
        // Qt wants the unused byte set.
        auto* words = reinterpret_cast<quint32*>(pixels);
        for (qsizetype block = 0; block < stride * size.height() / 4; block += alignment / 4) {
            for (qsizetype index = 0; index < alignment / 4; ++index)
                words[block + index] |= 0xff000000;
        }
        // The image may outlive this painter.
        using Owner = std::pair<QByteArray, std::shared_ptr<void>>;
        const QImage image(
            pixels, size.width(), size.height(), stride, QImage::Format_RGB32,
            [](void* owner) { delete static_cast<Owner*>(owner); }, new Owner(store, hold));
        return {.image = image, .size = size};
    }

private:
    Canvases<QByteArray> m_stores;
    std::unique_ptr<media::RenderContext> m_context;
};

} // namespace

std::unique_ptr<FramePainter> makeGlPainter(media::MpvInstance& mpv, QOffscreenSurface& surface, bool insists,
                                            const std::function<void()>& wake)
{
    auto painter = std::make_unique<GlPainter>();
    return painter->start(mpv, surface, insists, wake) ? std::move(painter) : nullptr;
}

std::unique_ptr<FramePainter> makeSoftwarePainter(media::MpvInstance& mpv, const std::function<void()>& wake)
{
    auto context = media::RenderContext::create(mpv, nullptr, wake);
    return context ? std::make_unique<SoftwarePainter>(std::move(context)) : nullptr;
}

} // namespace latchkey::gui
