#include "tests/support/Samples.h"

#include "tests/support/Programs.h"

#include <QDirIterator>

namespace latchkey::test {

QDir sampleFolder(const QString& name)
{
    return {qEnvironmentVariable("LATCHKEY_SAMPLES", QStringLiteral(LATCHKEY_SAMPLES)) + u'/' + name};
}

QByteArray readFile(const QString& path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        qFatal("Cannot read %s", qPrintable(path));
    return file.readAll();
}

void writeFile(const QString& path, const QByteArray& bytes)
{
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
        qFatal("Cannot write %s", qPrintable(path));
}

QStringList filesHolding(const QString& folder, const QString& text)
{
    QStringList found;
    for (QDirIterator files(folder, QDir::Files | QDir::Hidden, QDirIterator::Subdirectories); files.hasNext();) {
        // Read by another process: closing a database file in this one would drop SQLite's locks on it.
        const QString path = files.next();
        if (path.contains(text) || runProgram("grep", {"-qF", "-e", text, path}).status == 0)
            found.append(path);
    }
    return found;
}

} // namespace latchkey::test
