#pragma once

#include "core/base/Result.h"

#include <mpv/client.h>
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
    decltype(&mpv_set_wakeup_callback) setWakeup = nullptr;
    decltype(&mpv_wait_event) waitEvent = nullptr;
    decltype(&mpv_stream_cb_add_ro) addProtocol = nullptr;
};

} // namespace latchkey::media
