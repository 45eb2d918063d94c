#include "app/gui/timeline/ComposeFlow.h"

#include "app/gui/desktop/Browser.h"
#include "core/base/Tr.h"

namespace latchkey::gui {

namespace {

const QStringList visibilities{"public", "unlisted", "private", "direct"};

} // namespace

int ComposeFlow::visibility() const
{
    return int(visibilities.indexOf(m_draft.visibility));
}

void ComposeFlow::setVisibility(int visibility)
{
    change(m_draft.visibility, visibilities.value(visibility));
}

void ComposeFlow::change(QString& field, const QString& value)
{
    if (!m_isActive || std::exchange(field, value) == value)
        return;
    m_services.composer.keep(m_draft);
    emit changed();
}

void ComposeFlow::write()
{
    const auto orphan = m_services.composer.orphanedReply();
    open(Tr::tr("New post"), orphan.value_or(fediverse::Composer::forNewPost()),
         orphan ? Tr::tr("The post that you are answering has been deleted.") : QString());
}

void ComposeFlow::reply(int post)
{
    const fediverse::Post answered = m_services.statuses.find(post);
    open(Tr::tr("Reply to %1").arg(answered.author), m_services.composer.forReply(post),
         answered.warning.isEmpty() ? fediverse::plainText(answered.content) : answered.warning);
}

void ComposeFlow::edit(int post)
{
    m_opening = openEdit(post);
}

Task<> ComposeFlow::openEdit(library::PostId post)
{
    const auto draft = co_await m_services.composer.forEdit(post);
    open(Tr::tr("Edit the post"), draft);
}

void ComposeFlow::share(int item)
{
    const library::ItemRecord record = m_services.library.item(item).value_or(library::ItemRecord());
    const library::FeedRecord feed = m_services.library.feed(record.feedId).value_or(library::FeedRecord());
    const QString link = publicLinkAmong(feed, {record.link});
    if (link.isEmpty())
        return m_messages.showError(
            {Cause::Refused, Tr::tr("This has no address that is sure to be public, so it cannot be shared.")});
    open(Tr::tr("Share as a post"), fediverse::Composer::forSharing(record.title, link));
}

void ComposeFlow::open(const QString& title, const Result<fediverse::Draft>& draft, const QString& answered)
{
    if (!draft)
        return m_messages.showError(draft.error());
    m_draft = m_services.composer.keptOr(*draft);
    m_title = title;
    m_answered = answered;
    m_error.clear();
    m_isActive = true;
    emit changed();
    m_learning = learnRules();
}

Task<> ComposeFlow::learnRules()
{
    const Task<QString> asking = m_services.composer.usualVisibility();
    m_rule = co_await m_services.composer.lengthRule();
    const QString usual = co_await asking;
    m_draft.visibility = m_draft.visibility.isEmpty() ? usual : m_draft.visibility;
    emit changed();
    m_isLimited = co_await m_services.homeApi.isSnac();
    if (m_isLimited && m_draft.visibility == u"private")
        m_draft.visibility = u"direct"_s;
    emit changed();
}

void ComposeFlow::send()
{
    if (m_isBusy || remaining() < 0)
        return;
    m_steps.start([this, draft = m_draft] { return sendDraft(draft); },
                  [this, name = m_draft.name](const Result<>& done) {
                      if (m_isActive && name == m_draft.name) {
                          m_error = done ? QString() : done.error().message;
                          m_isActive = !done;
                          emit changed();
                      } else {
                          m_messages.report(done);
                      }
                      if (done)
                          emit sent();
                  });
}

Task<Result<>> ComposeFlow::sendDraft(fediverse::Draft draft)
{
    m_isBusy = true;
    emit changed();
    const auto post = co_await m_services.composer.send(draft);
    m_isBusy = false;
    emit changed();
    if (!post)
        co_return post.error();
    m_messages.show(draft.editedId.isEmpty() ? Tr::tr("Posted.") : Tr::tr("Saved."));
    co_return Done();
}

void ComposeFlow::close()
{
    m_learning = {};
    m_isActive = false;
    emit changed();
}

void ComposeFlow::discard()
{
    m_services.composer.discard(m_draft);
    close();
}

} // namespace latchkey::gui
