#pragma once

#include "tests/support/Programs.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QTemporaryDir>

namespace latchkey::test {

QString cliProgram();

/// `latchkey-cli` on this data folder, or else on one of its own.
class Cli {
public:
    explicit Cli(QString folder = {}) : m_given(std::move(folder)) {}
    Run run(const QStringList& arguments, const QByteArray& input = {})
    {
        const Run done = runProgram(cliProgram(), QStringList{"--data-dir", folder()} + arguments, input);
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

    QString folder() const { return m_given.isEmpty() ? m_folder.path() : m_given; }

    /// All that every run has written, to either stream.
    QString printed;

private:
    QString m_given;
    QTemporaryDir m_folder;
};

inline QString idOf(const QJsonValue& record)
{
    return QString::number(record["id"].toInteger());
}

} // namespace latchkey::test
