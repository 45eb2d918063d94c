#include "app/gui/timeline/ProfileView.h"

#include "app/gui/Formats.h"
#include "core/base/Tr.h"
#include "core/feed/html/HtmlText.h"

namespace latchkey::gui {

Task<Result<>> ProfileView::show(QString id, library::PostId post)
{
    m_person = {};
    m_post = post;
    emit changed();
    if (id.isEmpty())
        co_return Done();
    const Task<bool> asking = m_people.canMute();
    const auto person = co_await m_people.find(id);
    if (!person)
        co_return person.error();
    m_canMute = co_await asking;
    m_person = *person;
    emit changed();
    co_return Done();
}

QString ProfileView::details() const
{
    QStringList parts{u'@' + m_person.handle};
    if (m_person.followers > 0)
        parts << Tr::tr("%Ln follower(s)", nullptr, int(m_person.followers));
    if (relation().followsUser)
        parts << Tr::tr("Follows you");
    return parts.join(u" · ");
}

QString ProfileView::note() const
{
    return feed::htmlToText(m_person.note.toUtf8());
}

QUrl ProfileView::avatar() const
{
    return postImageUrl(m_post, m_person.avatar);
}

void ProfileView::toggleBlock()
{
    if (isBlocked())
        return setTie(Tie::Block, false);
    m_question.ask(Tr::tr("Block %1?").arg(m_person.name),
                   Tr::tr("You will no longer follow each other or see each other's posts."), Tr::tr("Block"),
                   [this] { setTie(Tie::Block, true); });
}

void ProfileView::setTie(Tie tie, bool isSet)
{
    m_steps.start([this, id = m_person.id, tie, isSet] { return sendTie(id, tie, isSet); });
}

Task<Result<>> ProfileView::sendTie(QString id, Tie tie, bool isSet)
{
    const auto relation = co_await m_people.setTie(id, tie, isSet);
    if (!relation)
        co_return relation.error();
    if (id == m_person.id)
        m_person.relation = *relation;
    emit changed();
    co_return Done();
}

} // namespace latchkey::gui
