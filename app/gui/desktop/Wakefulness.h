#pragma once

#include "core/base/Task.h"

#include <QObject>

#include <functional>

namespace latchkey::gui {

/// Asks the desktop not to do one thing while nobody touches the machine.
class Wakefulness : public QObject {
    Q_OBJECT

public:
    enum class Against { Suspending, Blanking };

    explicit Wakefulness(Against against) : m_against(against) {}
    ~Wakefulness() override;

    void setWanted(bool isWanted);

private:
    Task<> inhibit();

    Against m_against;
    bool m_isWanted = false;
    /// Takes the request back.
    std::function<void()> m_release;
    Task<> m_asking;
};

} // namespace latchkey::gui
