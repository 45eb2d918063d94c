#pragma once

#include "app/Services.h"
#include "app/gui/listening/CueList.h"

namespace latchkey::gui {

class ChapterList : public CueList {
public:
    ChapterList(app::Services& services, media::Player& player);

    void show(library::ItemId episode);

private:
    void listStored();
    Task<> fetch();

    app::Services& m_services;
    Task<> m_fetching;
};

} // namespace latchkey::gui
