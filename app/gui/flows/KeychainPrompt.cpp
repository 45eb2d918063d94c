#include "app/gui/flows/KeychainPrompt.h"

#include <QScopeGuard>

namespace latchkey::gui {

void KeychainPrompt::useUntilClosed()
{
    m_secrets.allowMemoryOnly();
    tryAgain();
}

Task<bool> KeychainPrompt::ask(QString problem)
{
    const Gate::Permit turn = co_await m_turn.enter();
    const auto show = [this](const QString& text) {
        m_problem = text;
        emit changed();
    };
    m_answer = {};
    show(problem);
    auto hide = qScopeGuard([&] { show({}); });
    const bool goesOn = co_await m_answer.wait();
    if (goesOn)
        std::ignore = co_await m_secrets.retry(); // The step itself says whether it worked.
    co_return goesOn;
}

} // namespace latchkey::gui
