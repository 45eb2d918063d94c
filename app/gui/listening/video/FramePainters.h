#pragma once

#include "app/gui/listening/video/VideoScreen.h"

namespace latchkey::gui {

/// One way of getting frames out of libmpv, for one thread.
class FramePainter {
public:
    virtual ~FramePainter() = default;
    virtual media::RenderContext& context() = 0;
    /// Returns when the frame is due.
    virtual VideoScreen::Frame paint(QSize size) = 0;
};

// These give null if that way is not to be had. `wake` is as for `RenderContext::create`.

/// Unless it `insists`, OpenGL on the processor does not count: libmpv's own scaling is several times faster.
std::unique_ptr<FramePainter> makeGlPainter(media::MpvInstance& mpv, QOffscreenSurface& surface, bool insists,
                                            const std::function<void()>& wake);
std::unique_ptr<FramePainter> makeSoftwarePainter(media::MpvInstance& mpv, const std::function<void()>& wake);

} // namespace latchkey::gui
