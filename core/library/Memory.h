#pragma once

#include "core/library/Records.h"

namespace latchkey::library {

/// A sitting with an episode, or a bookmark in one.
struct Memory {
    /// The numbers are stored.
    enum class Kind { Sitting, Bookmark };

    qint64 id = 0;
    Kind kind = Kind::Sitting;
    Stamp stamp = 0;
    /// It then holds nothing else, and stays so that other machines hear of it.
    bool isRemoved = false;
    ItemKeys keys;
    QDateTime time;
    /// Where a sitting ended, or where the bookmark is.
    double position = 0;
    /// How long a sitting took, and by how much that fell short of what it covered.
    double seconds = 0;
    double savedBySpeed = 0;
    double savedBySkipping = 0;
    QString show;
    QString title;
    QString link;
    QString note;
    /// Of the transcript.
    QString passage;
    /// Zero if the library does not have it.
    ItemId item = 0;

    /// As a line of an archive or of a sync file.
    QJsonObject toJson() const;
    static std::optional<Memory> fromJson(const QJsonObject& line);
};

/// The sittings of one month with one show.
struct ListeningTotal {
    /// Its first day.
    QDate month;
    QString show;
    double seconds = 0;
    double savedBySpeed = 0;
    double savedBySkipping = 0;
};

} // namespace latchkey::library
