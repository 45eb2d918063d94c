#pragma once

#include <QStringList>

class QQuickWindow;

namespace latchkey::test {

/// Walks the window's accessibility tree, and describes each visible control that is not in it with a role and a name.
QStringList accessibilityFaults(QQuickWindow* window);

} // namespace latchkey::test
