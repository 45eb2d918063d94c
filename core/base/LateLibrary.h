#pragma once

#include <QLibrary>

namespace latchkey {

/// A function of a library that is loaded on first use, since linking it would add to every start. Null if it is
/// absent.
template <typename Function>
Function* lateFunction(const char* library, int version, const char* name)
{
    return reinterpret_cast<Function*>(QLibrary::resolve(QString::fromLatin1(library), version, name));
}

} // namespace latchkey
