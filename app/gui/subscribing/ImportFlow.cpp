#include "app/gui/subscribing/ImportFlow.h"

#include "app/InputFile.h"
#include "core/base/Tr.h"
#include "core/base/Worker.h"

namespace latchkey::gui {

using transfer::DeviceChoice;
using transfer::ImportRecord;
using Status = ImportRecord::Status;

namespace {

QString statusWords(Status status)
{
    return QStringList{
        {}, Tr::tr("Imported"), Tr::tr("Already here"), Tr::tr("Pending"), Tr::tr("Skipped"), Tr::tr("Failed")}
        .at(int(status));
}

bool isChosen(const ImportRecord& record)
{
    return record.collides ? record.replaces : record.isWanted;
}

} // namespace

bool ImportFlow::canApply() const
{
    const auto lacksChoice = [](const ImportRecord& record) {
        return record.status == Status::Waiting && isChosen(record) && record.needsDeviceChoice &&
               record.device == DeviceChoice::None;
    };
    return m_import && std::none_of(m_import->records.begin(), m_import->records.end(), lacksChoice);
}

void ImportFlow::open(const QUrl& file)
{
    if (!m_busy)
        m_running = read(file.toLocalFile());
}

void ImportFlow::openPending()
{
    close();
    enter(Opening);
    m_running = preview(transfer::openPending(m_services.parts));
}

void ImportFlow::unlock(const QString& passphrase)
{
    if (!m_busy)
        m_running = preview(transfer::openImport(m_services.parts, m_file, Secret(passphrase)));
}

void ImportFlow::setWanted(int row, bool wanted)
{
    ImportRecord& record = m_import->records[row];
    (record.collides ? record.replaces : record.isWanted) = wanted;
    enter(Preview);
}

void ImportFlow::setRotates(int row, bool rotates)
{
    m_import->records[row].device = rotates ? DeviceChoice::Rotate : DeviceChoice::KeepKey;
    enter(Preview);
}

void ImportFlow::apply()
{
    if (!m_busy)
        m_running = run();
}

void ImportFlow::close()
{
    m_running = {};
    m_import.reset();
    m_file.clear();
    enter(Closed);
}

Task<> ImportFlow::read(QString path)
{
    m_import.reset();
    enter(Opening);
    const auto load = [path] { return app::readInput(path, transfer::importSizeLimit); };
    const auto file = co_await runOn(*QThreadPool::globalInstance(), load);
    if (!file)
        co_return enter(Report, file.error().message);
    m_file = *file;
    if (transfer::needsPassphrase(m_file))
        co_return enter(Passphrase);
    co_await preview(transfer::openImport(m_services.parts, m_file, Secret()));
}

Task<> ImportFlow::preview(Task<Result<std::unique_ptr<transfer::Import>>> opening)
{
    m_busy = true;
    emit changed();
    auto opened = co_await opening;
    if (!opened)
        co_return enter(opened.failedWith(Cause::LoginRequired) ? Passphrase : Report, opened.error().message);
    m_file.clear();
    m_import = std::move(*opened);
    enter(Preview);
}

Task<> ImportFlow::run()
{
    m_busy = true;
    emit changed();
    const auto step = [this] {
        return m_import->apply([this](qsizetype done) {
            m_summary = Tr::tr("Importing: %1 of %2").arg(done).arg(m_import->records.size());
            emit changed();
        });
    };
    const auto applied = co_await m_keychain.insist(step);
    enter(applied ? Report : Preview, applied ? QString() : applied.error().message);
}

void ImportFlow::enter(Stage stage, const QString& error)
{
    m_stage = stage;
    m_busy = false;
    m_error = error.isEmpty() && m_import ? m_import->warnings.join(u' ') : error;
    QList<ImportRecord> records = m_import ? m_import->records : QList<ImportRecord>();
    const auto count = [&](Status status) {
        return std::count_if(records.begin(), records.end(),
                             [=](const ImportRecord& record) { return record.status == status; });
    };
    m_summary = !m_import          ? QString()
                : stage == Preview ? Tr::tr("The file has %n record(s). Nothing changes until you import.", nullptr,
                                            int(records.size()))
                                   : Tr::tr("Imported: %1. Already here: %2. Pending: %3. Failed: %4.")
                                         .arg(count(Status::Imported))
                                         .arg(count(Status::Unchanged))
                                         .arg(count(Status::Pending))
                                         .arg(count(Status::Failed));
    if (stage == Report)
        std::stable_partition(records.begin(), records.end(),
                              [](const ImportRecord& record) { return !record.message.isEmpty(); });
    QList<QVariantList> rows;
    for (const ImportRecord& record : std::as_const(records)) {
        const bool isOpen = record.status == Status::Waiting;
        rows.append({record.title, record.message, statusWords(record.status), isOpen, isChosen(record),
                     record.collides, isOpen && record.needsDeviceChoice && isChosen(record),
                     record.device == DeviceChoice::KeepKey, record.device == DeviceChoice::Rotate});
    }
    m_records.assign(rows);
    emit changed();
}

} // namespace latchkey::gui
