#pragma once

#include "app/Services.h"
#include "app/gui/window/Question.h"
#include "app/gui/window/RecordModel.h"
#include "app/gui/window/Selection.h"

namespace latchkey::gui {

/// The time listened, for the chart and the totals beside the history.
class StatisticsView : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    /// Zero for the last twelve months.
    Q_PROPERTY(int year MEMBER m_year WRITE setYear NOTIFY changed)
    /// Those that can be chosen, the latest first.
    Q_PROPERTY(QList<qreal> years MEMBER m_years NOTIFY changed)
    Q_PROPERTY(bool empty READ isEmpty NOTIFY changed)
    Q_PROPERTY(QString listened MEMBER m_listened NOTIFY changed)
    Q_PROPERTY(QString saved MEMBER m_saved NOTIFY changed)
    Q_PROPERTY(QString savedDetails MEMBER m_savedDetails NOTIFY changed)
    Q_PROPERTY(QString allTime MEMBER m_allTime NOTIFY changed)
    /// With the roles `name`, `hours`, `spoken` and `parts`, which are fractions of the tallest bar in the order of
    /// `shows`.
    Q_PROPERTY(latchkey::gui::RecordModel* months READ months CONSTANT)
    /// With the roles `name`, `time` and `share`.
    Q_PROPERTY(latchkey::gui::RecordModel* shows READ shows CONSTANT)

public:
    StatisticsView(app::Services& services, Selection& selection, Question& question);

    void setYear(int year);
    bool isEmpty() const { return m_totals.isEmpty(); }
    RecordModel* months() { return &m_months; }
    RecordModel* shows() { return &m_shows; }
    Q_INVOKABLE void askToClear();

signals:
    void changed();

private:
    void follow();
    Task<> load();
    void present();

    app::Services& m_services;
    Selection& m_selection;
    Question& m_question;
    QList<library::ListeningTotal> m_totals;
    int m_year = 0;
    QList<qreal> m_years;
    QString m_listened;
    QString m_saved;
    QString m_savedDetails;
    QString m_allTime;
    RecordModel m_months{{"name", "hours", "spoken", "parts"}};
    RecordModel m_shows{{"name", "time", "share"}};
    Task<> m_loading;
};

} // namespace latchkey::gui
