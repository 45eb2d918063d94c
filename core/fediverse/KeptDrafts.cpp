#include "core/fediverse/KeptDrafts.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/fediverse/Account.h"

namespace latchkey::fediverse {

QString replyName(const QString& uri)
{
    return u"reply "_s + uri;
}

QString draftSetting(const QString& name)
{
    return accountSettings + u"draft "_s + name;
}

QString storedForm(const Draft& draft)
{
    return QString::fromUtf8(
        json::compact({{"text", draft.text}, {"warning", draft.warning}, {"visibility", draft.visibility}}));
}

Draft withStored(Draft fresh, const QString& stored)
{
    if (const QJsonObject kept = json::parse(stored.toUtf8()); !kept.isEmpty()) {
        fresh.text = kept["text"].toString();
        fresh.warning = kept["warning"].toString();
        fresh.visibility = kept["visibility"].toString();
    }
    return fresh;
}

void keepReplyAsNewPost(library::Tables& tables, const QString& uri)
{
    Draft reply = withStored({}, tables.settings.value(draftSetting(replyName(uri))));
    if (reply.text.isEmpty())
        return;
    const Draft begun = withStored({}, tables.settings.value(draftSetting(newPostName)));
    if (!begun.text.isEmpty()) {
        reply.text.prepend(begun.text + u"\n\n"_s);
        reply.warning = begun.warning.isEmpty() ? reply.warning : begun.warning;
        // Neither may reach more people than it was meant for.
        reply.visibility = begun.visibility == reply.visibility ? reply.visibility : u"direct"_s;
    }
    tables.settings.set(draftSetting(newPostName), storedForm(reply));
    tables.settings.set(draftSetting(replyName(uri)), {});
}

} // namespace latchkey::fediverse
