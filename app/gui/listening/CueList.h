#pragma once

#include "app/gui/window/RecordModel.h"
#include "core/feed/timed/Transcript.h"
#include "core/media/Player.h"

namespace latchkey::gui {

/// Lines of text at times in one episode, which follow the player while it is on that episode.
class CueList : public RecordModel {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(int currentRow MEMBER m_currentRow NOTIFY currentRowChanged)
    Q_PROPERTY(QString currentText READ currentText NOTIFY currentRowChanged)
    Q_PROPERTY(QList<qreal> starts READ starts NOTIFY changed)
    /// Only the lines with these words are listed.
    Q_PROPERTY(QString filter MEMBER m_filter WRITE setFilter NOTIFY changed)
    Q_PROPERTY(bool loading MEMBER m_isLoading NOTIFY changed)
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)

public:
    explicit CueList(media::Player& player);

    library::ItemId item() const { return m_item; }
    QString currentText() const { return m_listed.value(m_currentRow).text; }
    QList<qreal> starts() const;
    const QString& problem() const { return m_problem; }
    void setFilter(const QString& words);

    Q_INVOKABLE void playFrom(int row);
    /// For chapters.
    Q_INVOKABLE virtual void setSkipped(int /*row*/, bool /*isSkipped*/) {}
    Q_INVOKABLE virtual void openLink(int /*row*/) {}
    /// Goes this many rows on from the one that is playing.
    Q_INVOKABLE void step(int rows) { playFrom(std::max(0, m_currentRow + rows)); }

signals:
    void changed();
    void currentRowChanged();

protected:
    int currentRow() const { return m_currentRow; }
    /// The values of the roles `hasLink` and `skipped`.
    virtual QVariantList extrasOf(qsizetype /*row*/) const { return {false, false}; }
    void reset(library::ItemId item);
    void setCues(const QList<feed::Cue>& cues);
    void report(bool isLoading, const QString& problem = {});

private:
    void followPlayer();

    media::Player& m_player;
    library::ItemId m_item = 0;
    QList<feed::Cue> m_cues;
    QList<feed::Cue> m_listed;
    QString m_filter;
    QString m_problem;
    bool m_isLoading = false;
    int m_currentRow = -1;
};

} // namespace latchkey::gui
