#pragma once

#include "tests/support/Programs.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QTemporaryDir>

namespace latchkey::test {

/// `latchkey-cli` on a data folder of its own.
class Cli {
public:
    Run run(const QStringList& arguments, const QByteArray& input = {})
    {
        const Run done = runProgram(LATCHKEY_CLI, QStringList{"--data-dir", folder()} + arguments, input);
        printed += done.output + done.errors;
        return done;
    }

    /// The result of a command that has to succeed.
    QJsonValue json(const QStringList& arguments, const QByteArray& input = {})
    {
        const Run done = run(arguments + QStringList{"--json"}, input);
        if (done.status != 0)
            qFatal("%s failed: %s", qPrintable(arguments.first()), qPrintable(done.errors));
        return done.json().isArray() ? QJsonValue(done.json().array()) : QJsonValue(done.json().object());
    }

    QString folder() const { return m_folder.path(); }

    /// All that every run has written, to either stream.
    QString printed;

private:
    QTemporaryDir m_folder;
};

inline QString idOf(const QJsonValue& record)
{
    return QString::number(record["id"].toInteger());
}

} // namespace latchkey::test
