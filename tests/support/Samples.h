#pragma once

#include <QDir>
#include <QTest>

namespace latchkey::test {

/// A folder of public sample files, which are not part of the repository.
QDir sampleFolder(const QString& name);

QByteArray readFile(const QString& path);
void writeFile(const QString& path, const QByteArray& bytes);
/// The files under `folder` whose name or content holds the text.
QStringList filesHolding(const QString& folder, const QString& text);

} // namespace latchkey::test

#define REQUIRE_SAMPLES(name)                                                                                          \
    do {                                                                                                               \
        if (!latchkey::test::sampleFolder(name).exists())                                                              \
            QSKIP("The sample files are absent: set LATCHKEY_SAMPLES to their folder.");                               \
    } while (false)
