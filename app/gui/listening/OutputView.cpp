#include "app/gui/listening/OutputView.h"

#include "core/base/Tr.h"

namespace latchkey::gui {

OutputView::OutputView(library::Library& library, media::Player& player, Messages& messages)
    : m_library(library), m_player(player), m_messages(messages)
{
    connect(&m_server, &SoundServer::changed, this, &OutputView::take);
    connect(&player, &media::Player::stateChanged, this, [this] {
        if (!std::exchange(m_wasPlaying, m_player.isPlaying()) && m_wasPlaying)
            look();
    });
    apply();
}

void OutputView::choose(const QString& name)
{
    m_library.setSetting(library::settings::output, name);
    apply();
}

QString OutputView::chosenAndPresent() const
{
    const QString chosen = m_library.setting(library::settings::output);
    return m_state.find(chosen) ? chosen : QString();
}

void OutputView::take(const SoundServer::State& state)
{
    if (const SoundServer::Output* used =
            m_state.find(chosenAndPresent().isEmpty() ? m_state.usual : chosenAndPresent());
        used && m_player.isPlaying()) {
        const SoundServer::Output* now = state.find(used->name);
        // PulseAudio's stand-in goes when a real output comes.
        if ((!now && used->name != u"auto_null") ||
            (now && now->emptyPorts.contains(used->port) && !used->emptyPorts.contains(used->port))) {
            m_player.pause();
            m_messages.show(Tr::tr("Paused, because %1 was disconnected.").arg(used->description));
        }
    }
    m_state = state;
    apply();
}

void OutputView::apply()
{
    const QString chosen = chosenAndPresent();
    m_player.mixer().setOutput(chosen);
    QList<QVariantList> rows{{QString(), Tr::tr("The desktop's output"), chosen.isEmpty()}};
    for (const SoundServer::Output& output : std::as_const(m_state.outputs))
        rows.append({output.name, output.description, output.name == chosen});
    m_outputs.assign(rows);
}

} // namespace latchkey::gui
