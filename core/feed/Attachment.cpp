#include "core/feed/Attachment.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace latchkey::feed {

QByteArray serialise(const QList<Attachment>& attachments)
{
    if (attachments.isEmpty())
        return {};
    QJsonArray list;
    for (const auto& [url, type, title] : attachments)
        list.append(QJsonObject{{"url", url}, {"type", type}, {"title", title}});
    return QJsonDocument(list).toJson(QJsonDocument::Compact);
}

QList<Attachment> parseAttachments(const QByteArray& serialised)
{
    QList<Attachment> attachments;
    for (const QJsonArray list = QJsonDocument::fromJson(serialised).array(); const QJsonValue each : list)
        attachments.append({each["url"].toString(), each["type"].toString(), each["title"].toString()});
    return attachments;
}

} // namespace latchkey::feed
