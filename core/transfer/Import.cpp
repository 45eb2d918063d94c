#include "core/transfer/Import.h"

#include "core/base/Tr.h"
#include "core/base/Worker.h"
#include "core/crypto/Age.h"
#include "core/crypto/Jwe.h"
#include "core/feed/Encoding.h"
#include "core/library/foreign/ForeignShow.h"
#include "core/transfer/Archive.h"

namespace latchkey::transfer {

void ImportRecord::end(Status outcome, const QString& text)
{
    status = outcome;
    message = text;
}

bool ImportRecord::hasItsChoices()
{
    if (status != Status::Waiting)
        return false;
    if (!isWanted)
        end(Status::Skipped);
    else if (collides && !replaces)
        end(Status::Skipped, Tr::tr("The library already has a login for this, which was kept."));
    else if (needsDeviceChoice && device == DeviceChoice::None)
        end(Status::Failed, message + u' ' + Tr::tr("Choose whether to keep the key or to rotate it."));
    return status == Status::Waiting;
}

void ImportRecord::warnOf(const access::SharingPolicy& policy)
{
    needsDeviceChoice = policy.maxDevices.has_value();
    if (needsDeviceChoice)
        message = policy.warning();
}

QString nameOf(ImportRecord::Status status)
{
    return QStringList{"waiting", "imported", "unchanged", "pending", "skipped", "failed"}.at(int(status));
}

QString findGpodderDatabase()
{
    const QDir home = QDir::home();
    for (const QString& folder : {qEnvironmentVariable("GPODDER_HOME"), home.filePath(u"gPodder"_s),
                                  home.filePath(u".var/app/org.gpodder.gpodder/data"_s)}) {
        if (const QFileInfo file(QDir(folder), u"Database"_s); !folder.isEmpty() && file.isFile())
            return file.absoluteFilePath();
    }
    return {};
}

bool needsPassphrase(const QByteArray& file)
{
    return crypto::isAge(file) || crypto::isJwe(file);
}

Task<Result<std::unique_ptr<Import>>> openImport(Parts parts, QByteArray file, Secret passphrase)
{
    const bool isEncrypted = needsPassphrase(file);
    if (isEncrypted && passphrase.isEmpty())
        co_return Error{Cause::LoginRequired, Tr::tr("This file is encrypted, and needs its passphrase.")};
    auto decrypt = [bytes = std::exchange(file, {}), passphrase]() -> Result<QByteArray> {
        if (crypto::isAge(bytes))
            return crypto::decryptAge(bytes, passphrase);
        return crypto::isJwe(bytes) ? crypto::decryptJwe(bytes, passphrase) : bytes;
    };
    const auto plain = co_await runOn(*QThreadPool::globalInstance(), std::move(decrypt));
    if (!plain)
        co_return plain.error();
    if (library::isDatabase(*plain))
        co_return co_await openDatabase(parts, *plain);
    if (isArchive(*plain))
        co_return co_await openArchive(parts, *plain);
    if (const QByteArray text = feed::toUtf8(*plain); text.trimmed().startsWith('{'))
        co_return co_await openMemberships(parts, text, isEncrypted);
    auto opml = co_await openOpml(parts, *plain);
    if (opml.failedWith(Cause::NotAFeed))
        co_return Error{
            Cause::BadInput,
            plain->trimmed().isEmpty()
                ? Tr::tr("The file is empty.")
                : Tr::tr("This is not OPML, a membership export or the library of Latchkey, gPodder or AntennaPod.")};
    co_return opml;
}

} // namespace latchkey::transfer
