#pragma once

#include <QList>
#include <QObject>
#include <QStringList>

struct pa_context;
struct pa_threaded_mainloop;

namespace latchkey::gui {

/// The sound outputs that PulseAudio or PipeWire has.
class SoundServer : public QObject {
    Q_OBJECT

public:
    struct Output {
        QString name;
        QString description;
        /// The socket that it plays through, and those that have nothing plugged in.
        QString port;
        QStringList emptyPorts;
    };

    struct State {
        QList<Output> outputs;
        QString usual;

        const Output* find(const QString& name) const;
    };

    ~SoundServer() override { stop(); }

    /// Loads libpulse and connects, unless that has been done.
    void watch();

signals:
    void changed(const latchkey::gui::SoundServer::State& state);

private:
    void stop();
    // These run on libpulse's thread.
    void followConnection();
    void ask();

    pa_threaded_mainloop* m_loop = nullptr;
    pa_context* m_context = nullptr;
    State m_gathered;
};

} // namespace latchkey::gui
