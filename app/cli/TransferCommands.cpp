#include "app/InputFile.h"
#include "app/cli/Commands.h"
#include "app/cli/Json.h"
#include "core/base/Tr.h"
#include "core/transfer/Import.h"

namespace latchkey::cli {

using transfer::ImportRecord;

namespace {

Result<Secret> passphraseOf(const Context& context)
{
    return context.has("passphrase-file") ? app::readSecret(context.option("passphrase-file")) : Secret();
}

Exit printImport(const Context& context, const transfer::Import& import)
{
    QJsonArray records;
    Rows table{{Tr::tr("Result"), Tr::tr("Title"), Tr::tr("Note")}};
    Exit status = Exit::Done;
    for (const ImportRecord& record : import.records) {
        records.append(QJsonObject{{"title", record.title},
                                   {"url", orNull(record.address)},
                                   {"status", nameOf(record.status)},
                                   {"message", orNull(record.message)}});
        table.append({nameOf(record.status), record.title, record.message});
        if (record.status == ImportRecord::Status::Failed) {
            status = Exit::Failed;
            Output::note(Tr::tr("%1: %2").arg(record.title, record.message));
            if (record.needsDeviceChoice && record.device == transfer::DeviceChoice::None)
                Output::note(Tr::tr("Give --device keep-key if the old machine is being retired, or --device rotate "
                                    "for a new key, which takes the old machine's place."));
        } else if (record.collides && !record.replaces) {
            Output::note(Tr::tr("%1: give --replace to use the login from the file.").arg(record.title));
        }
    }
    Output::noteEach(import.warnings);
    context.output().result(
        QJsonObject{{"records", records}, {"warnings", QJsonArray::fromStringList(import.warnings)}}, table);
    return status;
}

} // namespace

Task<Exit> exportFile(Context& context)
{
    const auto format = transfer::exportFormatOf(context.argument(0));
    if (!format)
        co_return wrongUsage(Tr::tr("The file's name must end in .opml, .ommem, .ommem.age, .ommem.jwe or .latchkey."));
    if (transfer::isEncrypted(*format) != context.has("passphrase-file"))
        co_return wrongUsage(transfer::isEncrypted(*format)
                                 ? Tr::tr("This format is encrypted, and needs --passphrase-file.")
                                 : Tr::tr("This format is not encrypted, and takes no passphrase."));
    const auto passphrase = passphraseOf(context);
    if (!passphrase)
        co_return fail(passphrase.error());
    const transfer::ExportOrder order{context.argument(0),
                                      *format,
                                      *passphrase,
                                      context.has("include-private"),
                                      context.option("exclude").split(u','),
                                      context.has("sign")};
    const auto report = co_await context.services().exporter.write(order);
    if (!report)
        co_return fail(report.error());
    for (const QString& title : report->leftOut)
        Output::note(Tr::tr("Left out, because this format cannot carry its login safely: %1").arg(title));
    Output::noteEach(report->warnings);
    Rows table;
    for (const QString& title : report->exported)
        table.append({Tr::tr("Exported"), title});
    context.output().result(QJsonObject{{"file", order.path},
                                        {"exported", QJsonArray::fromStringList(report->exported)},
                                        {"left_out", QJsonArray::fromStringList(report->leftOut)},
                                        {"warnings", QJsonArray::fromStringList(report->warnings)}},
                            table);
    co_return Exit::Done;
}

Task<Exit> importFile(Context& context)
{
    const qsizetype device = QStringList{"", "keep-key", "rotate"}.indexOf(context.option("device"));
    if (device < 0)
        co_return wrongUsage(Tr::tr("Expected one of %1.").arg(u"keep-key|rotate"_s));
    const auto passphrase = passphraseOf(context);
    auto file = passphrase ? app::readInput(context.argument(0), transfer::importSizeLimit) : passphrase.error();
    if (!file)
        co_return fail(file.error());
    const auto import = co_await transfer::openImport(context.services().parts, std::move(*file), *passphrase);
    if (!import)
        co_return fail(import.error());
    for (ImportRecord& record : (*import)->records) {
        record.device = transfer::DeviceChoice(device);
        record.replaces = context.has("replace");
        if (record.needsDeviceChoice && device > 0 && record.status == ImportRecord::Status::Waiting)
            Output::note(Tr::tr("%1: %2").arg(record.title, record.message));
    }
    const transfer::Import::Progress progress = [total = (*import)->records.size()](qsizetype done) {
        Output::progress(done, total);
    };
    const auto applied = co_await (*import)->apply(progress);
    co_return applied ? printImport(context, **import) : fail(applied.error());
}

} // namespace latchkey::cli
