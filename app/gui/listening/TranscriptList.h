#pragma once

#include "app/Services.h"
#include "app/gui/listening/CueList.h"
#include "core/feed/timed/Captions.h"

namespace latchkey::gui {

// The base is spelled out for the qmllint of Qt 6.4.
class TranscriptList : public latchkey::gui::CueList {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    /// Those that it can be had in, by name. The first is on show.
    Q_PROPERTY(QStringList languages READ languageNames NOTIFY changed)

public:
    TranscriptList(app::Services& services, media::Player& player);

    void forget();
    void show(library::ItemId episode) { m_fetching = fetch(episode); }
    QString captionAt(double seconds) const { return feed::captionAt(m_captions, seconds); }
    QStringList languageNames() const;
    /// For the whole show.
    Q_INVOKABLE void chooseLanguage(int index);

private:
    Task<> fetch(library::ItemId episode);

    app::Services& m_services;
    library::FeedId m_feed = 0;
    QStringList m_languages;
    QList<feed::Caption> m_captions;
    Task<> m_fetching;
};

} // namespace latchkey::gui
