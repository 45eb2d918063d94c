#pragma once

#include "app/Services.h"
#include "app/gui/memberships/KeychainPrompt.h"
#include "app/gui/window/RecordModel.h"
#include "app/gui/window/Selection.h"

namespace latchkey::gui {

/// The dialog that finds shows by name, and shows one before it is subscribed to.
class DirectoryFlow : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(bool active MEMBER m_active NOTIFY changed)
    Q_PROPERTY(bool busy MEMBER m_busy NOTIFY changed)
    Q_PROPERTY(QString error MEMBER m_error NOTIFY changed)
    Q_PROPERTY(QString host READ host NOTIFY changed)
    /// Empty while the results are a chart.
    Q_PROPERTY(QString words MEMBER m_words NOTIFY wordsChanged)
    Q_PROPERTY(QString country READ country NOTIFY changed)
    Q_PROPERTY(int genre MEMBER m_genre NOTIFY changed)
    Q_PROPERTY(latchkey::gui::RecordModel* results READ results CONSTANT)
    // Of the show that is being looked at; its title is empty while there is none.
    Q_PROPERTY(QString title READ title NOTIFY changed)
    Q_PROPERTY(QString author READ author NOTIFY changed)
    Q_PROPERTY(QUrl artwork READ artwork NOTIFY changed)
    Q_PROPERTY(QString description READ description NOTIFY changed)
    Q_PROPERTY(bool canSubscribe READ canSubscribe NOTIFY changed)
    Q_PROPERTY(latchkey::gui::RecordModel* episodes READ episodes CONSTANT)

public:
    DirectoryFlow(app::Services& services, Selection& selection, KeychainPrompt& keychain)
        : m_services(services), m_selection(selection), m_keychain(keychain)
    {}

    QString host() const { return m_services.directory.address().host(); }
    QString country() const;
    RecordModel* results() { return &m_results; }
    QString title() const { return m_shown.title; }
    QString author() const { return m_shown.author; }
    QUrl artwork() const;
    QString description() const { return m_found ? m_found->loaded.feed->description : QString(); }
    bool canSubscribe() const { return m_found.has_value(); }
    RecordModel* episodes() { return &m_episodes; }

    Q_INVOKABLE void open();
    void openWithSearch(const QString& words);
    /// For a show that the document at `source` has named.
    void openWithShow(const refresh::Listing& show, const QUrl& source);
    /// By Apple's number; zero for all.
    Q_INVOKABLE void browse(int genre);
    /// With no words it goes back to the chart.
    Q_INVOKABLE void search(const QString& words);
    Q_INVOKABLE void preview(int row);
    Q_INVOKABLE void subscribe() { m_working = store(); }
    /// From a show to the results, and from those out.
    Q_INVOKABLE void back();

signals:
    void changed();
    /// Apart, so that an answer does not undo what is being typed.
    void wordsChanged();

private:
    void begin();
    Task<> list(Task<Result<QList<refresh::Listing>>> asking);
    Task<> load(QUrl source);
    Task<> store();
    void report(bool isBusy, const QString& error = {});

    app::Services& m_services;
    Selection& m_selection;
    KeychainPrompt& m_keychain;
    bool m_active = false;
    bool m_busy = false;
    QString m_error;
    QString m_words;
    int m_genre = 0;
    QList<refresh::Listing> m_listings;
    refresh::Listing m_shown;
    std::optional<refresh::FoundFeed> m_found;
    RecordModel m_results{{"name", "details", "picture"}};
    RecordModel m_episodes{{"name", "details"}};
    Task<> m_working;
};

} // namespace latchkey::gui
