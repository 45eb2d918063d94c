#include "core/feed/html/Sanitiser.h"

#include "core/feed/html/SafeWriter.h"

namespace latchkey::feed {

namespace {

QString sanitise(const QByteArray& html, const QString& base, QList<Picture>* picturesApart)
{
    const HtmlDocument document(html);
    SafeWriter writer(document.root(), base);
    writer.picturesApart = picturesApart;
    writer.write(document.root());
    return writer.html();
}

} // namespace

QString sanitiseHtml(const QByteArray& html, const QString& base)
{
    return sanitise(html, base, nullptr);
}

QString sanitiseAsRichText(const QByteArray& html, const QString& base, QList<Picture>& pictures)
{
    return sanitise(html, base, &pictures);
}

} // namespace latchkey::feed
