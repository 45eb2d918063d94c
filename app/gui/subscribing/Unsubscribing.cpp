#include "app/gui/subscribing/Unsubscribing.h"

namespace latchkey::gui {

namespace {

Task<> resubscribe(app::Services& services, Messages& messages, QList<library::FeedId> feeds,
                   std::function<void()> done)
{
    for (const library::FeedId feed : feeds) {
        if (const auto restored = co_await services.removal.restore(feed); !restored)
            co_return messages.showError(restored.error());
    }
    if (done)
        done();
}

} // namespace

Task<> unsubscribeUndoably(app::Services& services, Messages& messages, Scope& scope, QList<library::FeedId> feeds,
                           QString message, std::function<void()> restored)
{
    for (const library::FeedId feed : feeds) {
        if (const auto removed = co_await services.removal.remove(feed); !removed)
            co_return messages.showError(removed.error());
    }
    messages.show(message, [&services, &messages, &scope, feeds, restored] {
        scope.start(resubscribe(services, messages, feeds, restored));
    });
    // If the keychain is locked, its entry goes at a later start.
    co_await delay(Messages::lifetime * 2);
    std::ignore = co_await services.removal.purge(int(Messages::lifetime.count()) + 5);
}

} // namespace latchkey::gui
