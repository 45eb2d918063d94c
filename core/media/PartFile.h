#pragma once

#include "core/base/Result.h"

#include <QDir>
#include <QFile>

namespace latchkey::media {

/// An unfinished download, with a note beside it of which version of the file it is the start of.
class PartFile {
public:
    explicit PartFile(const QString& path) : m_file(path) {}
    /// What cannot be resumed is not kept.
    ~PartFile();

    /// Fails if another download, in any process, has it.
    Result<> lock();
    /// Returns the offset to go on from, which is zero unless the part is of this version.
    Result<qint64> resume(const QByteArray& version);
    Result<> append(const QByteArray& bytes);
    Result<> sync();
    /// Gives the file the first name that is free, and returns that.
    Result<QString> finish(const QDir& folder, const QString& name, const QString& ending);

    /// Deletes it, unless it is in use.
    static void discard(const QString& path);

private:
    QString notePath() const { return m_file.fileName() + QStringLiteral(".version"); }

    QFile m_file;
    bool m_isLocked = false;
};

} // namespace latchkey::media
