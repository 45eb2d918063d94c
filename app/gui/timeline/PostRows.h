#pragma once

#include "app/Services.h"

namespace latchkey::gui {

/// The names of a row's values.
const QByteArrayList& postRoles();
/// All that a row shows of a post. `context` is the kind of list, as filters name it.
QVariantList describePost(app::Services& services, library::PostId id, const QString& context);

struct PostPicture {
    QString preview;
    QString original;
    QString description;
};

/// Those in its text, and then those attached.
QList<PostPicture> picturesOf(const fediverse::Post& post);

} // namespace latchkey::gui
