#include "core/media/engine/RenderContext.h"

#include "core/media/engine/MpvInstance.h"

#include <QSysInfo>

#include <mpv/render_gl.h>

namespace latchkey::media {

std::unique_ptr<RenderContext> RenderContext::create(MpvInstance& mpv, GlResolver resolver, std::function<void()> wake)
{
    std::unique_ptr<RenderContext> made(new RenderContext(mpv, std::move(wake)));
    mpv_opengl_init_params gl{resolver, nullptr};
    QByteArray kind(resolver ? MPV_RENDER_API_TYPE_OPENGL : MPV_RENDER_API_TYPE_SW);
    mpv_render_param parameters[]{{MPV_RENDER_PARAM_API_TYPE, kind.data()},
                                  {resolver ? MPV_RENDER_PARAM_OPENGL_INIT_PARAMS : MPV_RENDER_PARAM_INVALID, &gl},
                                  {}};
    if (mpv.m_api.createRenderer(&made->m_context, mpv.m_handle, parameters) < 0)
        return nullptr;
    mpv.m_api.setRenderWakeup(
        made->m_context, [](void* self) { static_cast<RenderContext*>(self)->m_wake(); }, made.get());
    return made;
}

RenderContext::~RenderContext()
{
    m_mpv.m_api.freeRenderer(m_context);
}

bool RenderContext::hasNewFrame()
{
    return (m_mpv.m_api.updateRenderer(m_context) & MPV_RENDER_UPDATE_FRAME) != 0;
}

void RenderContext::drawInto(unsigned framebuffer, QSize size)
{
    mpv_opengl_fbo target{int(framebuffer), size.width(), size.height(), 0};
    mpv_render_param parameters[]{{MPV_RENDER_PARAM_OPENGL_FBO, &target}, {}};
    m_mpv.m_api.render(m_context, parameters);
}

void RenderContext::drawInto(uchar* pixels, size_t stride, QSize size)
{
    int extent[]{size.width(), size.height()};
    QByteArray format(QSysInfo::ByteOrder == QSysInfo::LittleEndian ? "bgr0" : "0rgb");
    mpv_render_param parameters[]{{MPV_RENDER_PARAM_SW_SIZE, extent},
                                  {MPV_RENDER_PARAM_SW_FORMAT, format.data()},
                                  {MPV_RENDER_PARAM_SW_STRIDE, &stride},
                                  {MPV_RENDER_PARAM_SW_POINTER, pixels},
                                  {}};
    m_mpv.m_api.render(m_context, parameters);
}

void RenderContext::skipFrame()
{
    int skips = 1;
    mpv_render_param parameters[]{{MPV_RENDER_PARAM_SKIP_RENDERING, &skips}, {}};
    m_mpv.m_api.render(m_context, parameters);
}

} // namespace latchkey::media
