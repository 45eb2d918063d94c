#include "app/ItemContent.h"

#include "core/base/Tr.h"
#include "core/feed/html/Sanitiser.h"
#include "core/secrets/SealedAddress.h"

namespace latchkey::app {

QString sanitisedContent(const feed::Item& item, const QString& feedAddress)
{
    QString base = feedAddress;
    for (const QString& candidate : {item.link, item.contentBase}) {
        if (!candidate.isEmpty() && !secrets::isSealed(candidate))
            base = candidate;
    }
    QString content = feed::sanitiseHtml(item.content, base);
    if (item.gating.preview.isEmpty() || item.gating.hasFullText)
        return content;
    // The preview comes first, and the item's own teaser after it if that says something else.
    const QString preview = feed::sanitiseHtml(item.gating.preview.toUtf8(), base);
    if (preview.contains(content) || content.contains(preview))
        return preview.size() > content.size() ? preview : content;
    return u"<div>%1</div><br><div>%2</div>"_s.arg(preview, content);
}

} // namespace latchkey::app
