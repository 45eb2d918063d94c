#pragma once

#include "app/Services.h"
#include "app/gui/memberships/KeychainPrompt.h"
#include "app/gui/window/RecordModel.h"

namespace latchkey::gui {

/// The dialog that writes OPML, memberships or the whole library to a file.
class ExportFlow : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(bool active MEMBER m_active NOTIFY changed)
    Q_PROPERTY(bool busy MEMBER m_busy NOTIFY changed)
    Q_PROPERTY(Format format MEMBER m_format NOTIFY changed)
    Q_PROPERTY(bool includesSecretAddresses MEMBER m_includesSecretAddresses NOTIFY changed)
    Q_PROPERTY(bool signs MEMBER m_signs NOTIFY changed)
    Q_PROPERTY(bool encrypted READ isEncrypted NOTIFY changed)
    Q_PROPERTY(bool allowsPlainText READ allowsPlainText NOTIFY changed)
    Q_PROPERTY(QString ending READ ending NOTIFY changed)
    Q_PROPERTY(QString warning READ warning NOTIFY changed)
    /// Empty until the file is written.
    Q_PROPERTY(QString report MEMBER m_report NOTIFY changed)
    Q_PROPERTY(latchkey::gui::RecordModel* memberships READ memberships CONSTANT)

public:
    /// In the order of `transfer::ExportFormat`.
    enum Format { Opml, PlainMemberships, AgeMemberships, JweMemberships, Library };
    Q_ENUM(Format)

    ExportFlow(app::Services& services, KeychainPrompt& keychain);

    RecordModel* memberships() { return &m_memberships; }
    bool isEncrypted() const { return transfer::isEncrypted(transfer::ExportFormat(m_format)); }
    bool allowsPlainText() const;
    QString ending() const;
    QString warning() const;

    Q_INVOKABLE void open();
    Q_INVOKABLE void setIncluded(const QString& key, bool included);
    Q_INVOKABLE void save(const QUrl& file, const QString& passphrase);
    Q_INVOKABLE void close();

signals:
    void changed();

private:
    Task<> write(transfer::ExportOrder order);

    app::Services& m_services;
    KeychainPrompt& m_keychain;
    RecordModel m_memberships{{"key", "title"}};
    QList<transfer::Exportable> m_exportable;
    QStringList m_excluded;
    Format m_format = Library;
    bool m_active = false;
    bool m_busy = false;
    bool m_includesSecretAddresses = false;
    bool m_signs = false;
    QString m_error;
    QString m_report;
    Task<> m_running;
};

} // namespace latchkey::gui
