#pragma once

#include "core/fediverse/Comments.h"
#include "core/fediverse/Composer.h"
#include "core/fediverse/Markers.h"
#include "core/fediverse/Opener.h"
#include "core/fediverse/People.h"
#include "core/fediverse/Timeline.h"
#include "core/library/StoredWaits.h"
#include "core/login/Checkout.h"
#include "core/login/Cleaner.h"
#include "core/login/PodPassLogin.h"
#include "core/media/Downloads.h"
#include "core/media/Enrichment.h"
#include "core/refresh/Directory.h"
#include "core/refresh/FullTexts.h"
#include "core/refresh/Removal.h"
#include "core/refresh/Unlocker.h"
#include "core/sync/Sync.h"
#include "core/transfer/Exporter.h"
#include "core/upkeep/Chores.h"

namespace latchkey::app {

/// The object graph that the window and the command line share. Tasks that use it must end before it does.
struct Services {
    Services(library::Library& library, const Clock& clock, std::chrono::milliseconds timeout = http::defaultTimeout);

    library::Library& library;
    const Clock& clock;
    library::StoredWaits waits;
    http::Client client;
    secrets::Secrets secrets;
    access::Sessions sessions;
    access::Credentials credentials;
    access::Wallet wallet;
    refresh::FeedLoader loader;
    refresh::Refresher refresher;
    refresh::Subscriber subscriber;
    refresh::Removal removal;
    refresh::Unlocker unlocker;
    refresh::FullTexts fullTexts{library, credentials, client};
    login::Logins logins;
    login::PodPassLogin podPass;
    login::MemberLogin members;
    login::KeyRotation keyRotation{library, credentials, sessions, logins, clock};
    login::Checkout checkout;
    login::Cleaner cleaner{library, secrets};
    media::Episodes episodes;
    media::Downloads downloads;
    media::Enrichment enrichment{library, credentials, client};
    refresh::Directory directory{library, client};
    transfer::Parts parts{library,   clock,      client,  sessions, credentials, wallet,     loader,
                          refresher, subscriber, removal, logins,   members,     keyRotation};
    transfer::Exporter exporter{parts};
    upkeep::Chores chores{parts, secrets, cleaner, fullTexts};
    sync::ServerSync serverSync{library, wallet, loader, subscriber, refresher, clock};
    sync::FolderSync folderSync{library, wallet, credentials, refresher, clock};
    sync::AccountSync readerAccount{library, wallet, client, subscriber, clock};
    sync::Syncs syncs{serverSync, folderSync, readerAccount};
    fediverse::Account account{library, credentials, wallet, client};
    fediverse::HomeApi homeApi{account, client};
    fediverse::Statuses statuses{library, homeApi, clock};
    fediverse::HomeTimeline home{library, homeApi, statuses};
    fediverse::Places places{homeApi, statuses};
    fediverse::People people{library, homeApi};
    fediverse::Markers markers{library, homeApi, statuses, home};
    fediverse::Composer composer{library, homeApi, statuses};
    fediverse::Comments comments{library, client, homeApi, places};
    fediverse::Actors actors{library, client};
    fediverse::Publishers publishers{library};
    fediverse::ObjectFetcher objects{library, sessions, client, clock};
    fediverse::Disclosure disclosure{library, credentials, sessions, account, objects};
    fediverse::Opener opener{library, credentials, unlocker, publishers, objects, disclosure, clock};
    fediverse::Timeline timeline{library, credentials, client, home, actors, publishers, clock};
};

/// `$XDG_DATA_HOME/latchkey`.
QString defaultDataFolder();

/// Installs the catalogue for the user's language, if there is one.
void installTranslations();

} // namespace latchkey::app
