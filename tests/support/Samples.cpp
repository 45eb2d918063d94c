#include "tests/support/Samples.h"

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

} // namespace latchkey::test
