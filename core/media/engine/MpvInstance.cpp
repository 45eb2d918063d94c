#include "core/media/engine/MpvInstance.h"

#include "core/base/Tr.h"

namespace latchkey::media {

namespace {

constexpr std::pair<const char*, const char*> options[] = {
    {"config", "no"},
    {"load-scripts", "no"},
    {"ytdl", "no"},
    // A file that is really a playlist must not send libmpv to the network or to other files.
    {"access-references", "no"},
    {"autoload-files", "no"},
    {"vid", "no"},
    {"vo", "libmpv"},
    // The finer OpenGL scalers of libmpv 0.40 leave padding in their tables unset, which can turn the picture black.
    {"scale", "bilinear"},
    {"dscale", "bilinear"},
    {"cscale", "bilinear"},
    {"osd-level", "0"},
    {"sid", "no"},
    {"audio-display", "no"},
    {"audio-client-name", "Latchkey"},
    {"title", "Latchkey"},
    {"audio-pitch-correction", "yes"},
    {"hr-seek", "yes"},
    {"cache", "yes"},
    {"demuxer-max-bytes", "8MiB"},
    {"demuxer-max-back-bytes", "4MiB"},
    {"idle", "yes"},
    {"prefetch-playlist", "yes"},
    // Or else an MP4 stream that is entered in the middle does not count its time from there.
    {"demuxer-lavf-probe-info", "yes"},
};

Spool& spoolOf(void* cookie)
{
    return **static_cast<std::shared_ptr<Spool>*>(cookie);
}

} // namespace

Result<std::unique_ptr<MpvInstance>> MpvInstance::create()
{
    const auto api = Mpv::load();
    if (!api)
        return api.error();
    std::unique_ptr<MpvInstance> instance(new MpvInstance(*api));
    if (instance->m_handle) {
        for (const auto& [name, value] : options)
            api->setOption(instance->m_handle, name, value);
        api->addProtocol(instance->m_handle, "spool", instance.get(), &MpvInstance::openSpool);
    }
    if (!instance->m_handle || api->initialize(instance->m_handle) < 0)
        return Error{Cause::Playback, Tr::tr("The player (libmpv) could not be started.")};
    return instance;
}

MpvInstance::~MpvInstance()
{
    if (!m_handle)
        return;
    m_api.setWakeup(m_handle, nullptr, nullptr);
    m_api.destroy(m_handle);
}

void MpvInstance::setWakeup(std::function<void()> wake)
{
    m_wake = std::move(wake);
    m_api.setWakeup(
        m_handle, [](void* self) { static_cast<MpvInstance*>(self)->m_wake(); }, this);
}

void MpvInstance::observe(const char* property, mpv_format format)
{
    m_api.observe(m_handle, 0, property, format);
}

void MpvInstance::command(const QList<QByteArray>& arguments, quint64 tag)
{
    std::vector<const char*> pointers;
    for (const QByteArray& argument : arguments)
        pointers.push_back(argument.constData());
    pointers.push_back(nullptr);
    m_api.command(m_handle, tag, pointers.data());
}

const mpv_event& MpvInstance::nextEvent()
{
    return *m_api.waitEvent(m_handle, 0);
}

QByteArray MpvInstance::offer(const std::shared_ptr<Spool>& spool)
{
    const std::lock_guard lock(m_mutex);
    m_spool = spool;
    m_spoolAddress = "spool://" + QByteArray::number(++m_offers);
    return m_spoolAddress;
}

int MpvInstance::openSpool(void* self, char* address, mpv_stream_cb_info* stream)
{
    auto& instance = *static_cast<MpvInstance*>(self);
    const std::lock_guard lock(instance.m_mutex);
    const auto spool = instance.m_spool.lock();
    if (!spool || instance.m_spoolAddress != address)
        return MPV_ERROR_LOADING_FAILED;

    stream->cookie = new std::shared_ptr<Spool>(spool);
    stream->read_fn = [](void* cookie, char* buffer, uint64_t count) -> int64_t {
        return spoolOf(cookie).read(buffer, qint64(count));
    };
    stream->seek_fn = [](void* cookie, int64_t offset) -> int64_t {
        spoolOf(cookie).seek(offset);
        return offset;
    };
    stream->size_fn = [](void* cookie) -> int64_t { return spoolOf(cookie).size().value_or(MPV_ERROR_UNSUPPORTED); };
    stream->cancel_fn = [](void* cookie) { spoolOf(cookie).close(); };
    stream->close_fn = [](void* cookie) { delete static_cast<std::shared_ptr<Spool>*>(cookie); };
    return 0;
}

} // namespace latchkey::media
