#include "app/gui/timeline/HomeSteps.h"

#include "app/gui/desktop/Browser.h"
#include "core/base/Tr.h"

namespace latchkey::gui {

Task<> HomeSteps::run(Step step, Ending ending)
{
    const Result<> done = co_await m_keychain.insist(step);
    ending(done);
    if (done.failedWith(Cause::NeedsScope))
        m_question.ask(
            Tr::tr("Allow Latchkey to do this?"),
            Tr::tr("Your login was made for less. %1 will ask you in the browser, and Latchkey then goes on.")
                .arg(QUrl(m_account.profile().server).host()),
            Tr::tr("Open the browser"), [this, step, ending] { m_scope.start(widenAndRun(step, ending)); });
}

Task<> HomeSteps::widenAndRun(Step step, Ending ending)
{
    const fediverse::Profile before = m_account.profile();
    const Result<> widened = co_await m_account.logIn(before.server, openInBrowser);
    // The browser may be logged in as somebody else, to whom the step must not happen.
    if (widened && m_account.profile().actor == before.actor)
        co_await run(step, ending);
    else if (!widened)
        ending(widened);
}

void HomeSteps::start(Step step)
{
    start(std::move(step), [this](const Result<>& done) {
        if (!done.failedWith(Cause::NeedsScope))
            m_messages.report(done);
    });
}

} // namespace latchkey::gui
