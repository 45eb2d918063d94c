#pragma once

#include "app/Services.h"
#include "app/gui/listening/CueList.h"
#include "app/gui/window/Messages.h"

namespace latchkey::gui {

class ChapterList : public CueList {
public:
    ChapterList(app::Services& services, media::Player& player, Messages& messages);

    void show(library::ItemId episode);
    /// Of the chapter that is playing; empty if it has none.
    QUrl picture() const;
    void setSkipped(int row, bool isSkipped) override;
    void openLink(int row) override;

private:
    QVariantList extrasOf(qsizetype row) const override
    {
        return {!m_chapters.value(row).link.isEmpty(), m_skipped.value(row)};
    }
    void listStored();
    Task<> fetch();

    app::Services& m_services;
    Messages& m_messages;
    library::FeedId m_feed = 0;
    QList<feed::Chapter> m_chapters;
    QList<bool> m_skipped;
    Task<> m_fetching;
    Scope m_scope;
};

} // namespace latchkey::gui
