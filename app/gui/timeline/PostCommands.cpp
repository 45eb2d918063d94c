#include "app/gui/timeline/PostCommands.h"

#include "app/gui/desktop/Browser.h"
#include "app/gui/memberships/MembershipWords.h"
#include "core/base/Tr.h"
#include "core/http/Address.h"

namespace latchkey::gui {

using library::PostId;

void PostCommands::setMark(int post, Mark mark, bool isSet)
{
    m_to.steps.start([this, post, mark, isSet] {
        return m_services.statuses.setMark(post, fediverse::Statuses::Mark(mark), isSet);
    });
}

void PostCommands::vote(int post, const QList<int>& choices)
{
    m_to.steps.start([this, post, choices] { return m_services.statuses.vote(post, choices); });
}

void PostCommands::askToDelete(int post)
{
    m_to.question.ask(Tr::tr("Delete this post?"), Tr::tr("It is deleted for everyone, and that cannot be undone."),
                      Tr::tr("Delete"),
                      [this, post] { m_to.steps.start([this, post] { return m_services.statuses.remove(post); }); });
}

void PostCommands::copyLink(int post)
{
    copyPublicLink(m_messages, {}, {m_services.statuses.find(post).url});
}

void PostCommands::unlock(int post)
{
    m_to.steps.start([this, post] { return m_services.opener.check(post); });
}

void PostCommands::setQueued(int item, bool isQueued)
{
    m_services.library.post([item, isQueued](library::Tables& tables) {
        if (tables.items.find(item))
            isQueued ? tables.queue.append(item) : tables.queue.remove(item);
    });
}

void PostCommands::follow(int post, const QString& link)
{
    const fediverse::ShownPost shown = m_services.timeline.show(post);
    if (const QString account = shown.post.mentionIds.value(link).toString(); !link.isEmpty() && !account.isEmpty())
        return m_to.browsing.openAccount(account, post);
    if (shown.isUnlocked && !link.isEmpty())
        return m_scope.start(openLink(m_services, m_messages, shown.publisher->id, link));
    const QUrl url(link.isEmpty() ? shown.post.url : link);
    if (url.scheme() == u"mailto" || http::mayLeadTo(QUrl(shown.record.source), url))
        m_messages.report(openInBrowser(url));
}

void PostCommands::play(int post)
{
    m_scope.start(playSound(post));
}

Task<> PostCommands::playSound(PostId post)
{
    const auto item = co_await m_services.timeline.episodeFor(post);
    item ? m_to.player.toggle(int(*item)) : m_messages.showError(item.error());
}

void PostCommands::checkForMembership(int post)
{
    m_scope.start(findMembership(post));
}

Task<> PostCommands::findMembership(PostId post)
{
    const auto address = co_await m_services.timeline.findMembership(post);
    address ? m_to.addFeed.openWith(Secret(*address)) : m_messages.showError(address.error());
}

void PostCommands::setSharesActor(int feed, bool shares)
{
    const auto step = [this, feed, shares] {
        m_to.steps.start([this, feed, shares] { return m_services.disclosure.setSharesActor(feed, shares); });
    };
    const library::FeedRecord record = m_services.library.feed(feed).value_or(library::FeedRecord());
    if (!shares)
        return step();
    const QString text = actorConsentWords(m_services.account.profile().handle, access::Terms::of(record.membership));
    m_to.question.ask(Tr::tr("Tell %1 who you are in the fediverse?").arg(record.title), text,
                      Tr::tr("Tell the publisher"), step);
}

} // namespace latchkey::gui
