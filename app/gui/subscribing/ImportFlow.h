#pragma once

#include "app/Services.h"
#include "app/gui/memberships/KeychainPrompt.h"
#include "app/gui/window/RecordModel.h"
#include "core/transfer/Import.h"

namespace latchkey::gui {

/// From choosing a file, through its passphrase and a preview, to a result for each record.
class ImportFlow : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(Stage stage MEMBER m_stage NOTIFY changed)
    Q_PROPERTY(bool busy MEMBER m_busy NOTIFY changed)
    Q_PROPERTY(bool canApply READ canApply NOTIFY changed)
    Q_PROPERTY(QString summary MEMBER m_summary NOTIFY changed)
    Q_PROPERTY(QString error MEMBER m_error NOTIFY changed)
    /// Empty unless gPodder has a library on this machine.
    Q_PROPERTY(QUrl gpodderLibrary READ gpodderLibrary CONSTANT)
    Q_PROPERTY(latchkey::gui::RecordModel* records READ records CONSTANT)

public:
    enum Stage { Closed, Choosing, Opening, Passphrase, Preview, Report };
    Q_ENUM(Stage)

    ImportFlow(app::Services& services, KeychainPrompt& keychain) : m_services(services), m_keychain(keychain) {}

    static QUrl gpodderLibrary() { return QUrl::fromLocalFile(transfer::findGpodderDatabase()); }
    RecordModel* records() { return &m_records; }
    /// Every device choice has been made.
    bool canApply() const;

    Q_INVOKABLE void choose() { enter(Choosing); }
    Q_INVOKABLE void open(const QUrl& file);
    Q_INVOKABLE void openPending();
    Q_INVOKABLE void unlock(const QString& passphrase);
    Q_INVOKABLE void setWanted(int row, bool wanted);
    Q_INVOKABLE void setRotates(int row, bool rotates);
    Q_INVOKABLE void apply();
    Q_INVOKABLE void close();

signals:
    void changed();

private:
    Task<> read(QString path);
    Task<> preview(Task<Result<std::unique_ptr<transfer::Import>>> opening);
    Task<> run();
    void enter(Stage stage, const QString& error = {});

    app::Services& m_services;
    KeychainPrompt& m_keychain;
    RecordModel m_records{
        {"title", "message", "status", "open", "wanted", "collides", "asksDevice", "keepsKey", "rotates"}};
    QByteArray m_file;
    std::unique_ptr<transfer::Import> m_import;
    Stage m_stage = Closed;
    bool m_busy = false;
    QString m_summary;
    QString m_error;
    Task<> m_running;
};

} // namespace latchkey::gui
