#include "app/cli/Output.h"

#include "core/base/Tr.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

#include <unistd.h>

namespace latchkey::cli {

namespace {

void print(FILE* stream, QString text)
{
    // A publisher's text must not be able to drive the terminal.
    static const QRegularExpression control(uR"([^\P{Cc}\n\t])"_s);
    const QByteArray bytes = text.remove(control).toUtf8();
    std::fwrite(bytes.constData(), 1, bytes.size(), stream);
}

QString aligned(const Rows& table)
{
    QList<qsizetype> widths;
    for (const QStringList& row : table) {
        widths.resize(std::max(widths.size(), row.size()));
        for (qsizetype column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], row[column].size());
    }
    QString text;
    for (const QStringList& row : table) {
        QString line;
        for (qsizetype column = 0; column < row.size(); ++column)
            line += row[column].simplified().leftJustified(widths[column] + 2);
        while (line.endsWith(u' '))
            line.chop(1);
        text += line + u'\n';
    }
    return text;
}

} // namespace

void Output::result(const QJsonValue& json, const Rows& table, const QString& text) const
{
    if (!m_asJson) {
        print(stdout, aligned(table) + (text.isEmpty() ? QString() : u'\n' + text + u'\n'));
        return;
    }
    const QByteArray bytes = (json.isArray() ? QJsonDocument(json.toArray()) : QJsonDocument(json.toObject())).toJson();
    std::fwrite(bytes.constData(), 1, bytes.size(), stdout);
}

void Output::progress(qsizetype done, qsizetype total)
{
    if (isatty(STDERR_FILENO) != 0)
        std::fprintf(stderr, done < total ? "\r%lld / %lld" : "\r%lld / %lld\n", qint64(done), qint64(total));
}

void Output::noteEach(const QStringList& texts)
{
    for (const QString& text : texts)
        note(text);
}

void Output::note(const QString& message)
{
    print(stderr, u"latchkey-cli: "_s + message + u'\n');
}

} // namespace latchkey::cli
