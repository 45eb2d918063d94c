#include "app/InputFile.h"

#include "core/base/Tr.h"
#include "core/http/Message.h"

#include <QFile>
#include <QStringDecoder>

namespace latchkey::app {

Result<QByteArray> readInput(const QString& path, qint64 limit)
{
    // The name stays out of the message, as it may be a secret that was passed by mistake.
    QFile file(path);
    if (!(path == u"-" ? file.open(stdin, QIODevice::ReadOnly) : file.open(QIODevice::ReadOnly)))
        return Error{Cause::BadInput, Tr::tr("The file cannot be read: %1.").arg(file.errorString())};
    QByteArray bytes;
    for (QByteArray piece; !(piece = file.read(http::megabyte)).isEmpty();) {
        bytes += piece;
        if (bytes.size() > limit)
            return Error{Cause::TooLarge, Tr::tr("The file is larger than %1 MB.").arg(limit / http::megabyte)};
    }
    return bytes;
}

Result<Secret> readSecret(const QString& path)
{
    const auto bytes = readInput(path, 4 * http::megabyte);
    if (!bytes)
        return bytes.error();
    QStringDecoder decoder(QStringConverter::encodingForData(*bytes).value_or(QStringConverter::Utf8));
    QString text = decoder.decode(*bytes);
    if (decoder.hasError())
        text = QString::fromLatin1(*bytes);
    if (text.endsWith(u'\n'))
        text.chop(text.endsWith(u"\r\n") ? 2 : 1);
    return Secret(text);
}

} // namespace latchkey::app
