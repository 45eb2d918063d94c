#include "app/gui/listening/TranscriptList.h"

#include "core/base/Tr.h"

namespace latchkey::gui {

TranscriptList::TranscriptList(app::Services& services, media::Player& player) : CueList(player), m_services(services)
{
    connect(&services.library, &library::Library::changed, this, [this](const library::Changes& changes) {
        if (m_languages.size() > 1 && changes.feeds.contains(m_feed) &&
            m_services.enrichment.transcriptLanguages(item()) != m_languages)
            show(item());
    });
}

void TranscriptList::forget()
{
    m_fetching = {};
    m_languages.clear();
    m_captions.clear();
    reset(0);
}

QStringList TranscriptList::languageNames() const
{
    QStringList names;
    for (const QString& code : m_languages) {
        const QLocale locale(code);
        const QString name = locale.language() == QLocale::English ? u"English"_s : locale.nativeLanguageName();
        names.append(code.isEmpty() ? Tr::tr("Original") : name.isEmpty() || names.contains(name) ? code : name);
    }
    return names;
}

void TranscriptList::chooseLanguage(int index)
{
    // A transcript without a language, in a feed without one, needs a name to be chosen by.
    const QString code = m_languages.value(index).isEmpty() ? u"und"_s : m_languages.at(index);
    m_services.library.postToFeed(
        m_feed, [code](library::FeedRecord& feed) { feed.preferences["transcript-language"] = code; });
}

Task<> TranscriptList::fetch(library::ItemId episode)
{
    m_feed = m_services.library.item(episode).value_or(library::ItemRecord()).feedId;
    m_languages = m_services.enrichment.transcriptLanguages(episode);
    m_captions.clear();
    reset(episode);
    report(true);
    const auto cues = co_await m_services.enrichment.transcript(episode);
    if (cues) {
        m_captions = feed::captionsOf(*cues);
        setCues(feed::joinIntoPassages(*cues));
    }
    report(false, cues ? QString() : cues.error().message);
}

} // namespace latchkey::gui
