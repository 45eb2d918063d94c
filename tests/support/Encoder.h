#pragma once

#include "tests/support/Programs.h"
#include "tests/support/Samples.h"

#include <QTemporaryDir>

namespace latchkey::test {

/// Has ffmpeg convert a WAV file, and returns every file that it wrote, by name. The last argument is the output.
/// `extra` are further files for it to find in its folder.
inline QMap<QString, QByteArray> encode(const QByteArray& wave, const QString& arguments,
                                        const QMap<QString, QByteArray>& extra = {})
{
    const QTemporaryDir folder;
    writeFile(folder.filePath("in.wav"), wave);
    for (const auto& [name, bytes] : extra.asKeyValueRange())
        writeFile(folder.filePath(name), bytes);
    QStringList words = arguments.split(' ');
    // Or else ffmpeg 7 interleaves sound and picture by the timing of its threads, seconds apart on a busy machine.
    const QString output = words.takeLast();
    words << "-max_interleave_delta"
          << "0" << output;
    const Run done =
        runProgram("env", QStringList{"-C", folder.path(), "ffmpeg", "-v", "error", "-i", "in.wav"} + words);
    if (done.status != 0)
        qFatal("ffmpeg failed: %s", qPrintable(done.errors));
    QMap<QString, QByteArray> files;
    for (const QFileInfo& file : QDir(folder.path()).entryInfoList(QDir::Files))
        files.insert(file.fileName(), readFile(file.filePath()));
    return files;
}

} // namespace latchkey::test
