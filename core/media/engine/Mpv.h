#pragma once

#include "core/base/Result.h"

#include <mpv/client.h>
#include <mpv/render.h>
#include <mpv/stream_cb.h>

namespace latchkey::media {

/// The functions of libmpv that Latchkey calls. Linking it would cost every start 0.14 s and 50 MB.
struct Mpv {
    static Result<Mpv> load();

    decltype(&mpv_create) create = nullptr;
    decltype(&mpv_initialize) initialize = nullptr;
    decltype(&mpv_terminate_destroy) destroy = nullptr;
    decltype(&mpv_set_option_string) setOption = nullptr;
    decltype(&mpv_command_async) command = nullptr;
    decltype(&mpv_observe_property) observe = nullptr;
    decltype(&mpv_get_property_async) ask = nullptr;
    decltype(&mpv_set_wakeup_callback) setWakeup = nullptr;
    decltype(&mpv_wait_event) waitEvent = nullptr;
    decltype(&mpv_stream_cb_add_ro) addProtocol = nullptr;
    decltype(&mpv_render_context_create) createRenderer = nullptr;
    decltype(&mpv_render_context_free) freeRenderer = nullptr;
    decltype(&mpv_render_context_set_update_callback) setRenderWakeup = nullptr;
    decltype(&mpv_render_context_update) updateRenderer = nullptr;
    decltype(&mpv_render_context_render) render = nullptr;
};

} // namespace latchkey::media
