#pragma once

#include "core/transfer/Parts.h"

namespace latchkey::transfer {

enum class ExportFormat { Opml, PlainMemberships, AgeMemberships, JweMemberships, Library };

/// By the ending of a file's name.
std::optional<ExportFormat> exportFormatOf(const QString& path);
QString endingOf(ExportFormat format);
bool isEncrypted(ExportFormat format);

struct ExportOrder {
    QString path;
    ExportFormat format = ExportFormat::Opml;
    Secret passphrase;
    /// For OPML: personal addresses go in too, in the clear.
    bool includesSecretAddresses = false;
    /// For memberships: the keys of the `Exportable`s to leave out.
    QStringList excluded;
    bool signs = false;
};

/// What can go into a membership file.
struct Exportable {
    /// A feed's id, or a wallet entry.
    QString key;
    QString title;
    bool needsEncryption = true;
    bool isPseudonymousOnly = false;
};

struct ExportReport {
    QStringList exported;
    QStringList leftOut;
    QStringList warnings;
};

/// Writes files that only their owner can read, whole or not at all.
class Exporter {
public:
    explicit Exporter(Parts parts) : m_parts(parts) {}

    QList<Exportable> memberships() const;
    /// Rule P4 of the portability format: empty, unless the choice links publishers that keep their members apart.
    QString linkingWarning(const QStringList& excluded) const;

    Task<Result<ExportReport>> write(ExportOrder order);

private:
    Task<Result<ExportReport>> writeOpml(ExportOrder order);
    Task<Result<ExportReport>> writeMemberships(ExportOrder order);
    Task<Result<ExportReport>> writeLibrary(ExportOrder order);
    Task<Result<QJsonObject>> recordOf(library::FeedRecord feed);
    Task<Result<std::optional<crypto::SigningKey>>> deviceKeyOf(QString publisher);
    QJsonObject documentHead() const;

    Parts m_parts;
};

} // namespace latchkey::transfer
