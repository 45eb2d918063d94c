#pragma once

#include "core/media/engine/Mpv.h"
#include "core/media/stream/Spool.h"

namespace latchkey::media {

/// One libmpv core, set up to play what it is handed and to reach for nothing else.
class MpvInstance {
public:
    static Result<std::unique_ptr<MpvInstance>> create();
    ~MpvInstance();

    /// `wake` is called on one of libmpv's threads when there are events.
    void setWakeup(std::function<void()> wake);
    void observe(const char* property, mpv_format format);
    /// The answer is an event, with the property as JSON.
    void ask(const char* property, quint64 tag) { m_api.ask(m_handle, tag, property, MPV_FORMAT_STRING); }
    void command(const QList<QByteArray>& arguments, quint64 tag);
    const mpv_event& nextEvent();

    /// The address under which libmpv finds this spool, until the next one is offered.
    QByteArray offer(const std::shared_ptr<Spool>& spool);

private:
    friend class RenderContext;

    explicit MpvInstance(const Mpv& api) : m_api(api), m_handle(api.create()) {}
    static int openSpool(void* self, char* address, mpv_stream_cb_info* stream);

    Mpv m_api;
    mpv_handle* m_handle;
    std::function<void()> m_wake;
    std::mutex m_mutex;
    std::weak_ptr<Spool> m_spool;
    QByteArray m_spoolAddress;
    int m_offers = 0;
};

} // namespace latchkey::media
