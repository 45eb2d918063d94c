#pragma once

#include "core/fediverse/Draft.h"
#include "core/library/Tables.h"

namespace latchkey::fediverse {

QString replyName(const QString& uri);
/// The setting that the draft of this name is kept in.
QString draftSetting(const QString& name);
QString storedForm(const Draft& draft);
/// With the text, warning and reach of the stored form, if there is one.
Draft withStored(Draft fresh, const QString& stored);

/// For when the answered post is gone, and with it the way to the reply's draft.
void orphanReply(library::Tables& tables, const QString& uri);
/// One such draft, which answers nothing any more.
std::optional<Draft> findOrphan(const library::Tables& tables);

} // namespace latchkey::fediverse
