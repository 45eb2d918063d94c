#pragma once

#include "app/Services.h"
#include "app/gui/memberships/KeychainPrompt.h"
#include "app/gui/window/Messages.h"
#include "app/gui/window/Question.h"
#include "core/base/Scope.h"

namespace latchkey::gui {

/// Runs what the user does at the home server. Where the login lacks the right, it offers to ask the server for it.
class HomeSteps {
public:
    using Step = std::function<Task<Result<>>()>;
    using Ending = std::function<void(const Result<>&)>;

    HomeSteps(fediverse::Account& account, KeychainPrompt& keychain, Question& question, Messages& messages)
        : m_account(account), m_keychain(keychain), m_question(question), m_messages(messages)
    {}

    /// `ending` is called after each try.
    void start(Step step, Ending ending) { m_scope.start(run(std::move(step), std::move(ending))); }
    /// A failure is shown as a message.
    void start(Step step);

private:
    Task<> run(Step step, Ending ending);
    Task<> widenAndRun(Step step, Ending ending);

    fediverse::Account& m_account;
    KeychainPrompt& m_keychain;
    Question& m_question;
    Messages& m_messages;
    Scope m_scope;
};

} // namespace latchkey::gui
