#pragma once

#include "core/library/Memory.h"

namespace latchkey::media {

struct Statistics {
    struct Share {
        QString show;
        double seconds = 0;
    };

    double seconds = 0;
    double savedBySpeed = 0;
    double savedBySkipping = 0;
    /// The most heard first.
    QList<Share> shows;
    /// Seconds by show, by each month's first day.
    QMap<QDate, QHash<QString, double>> months;

    /// Of the twelve months from `first`, or of all time if that is invalid.
    static Statistics of(const QList<library::ListeningTotal>& totals, QDate first = {});
};

} // namespace latchkey::media
