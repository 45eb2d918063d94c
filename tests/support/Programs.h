#pragma once

#include <QJsonDocument>
#include <QStringList>

namespace latchkey::test {

struct Run {
    int status = 0;
    QByteArray output;
    QString errors;

    QJsonDocument json() const { return QJsonDocument::fromJson(output); }
};

/// Runs a program to its end. The event loop keeps running, so that the test's servers can answer it.
Run runProgram(const QString& program, const QStringList& arguments, const QByteArray& input = {});

/// Ends the test program unless it was started through `private-session`, since it could touch the user's own desktop.
void requirePrivateSession();
bool hasOnlyLoopback();

} // namespace latchkey::test
