#include "core/library/tables/ProblemTable.h"

#include "core/library/Database.h"

namespace latchkey::library {

QList<Problem> ProblemTable::recent() const
{
    QList<Problem> all;
    Rows rows = m_database.query("SELECT time, feed_id, title, subject, message FROM problems JOIN feeds ON id = "
                                 "feed_id WHERE removed_at IS NULL ORDER BY problems.rowid DESC");
    while (rows.next()) {
        Problem& problem = all.emplaceBack();
        rows.read(problem.time, problem.feed, problem.feedTitle, problem.subject, problem.message);
    }
    return all;
}

void ProblemTable::add(FeedId feed, const QString& subject, const QString& message)
{
    constexpr int kept = 200;
    m_database.run("INSERT OR REPLACE INTO problems SELECT id, ?, ?, ? FROM feeds WHERE id = ?", subject, message,
                   m_changes.time, feed);
    m_database.run(
        "DELETE FROM problems WHERE rowid IN (SELECT rowid FROM problems ORDER BY rowid DESC LIMIT -1 OFFSET ?)", kept);
    m_changes.problems = true;
}

void ProblemTable::clear()
{
    m_database.run("DELETE FROM problems");
    m_changes.problems = true;
}

} // namespace latchkey::library
