#pragma once

#include "core/base/Completion.h"

#include <QQuickWindow>

namespace latchkey::bench {

inline Task<> frameDrawn(QQuickWindow& window)
{
    const Completion<> drawn;
    const QObject context;
    QObject::connect(
        &window, &QQuickWindow::frameSwapped, &context, [&] { drawn.resolve(); }, Qt::QueuedConnection);
    window.update();
    co_await drawn.wait();
}

} // namespace latchkey::bench
