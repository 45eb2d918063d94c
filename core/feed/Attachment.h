#pragma once

#include <QList>
#include <QString>

namespace latchkey::feed {

/// A picture or a file that comes with an item, other than the episode itself.
struct Attachment {
    QString url;
    QString type;
    QString title;

    bool isPicture() const { return type.startsWith(u"image/"); }
};

/// Empty if the list is.
QByteArray serialise(const QList<Attachment>& attachments);
QList<Attachment> parseAttachments(const QByteArray& serialised);

} // namespace latchkey::feed
