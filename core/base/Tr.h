#pragma once

#include <QCoreApplication>

namespace latchkey {

using namespace Qt::StringLiterals;

/// The translation context of all C++ code: `Tr::tr("text")`.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(latchkey)
};

} // namespace latchkey
