#pragma once

#include "core/fediverse/HomeApi.h"

namespace latchkey::fediverse {

struct Relation {
    bool isFollowed = false;
    /// They have yet to accept the user as a follower.
    bool isRequested = false;
    bool followsUser = false;
    bool isMuted = false;
    bool isBlocked = false;
};

struct Person {
    QString id;
    QString name;
    QString handle;
    QString avatar;
    /// HTML, not yet sanitised.
    QString note;
    qint64 followers = 0;
    /// None for the user, and where the server does not say.
    std::optional<Relation> relation;
};

/// Other accounts, as the home server knows them.
class People {
public:
    enum class Tie { Follow, Mute, Block };

    People(library::Library& library, HomeApi& api) : m_library(library), m_api(api) {}

    Task<Result<Person>> find(QString id);
    /// Muting and blocking also take their posts out of the timeline.
    Task<Result<Relation>> setTie(QString id, Tie tie, bool isSet);
    Task<bool> canMute();

private:
    library::Library& m_library;
    HomeApi& m_api;
};

} // namespace latchkey::fediverse
