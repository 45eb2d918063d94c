#pragma once

#include "core/transfer/Import.h"
#include "tests/support/Installation.h"
#include "tests/support/Samples.h"
#include "tests/support/Suite.h"

namespace latchkey::test {

inline const Secret passphrase{QStringLiteral("four random words here")};

inline Result<QByteArray> exported(Installation& app, transfer::ExportOrder order)
{
    const QTemporaryDir folder;
    order.path = folder.filePath("export");
    order.passphrase = passphrase;
    const auto report = await(app->exporter.write(order));
    return report ? Result<QByteArray>(readFile(order.path)) : report.error();
}

inline QByteArray exported(Installation& app, transfer::ExportFormat format)
{
    return must(exported(app, transfer::ExportOrder{.format = format}));
}

/// Each record's status and message, on a line of its own; or why the file was refused.
inline QString imported(Installation& app, const QByteArray& file, transfer::DeviceChoice device = {},
                        bool replaces = false)
{
    const auto import = await(transfer::openImport(app->parts, file, passphrase));
    if (!import)
        return import.error().message;
    for (transfer::ImportRecord& record : (*import)->records) {
        record.device = device;
        record.replaces = replaces;
    }
    QStringList lines = (*import)->warnings << errorOf(await((*import)->apply([](qsizetype) {})));
    for (const transfer::ImportRecord& record : (*import)->records)
        lines << (nameOf(record.status) + ' ' + record.message).trimmed();
    lines.removeAll(QString());
    return lines.join('\n');
}

} // namespace latchkey::test
