#include "core/media/engine/Mpv.h"

#include "core/base/Tr.h"

#include <QLibrary>

namespace latchkey::media {

Result<Mpv> Mpv::load()
{
    QLibrary library(u"mpv"_s, int(MPV_CLIENT_API_VERSION >> 16));
    const auto resolve = [&]<typename Function>(Function& function, const char* name) {
        function = reinterpret_cast<Function>(library.resolve(name));
        return function != nullptr;
    };
    Mpv mpv;
    if (resolve(mpv.create, "mpv_create") && resolve(mpv.initialize, "mpv_initialize") &&
        resolve(mpv.destroy, "mpv_terminate_destroy") && resolve(mpv.setOption, "mpv_set_option_string") &&
        resolve(mpv.command, "mpv_command_async") && resolve(mpv.observe, "mpv_observe_property") &&
        resolve(mpv.setWakeup, "mpv_set_wakeup_callback") && resolve(mpv.waitEvent, "mpv_wait_event") &&
        resolve(mpv.addProtocol, "mpv_stream_cb_add_ro") && resolve(mpv.ask, "mpv_get_property_async") &&
        resolve(mpv.createRenderer, "mpv_render_context_create") &&
        resolve(mpv.freeRenderer, "mpv_render_context_free") &&
        resolve(mpv.setRenderWakeup, "mpv_render_context_set_update_callback") &&
        resolve(mpv.updateRenderer, "mpv_render_context_update") && resolve(mpv.render, "mpv_render_context_render"))
        return mpv;
    return Error{Cause::Playback,
                 Tr::tr("Playing needs libmpv, which could not be loaded: %1").arg(library.errorString())};
}

} // namespace latchkey::media
