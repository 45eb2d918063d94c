#include "app/gui/settings/AccountFlow.h"

namespace latchkey::gui {

using namespace std::chrono_literals;

AccountFlow::AccountFlow(app::Services& services, Selection& selection, KeychainPrompt& keychain)
    : SyncRunner(services.library, library::ToAccount, {15s, 2min}), m_sync(services.readerAccount),
      m_keychain(keychain)
{
    // A feed's own file is read when it is first opened, for its cover and to see whether it is a podcast.
    connect(&selection, &Selection::filterChanged, this, [this, &services, &selection] {
        if (const auto feed = services.library.feed(selection.feed());
            feed && feed->account.isServed && !feed->validators.wasEverRead())
            m_scope.start(services.refresher.refresh(feed->id));
    });
}

void AccountFlow::logIn(const QString& site, const QString& user, const QString& password)
{
    const auto step = [=, this, secret = Secret(password)] {
        return m_sync.logIn(site.trimmed(), user.trimmed(), secret);
    };
    m_scope.start(setUpBy(closeAfter(m_keychain.insist(step))));
}

void AccountFlow::remove(bool keepsFeeds)
{
    breakOff();
    m_scope.start(setUpBy(closeAfter(m_sync.remove(keepsFeeds))));
}

Task<Result<>> AccountFlow::closeAfter(Task<Result<>> step)
{
    const Result<> done = co_await step;
    if (done) {
        m_dialog = Closed;
        emit dialogChanged();
    }
    co_return done;
}

} // namespace latchkey::gui
