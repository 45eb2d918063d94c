#include "app/cli/Commands.h"
#include "app/cli/Json.h"
#include "core/base/Tr.h"

namespace latchkey::cli {

Task<Exit> restoreLibrary(Context& context)
{
    const library::Backups backups(context.dataFolder());
    // Opening is what finds the damage and sets the file aside.
    if (const auto opened = context.openLibrary(); !opened && !opened.failedWith(Cause::Damaged))
        co_return fail(opened.error());
    Result<QDateTime> restored = QDateTime();
    if (!context.has("empty"))
        restored = backups.restore();
    else if (const auto emptied = backups.startEmpty(); !emptied)
        restored = emptied.error();
    if (!restored)
        co_return fail(restored.error());
    const QString said =
        restored->isValid()
            ? Tr::tr("Restored the backup of %1.").arg(QLocale().toString(*restored, QLocale::ShortFormat))
            : Tr::tr("The library is now empty.");
    context.output().result(QJsonObject{{"backup", timeJson(*restored)}}, {{said}});
    co_return Exit::Done;
}

} // namespace latchkey::cli
