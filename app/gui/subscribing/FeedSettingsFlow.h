#pragma once

#include "app/gui/subscribing/AddFeedFlow.h"
#include "app/gui/window/RecordModel.h"

namespace latchkey::gui {

/// The dialog with one feed's name, folder, playback, downloads and rules. Nothing is stored until it is saved.
class FeedSettingsFlow : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(bool active READ isActive NOTIFY changed)
    Q_PROPERTY(QString title READ title NOTIFY changed)
    Q_PROPERTY(QString address READ address NOTIFY changed)
    /// With a slash between its levels.
    Q_PROPERTY(QString folder READ folder NOTIFY changed)
    Q_PROPERTY(QStringList folders MEMBER m_folders NOTIFY changed)
    Q_PROPERTY(bool hasEpisodes MEMBER m_hasEpisodes NOTIFY changed)
    Q_PROPERTY(bool canChangeAddress READ canChangeAddress NOTIFY changed)
    /// Empty without a reader account.
    Q_PROPERTY(QString account READ account NOTIFY changed)
    Q_PROPERTY(bool gated READ isGated NOTIFY changed)
    Q_PROPERTY(bool inAccount MEMBER m_isInAccount NOTIFY valuesChanged)
    /// By the names that `FeedPreferences` reads.
    Q_PROPERTY(QVariant values READ values NOTIFY valuesChanged)
    Q_PROPERTY(latchkey::gui::RecordModel* rules READ rules CONSTANT)

public:
    FeedSettingsFlow(library::Library& library, sync::AccountSync& account, AddFeedFlow& addFeed)
        : m_library(library), m_account(account), m_addFeed(addFeed)
    {}

    bool isActive() const { return m_feed.id != 0; }
    QString title() const { return m_feed.title; }
    QString address() const { return m_feed.url; }
    QString folder() const { return m_feed.folder.join(u'/'); }
    bool canChangeAddress() const;
    QString account() const { return m_account.accountName(); }
    bool isGated() const { return m_feed.isGated(); }
    QVariant values() const { return m_feed.preferences.toVariantMap(); }
    RecordModel* rules() { return &m_rules; }

    Q_INVOKABLE void open(int feed);
    Q_INVOKABLE void set(const QString& name, const QVariant& value);
    Q_INVOKABLE void addRule() { setRule(m_rules.count(), QStringLiteral("words"), QString()); }
    Q_INVOKABLE void setRule(int row, const QString& name, const QVariant& value);
    Q_INVOKABLE void removeRule(int row);
    Q_INVOKABLE void save(const QString& newTitle, const QString& newFolder);
    /// Saves too.
    Q_INVOKABLE void changeAddress(const QString& newTitle, const QString& newFolder);
    Q_INVOKABLE void close();

signals:
    void changed();
    void valuesChanged();

private:
    void showRules(const QJsonArray& rules);

    library::Library& m_library;
    sync::AccountSync& m_account;
    AddFeedFlow& m_addFeed;
    library::FeedRecord m_feed;
    QStringList m_folders;
    bool m_isInAccount = false;
    bool m_hasEpisodes = false;
    RecordModel m_rules{{"words", "absent", "deed"}};
};

} // namespace latchkey::gui
