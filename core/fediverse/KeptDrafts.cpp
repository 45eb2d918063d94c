#include "core/fediverse/KeptDrafts.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/fediverse/Account.h"

namespace latchkey::fediverse {

namespace {

const QString orphanPrefix = u"orphan "_s;

} // namespace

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
    return QString::fromUtf8(json::compact({{"text", draft.text},
                                            {"warning", draft.warning},
                                            {"visibility", draft.visibility},
                                            {"local_only", draft.isLocalOnly}}));
}

Draft withStored(Draft fresh, const QString& stored)
{
    if (const QJsonObject kept = json::parse(stored.toUtf8()); !kept.isEmpty()) {
        fresh.text = kept["text"].toString();
        fresh.warning = kept["warning"].toString();
        fresh.visibility = kept["visibility"].toString();
        fresh.isLocalOnly = fresh.isLocalOnly || kept["local_only"].toBool();
    }
    return fresh;
}

void orphanReply(library::Tables& tables, const QString& uri)
{
    const QString stored = tables.settings.value(draftSetting(replyName(uri)));
    if (stored.isEmpty())
        return;
    tables.settings.set(draftSetting(orphanPrefix + uri), stored);
    tables.settings.set(draftSetting(replyName(uri)), {});
}

std::optional<Draft> findOrphan(const library::Tables& tables)
{
    for (const auto& [name, stored] : tables.settings.all()) {
        if (name.startsWith(draftSetting(orphanPrefix)) && !stored.isEmpty())
            return withStored({name.sliced(draftSetting({}).size())}, stored);
    }
    return std::nullopt;
}

} // namespace latchkey::fediverse
