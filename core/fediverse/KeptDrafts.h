#pragma once

#include "core/fediverse/Draft.h"
#include "core/library/Tables.h"

namespace latchkey::fediverse {

inline const QString newPostName = QStringLiteral("new");

QString replyName(const QString& uri);
/// The setting that the draft of this name is kept in.
QString draftSetting(const QString& name);
QString storedForm(const Draft& draft);
/// With the text, warning and visibility of the stored form, if there is one.
Draft withStored(Draft fresh, const QString& stored);

/// For when the answered post is gone, and with it the way to the reply's draft.
void keepReplyAsNewPost(library::Tables& tables, const QString& uri);

} // namespace latchkey::fediverse
