#include "app/gui/listening/StatisticsView.h"

#include "app/gui/Formats.h"
#include "core/base/Tr.h"
#include "core/media/Statistics.h"

namespace latchkey::gui {

namespace {

/// As many as the theme has colours for, beside that of all others.
constexpr qsizetype namedShows = 6;

/// The most heard, and then the rest as one.
QList<media::Statistics::Share> leadingShows(const media::Statistics& statistics)
{
    QList<media::Statistics::Share> shows = statistics.shows.mid(0, namedShows);
    if (statistics.shows.size() > namedShows)
        shows.append({Tr::tr("%n other show(s)", nullptr, int(statistics.shows.size() - namedShows))});
    for (const auto& each : statistics.shows.mid(namedShows))
        shows.last().seconds += each.seconds;
    return shows;
}

double sumOf(const QHash<QString, double>& byShow)
{
    return std::accumulate(byShow.begin(), byShow.end(), 0.0);
}

QList<QVariantList> monthRows(const media::Statistics& statistics, QDate first)
{
    double tallest = 1;
    for (const QHash<QString, double>& month : statistics.months)
        tallest = std::max(tallest, sumOf(month));
    QList<QVariantList> rows;
    for (QDate month = first; month < first.addYears(1); month = month.addMonths(1)) {
        QHash<QString, double> rest = statistics.months.value(month);
        const double seconds = sumOf(rest);
        QList<qreal> parts;
        for (const auto& each : statistics.shows.mid(0, namedShows))
            parts.append(rest.take(each.show) / tallest);
        parts.append(sumOf(rest) / tallest);
        const QLocale locale;
        const QString hours = locale.toString(std::max(0.1, seconds / 3600), 'f', seconds < 36'000 ? 1 : 0);
        rows.append({locale.standaloneMonthName(month.month(), QLocale::ShortFormat),
                     seconds > 0 ? (seconds < 180 ? u"<"_s : QString()) + hours : QString(),
                     Tr::tr("%1: %2").arg(locale.standaloneMonthName(month.month()), roughDuration(seconds)),
                     QVariant::fromValue(parts)});
    }
    return rows;
}

} // namespace

StatisticsView::StatisticsView(app::Services& services, Selection& selection, Question& question)
    : m_services(services), m_selection(selection), m_question(question)
{
    connect(&selection, &Selection::filterChanged, this, &StatisticsView::follow);
    connect(&services.library, &library::Library::changed, this, [this](const library::Changes& changes) {
        if (changes.memories || changes.everything)
            follow();
    });
}

void StatisticsView::setYear(int year)
{
    m_year = year;
    present();
}

void StatisticsView::askToClear()
{
    m_question.ask(Tr::tr("Clear the history?"),
                   Tr::tr("The statistics go with it, also on the machines that share your sync folder. Bookmarks and "
                          "positions stay."),
                   Tr::tr("Clear"), [this] {
                       m_services.library.post([](library::Tables& tables) { tables.memories.removeSittings(); });
                   });
}

void StatisticsView::follow()
{
    if (m_selection.filter().kind == library::ItemFilter::Kind::History)
        m_loading = load();
}

Task<> StatisticsView::load()
{
    const auto read = [](const library::Tables& tables) { return tables.memories.totals(); };
    const auto totals = co_await m_services.library.readAtLength(read);
    m_totals = totals ? *totals : QList<library::ListeningTotal>();
    present();
}

void StatisticsView::present()
{
    m_years.clear();
    for (const library::ListeningTotal& total : std::as_const(m_totals)) {
        if (!m_years.contains(total.month.year()))
            m_years.prepend(total.month.year());
    }
    m_years.prepend(0);
    const QDate today = m_services.clock.now().toLocalTime().date();
    const QDate first = m_year == 0 ? QDate(today.year(), today.month(), 1).addMonths(-11) : QDate(m_year, 1, 1);
    const auto statistics = media::Statistics::of(m_totals, first);
    const auto span = [](double seconds) { return roughDuration(std::max(0.0, seconds)); };
    m_listened = span(statistics.seconds);
    m_saved = span(statistics.savedBySpeed + statistics.savedBySkipping);
    m_savedDetails =
        Tr::tr("%1 by speed, %2 by skipping").arg(span(statistics.savedBySpeed), span(statistics.savedBySkipping));
    m_allTime = Tr::tr("%1 in all").arg(span(media::Statistics::of(m_totals).seconds));
    QList<QVariantList> rows;
    for (const auto& [show, seconds] : leadingShows(statistics))
        rows.append({show, span(seconds), seconds / std::max(1.0, statistics.seconds)});
    m_shows.assign(rows);
    m_months.assign(monthRows(statistics, first));
    emit changed();
}

} // namespace latchkey::gui
