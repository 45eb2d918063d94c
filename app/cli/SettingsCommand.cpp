#include "app/cli/Commands.h"
#include "core/base/Tr.h"

namespace latchkey::cli {

Task<Exit> changeSettings(Context& context)
{
    const QString name = context.argument(0);
    const QString value = context.argument(1);
    QJsonObject json;
    Rows table{{Tr::tr("Name"), Tr::tr("Value")}};
    for (const library::Setting& setting : library::settings::all) {
        const QString each = QString::fromLatin1(setting.name);
        if (!name.isEmpty() && name != each)
            continue;
        if (!value.isNull()) {
            if (!setting.accepts(value))
                co_return wrongUsage(Tr::tr("%1 must be a number, and not negative.").arg(name));
            const auto change = [name, value](library::Tables& tables) { tables.settings.set(name, value); };
            if (const auto changed = co_await context.library().write(change); !changed)
                co_return fail(changed.error());
        }
        json[each] = context.library().setting(setting);
        table.append({each, json[each].toString()});
    }
    if (json.isEmpty())
        co_return wrongUsage(Tr::tr("There is no such setting. “latchkey-cli settings” lists them."));
    context.output().result(json, table);
    co_return Exit::Done;
}

} // namespace latchkey::cli
