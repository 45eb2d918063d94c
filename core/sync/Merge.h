#pragma once

#include "core/library/Stamps.h"

namespace latchkey::sync {

using library::Stamp;
using library::Stamped;

// The merge rule of every kind of sync. Each field goes by its own stamp, and the later one wins. Between equal stamps
// the greater value wins, so the result is the same in any order and however often a change arrives.

template <typename T>
bool supersedes(const Stamped<T>& theirs, const Stamped<T>& ours)
{
    return theirs.stamp != ours.stamp ? theirs.stamp > ours.stamp : theirs.value > ours.value;
}

void merge(library::Marks& ours, const library::Marks& theirs);
/// Returns the names of the fields that it took.
QStringList merge(library::FeedFields& ours, const library::FeedFields& theirs);

} // namespace latchkey::sync
