#include "app/gui/desktop/SoundServer.h"

#include "core/base/LateLibrary.h"

#include <pulse/pulseaudio.h>
#include <span>

#define PULSE(name) lateFunction<decltype(name)>("pulse", 0, #name)

namespace latchkey::gui {

namespace {

SoundServer::Output outputOf(const pa_sink_info& sink)
{
    SoundServer::Output output{QString::fromUtf8(sink.name), QString::fromUtf8(sink.description),
                               QString::fromUtf8(sink.active_port ? sink.active_port->name : "")};
    for (const pa_sink_port_info* port : std::span(sink.ports, sink.n_ports)) {
        if (port->available == PA_PORT_AVAILABLE_NO)
            output.emptyPorts.append(QString::fromUtf8(port->name));
    }
    return output;
}

void letGo(pa_operation* operation)
{
    if (operation)
        PULSE(pa_operation_unref)(operation);
}

} // namespace

const SoundServer::Output* SoundServer::State::find(const QString& name) const
{
    const auto found = std::ranges::find(outputs, name, &Output::name);
    return found == outputs.end() ? nullptr : &*found;
}

void SoundServer::watch()
{
    if (m_loop || !PULSE(pa_threaded_mainloop_new))
        return;
    m_loop = PULSE(pa_threaded_mainloop_new)();
    m_context = PULSE(pa_context_new)(PULSE(pa_threaded_mainloop_get_api)(m_loop), "Latchkey");
    if (!m_context)
        return stop();
    PULSE(pa_context_set_state_callback)
    (
        m_context, [](pa_context*, void* self) { static_cast<SoundServer*>(self)->followConnection(); }, this);
    PULSE(pa_context_set_subscribe_callback)
    (
        m_context,
        [](pa_context*, pa_subscription_event_type_t, uint32_t, void* self) { static_cast<SoundServer*>(self)->ask(); },
        this);
    if (PULSE(pa_context_connect)(m_context, nullptr, PA_CONTEXT_NOAUTOSPAWN, nullptr) < 0 ||
        PULSE(pa_threaded_mainloop_start)(m_loop) < 0)
        stop();
}

void SoundServer::stop()
{
    if (!m_loop)
        return;
    PULSE(pa_threaded_mainloop_stop)(m_loop);
    if (m_context) {
        PULSE(pa_context_disconnect)(m_context);
        PULSE(pa_context_unref)(std::exchange(m_context, nullptr));
    }
    PULSE(pa_threaded_mainloop_free)(std::exchange(m_loop, nullptr));
}

void SoundServer::followConnection()
{
    const pa_context_state_t state = PULSE(pa_context_get_state)(m_context);
    if (state == PA_CONTEXT_READY) {
        letGo(PULSE(pa_context_subscribe)(
            m_context, pa_subscription_mask_t(PA_SUBSCRIPTION_MASK_SINK | PA_SUBSCRIPTION_MASK_SERVER), nullptr,
            nullptr));
        ask();
    } else if (state == PA_CONTEXT_FAILED) {
        const auto giveUp = [this] {
            stop();
            emit changed({});
        };
        QMetaObject::invokeMethod(this, giveUp, Qt::QueuedConnection);
    }
}

void SoundServer::ask()
{
    // The answers come in this order.
    const auto takeServer = [](pa_context*, const pa_server_info* server, void* self) {
        static_cast<SoundServer*>(self)->m_gathered = {
            .usual = QString::fromUtf8(server ? server->default_sink_name : nullptr)};
    };
    const auto takeSink = [](pa_context*, const pa_sink_info* sink, int end, void* pointer) {
        auto* self = static_cast<SoundServer*>(pointer);
        if (sink)
            self->m_gathered.outputs.append(outputOf(*sink));
        else if (end > 0)
            QMetaObject::invokeMethod(self, [self, state = self->m_gathered] { emit self->changed(state); });
    };
    letGo(PULSE(pa_context_get_server_info)(m_context, takeServer, this));
    letGo(PULSE(pa_context_get_sink_info_list)(m_context, takeSink, this));
}

} // namespace latchkey::gui
