#pragma once

#include <QSize>

#include <functional>
#include <memory>

struct mpv_render_context;

namespace latchkey::media {

class MpvInstance;

/// libmpv's render API. It is made, used and destroyed on one thread, and before its core is destroyed.
class RenderContext {
public:
    using GlResolver = void* (*)(void*, const char*);

    /// With a resolver it draws with the thread's OpenGL context, and else on the processor. Null if that fails.
    /// `wake` is called on another thread when `hasNewFrame` should be.
    static std::unique_ptr<RenderContext> create(MpvInstance& mpv, GlResolver resolver, std::function<void()> wake);
    ~RenderContext();
    Q_DISABLE_COPY_MOVE(RenderContext)

    bool hasNewFrame();
    // These return when the frame is due.
    void drawInto(unsigned framebuffer, QSize size);
    /// The pixels are 0xffRRGGBB but for their top byte.
    void drawInto(uchar* pixels, size_t stride, QSize size);
    void skipFrame();

private:
    RenderContext(MpvInstance& mpv, std::function<void()> wake) : m_mpv(mpv), m_wake(std::move(wake)) {}

    MpvInstance& m_mpv;
    std::function<void()> m_wake;
    mpv_render_context* m_context = nullptr;
};

/// Where the engine's video goes.
class Screen {
public:
    virtual ~Screen() = default;
    /// Once it has a `RenderContext`, it calls `ready` on the main thread, and says whether it draws with OpenGL.
    virtual void attach(MpvInstance& mpv, std::function<void(bool usesGl)> ready) = 0;
    /// Returns when that context is gone.
    virtual void detach() = 0;
};

} // namespace latchkey::media
