#include "app/ItemContent.h"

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
    return feed::sanitiseHtml(item.content, base);
}

} // namespace latchkey::app
