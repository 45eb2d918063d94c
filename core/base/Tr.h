#pragma once

#include <QCoreApplication>

/// The translation context of all C++ code: `Tr::tr("text")`. It is outside the namespace, where lupdate always finds
/// it.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(Tr)
};

namespace latchkey {

using namespace Qt::StringLiterals;

} // namespace latchkey
