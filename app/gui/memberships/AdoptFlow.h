#pragma once

#include "app/Services.h"
#include "app/gui/memberships/KeychainPrompt.h"

#include <QAbstractListModel>

namespace latchkey::gui {

/// The shows that a PodPass login also opens, to tick and connect. Nothing is ticked to begin with.
class AdoptFlow : public QAbstractListModel {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(bool active MEMBER m_active NOTIFY changed)
    Q_PROPERTY(bool busy MEMBER m_busy NOTIFY changed)
    Q_PROPERTY(bool anyTicked READ anyTicked NOTIFY changed)
    Q_PROPERTY(QString sourceTitle MEMBER m_sourceTitle NOTIFY changed)

public:
    enum Role { Title, Host, Artwork, Ticked, Connected, Failure };

    AdoptFlow(app::Services& services, KeychainPrompt& keychain) : m_services(services), m_keychain(keychain) {}

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : int(m_shows.size()); }
    QVariant data(const QModelIndex& index, int role) const override;
    QHash<int, QByteArray> roleNames() const override;
    bool anyTicked() const;

    /// Does nothing if there is no show to offer.
    Q_INVOKABLE void offer(int source);
    Q_INVOKABLE void setTicked(int row, bool ticked);
    Q_INVOKABLE void connectTicked();
    Q_INVOKABLE void close();

    Task<Result<library::FeedId>> adopt(library::FeedId source, QString address);

signals:
    void changed();

private:
    struct Show {
        library::CompatibleFeed feed;
        bool ticked = false;
        bool connected = false;
        QString failure;
    };

    Task<> adoptTicked();

    app::Services& m_services;
    KeychainPrompt& m_keychain;
    library::FeedId m_source = 0;
    QString m_sourceTitle;
    QList<Show> m_shows;
    bool m_active = false;
    bool m_busy = false;
    Task<> m_adopting;
};

} // namespace latchkey::gui
