#pragma once

#include "core/feed/Feed.h"
#include "core/library/Records.h"
#include "core/secrets/Concealer.h"

namespace latchkey::secrets {

// What `Concealer::clear` does to each of a publisher's values. Each is taken apart by a structured binding, which
// stops compiling when its type gains a member.

void conceal(feed::Item& item, const Concealer& concealer);
void conceal(feed::Feed& feed, const Concealer& concealer);
/// A show whose very address holds a secret is not the public one that it claims to be, and is dropped.
void conceal(QList<library::CompatibleFeed>& shows, const Concealer& concealer);
void conceal(library::ItemDocument& document, const Concealer& concealer);
void conceal(library::PostCheck& check, const Concealer& concealer);

/// For what is in the library already.
QString concealStored(library::TextKind kind, const QString& text, const Concealer& concealer);

} // namespace latchkey::secrets
