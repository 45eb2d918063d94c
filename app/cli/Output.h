#pragma once

#include <QJsonValue>
#include <QStringList>

namespace latchkey::cli {

using Rows = QList<QStringList>;

/// Results go to standard output, as JSON or for people; everything else goes to standard error.
class Output {
public:
    explicit Output(bool asJson) : m_asJson(asJson) {}

    /// `table` is printed in aligned columns, and `text` after it.
    void result(const QJsonValue& json, const Rows& table, const QString& text = {}) const;
    static void noteEach(const QStringList& texts);
    static void note(const QString& message);
    /// Shown on a terminal only.
    static void progress(qsizetype done, qsizetype total);

private:
    bool m_asJson;
};

} // namespace latchkey::cli
