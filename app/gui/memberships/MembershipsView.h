#pragma once

#include "app/Services.h"
#include "app/gui/window/Messages.h"
#include "app/gui/window/RecordModel.h"
#include "app/gui/window/Selection.h"
#include "core/base/Scope.h"

namespace latchkey::gui {

/// The Memberships page: every login of every kind, and what is in the wallet.
class MembershipsView : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(latchkey::gui::RecordModel* logins READ logins CONSTANT)
    Q_PROPERTY(latchkey::gui::RecordModel* wallet READ wallet CONSTANT)

public:
    MembershipsView(app::Services& services, Selection& selection, Messages& messages);

    RecordModel* logins() { return &m_logins; }
    RecordModel* wallet() { return &m_wallet; }

    Q_INVOKABLE void showFeed(int feed) { m_selection.showFeed(feed); }
    Q_INVOKABLE void copyGiftCode(const QString& entry);
    Q_INVOKABLE void discard(const QString& entry);

private:
    void reload();
    QVariantList loginRow(const library::FeedRecord& feed);
    Task<> copyCode(QString entry);
    Task<> discardUnlessUndone(library::WalletRecord record);

    app::Services& m_services;
    Selection& m_selection;
    Messages& m_messages;
    RecordModel m_logins{{"feedId", "title", "artwork", "accessState", "accessWords", "label", "notice", "facts",
                          "canManage", "canReview", "canRotate", "canReconnect", "sharesActor"}};
    RecordModel m_wallet{{"entry", "kind", "title", "details"}};
    Scope m_scope;
};

} // namespace latchkey::gui
