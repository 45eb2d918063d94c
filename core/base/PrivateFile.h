#pragma once

#include "core/base/Result.h"

#include <QTemporaryFile>

namespace latchkey {

/// A file that only its owner can read, and that appears under its name whole or not at all.
class PrivateFile {
public:
    explicit PrivateFile(const QString& path);

    void write(const QByteArray& bytes);
    /// Fails if any write has.
    Result<> commit();

private:
    QString m_path;
    QTemporaryFile m_file;
    bool m_failed = false;
};

Result<> writePrivateFile(const QString& path, const QByteArray& bytes);

} // namespace latchkey
