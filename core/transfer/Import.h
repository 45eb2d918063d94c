#pragma once

#include "core/transfer/Parts.h"

namespace latchkey::transfer {

enum class DeviceChoice { None, KeepKey, Rotate };

/// One feed, login, bundle or gift of a file: first what would happen to it, and afterwards what did.
struct ImportRecord {
    enum class Status { Waiting, Imported, Unchanged, Pending, Skipped, Failed };

    /// Neither of these holds a secret.
    QString title;
    QString address;
    Status status = Status::Waiting;
    QString message;
    /// Its publisher limits devices.
    bool needsDeviceChoice = false;
    /// The library has another login for it.
    bool collides = false;

    bool isWanted = true;
    bool replaces = false;
    DeviceChoice device = DeviceChoice::None;

    void end(Status outcome, const QString& text = {});
    /// Ends the record if a choice that it needs has not been made, and says whether it may go on.
    bool hasItsChoices();
    /// Fills in the warning of a device limit.
    void warnOf(const access::SharingPolicy& policy);
};

QString nameOf(ImportRecord::Status status);

/// A file that has been opened and checked. Nothing is stored, and no credential is used, before `apply`.
class Import {
public:
    using Progress = std::function<void(qsizetype done)>;

    virtual ~Import() = default;

    /// Fails only if nothing at all could be imported. Each record says what became of it.
    virtual Task<Result<>> apply(Progress progress) = 0;

    QList<ImportRecord> records;
    QStringList warnings;
};

constexpr qint64 importSizeLimit = 1024 * http::megabyte;

/// Where gPodder keeps its library on this machine. Empty if it has none.
QString findGpodderDatabase();

bool needsPassphrase(const QByteArray& file);
/// Tells OPML, another program's database, a membership export and a library archive apart by their content.
Task<Result<std::unique_ptr<Import>>> openImport(Parts parts, QByteArray file, Secret passphrase);

// For `openImport`.
Task<Result<std::unique_ptr<Import>>> openOpml(Parts parts, QByteArray text);
Task<Result<std::unique_ptr<Import>>> openDatabase(Parts parts, QByteArray file);
Task<Result<std::unique_ptr<Import>>> openArchive(Parts parts, QByteArray text);
Task<Result<std::unique_ptr<Import>>> openMemberships(Parts parts, QByteArray text, bool wasEncrypted);

/// The imported memberships whose publishers could not be reached, with the choices that were made then.
Task<Result<std::unique_ptr<Import>>> openPending(Parts parts);
/// Imports those of them that can now be checked.
Task<> retryPending(Parts parts);

} // namespace latchkey::transfer
