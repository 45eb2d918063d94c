#pragma once

#include "app/cli/Context.h"

namespace latchkey::cli {

struct Command {
    /// One word or two. In the list, `sync login` comes before `sync`.
    QString name;
    /// `FEED`, `ITEM` and `POST` are ids; one in square brackets may be left out, and `WORDS` may be several.
    QStringList arguments;
    QStringList options;
    QString summary;
    Task<Exit> (*run)(Context&) = nullptr;
    bool usesLibrary = true;

    qsizetype words() const { return name.count(u' ') + 1; }
};

QList<Command> commands();
QList<QCommandLineOption> options();

/// Checks the command line against the command, and says what is wrong with it, if anything.
QString usageProblem(const Command& command, const QCommandLineParser& parser);
QString helpText();

Task<Exit> inspect(Context& context);

Task<Exit> addFeed(Context& context);
Task<Exit> removeFeed(Context& context);
Task<Exit> listFeeds(Context& context);
Task<Exit> refreshFeeds(Context& context);
Task<Exit> runUpkeep(Context& context);
Task<Exit> trustCertificate(Context& context);

Task<Exit> listItems(Context& context);
Task<Exit> showItem(Context& context);
Task<Exit> searchItems(Context& context);
Task<Exit> findShows(Context& context);
Task<Exit> changeSettings(Context& context);
Task<Exit> restoreLibrary(Context& context);
Task<Exit> downloadItem(Context& context);
Task<Exit> markItem(Context& context);
Task<Exit> addToQueue(Context& context);
Task<Exit> removeFromQueue(Context& context);
Task<Exit> listQueue(Context& context);

Task<Exit> listChart(Context& context);
Task<Exit> listHistory(Context& context);
Task<Exit> printStatistics(Context& context);
Task<Exit> markMoment(Context& context);
Task<Exit> removeBookmark(Context& context);
Task<Exit> listBookmarks(Context& context);
Task<Exit> exportBookmarks(Context& context);
Task<Exit> logIn(Context& context);
Task<Exit> adopt(Context& context);
Task<Exit> rotateKey(Context& context);
Task<Exit> logOut(Context& context);

Task<Exit> exportFile(Context& context);
Task<Exit> importFile(Context& context);

Task<Exit> logInToSync(Context& context);
Task<Exit> logOutOfSync(Context& context);
Task<Exit> setUpSyncFolder(Context& context);
Task<Exit> leaveSyncFolder(Context& context);
Task<Exit> printSyncStatus(Context& context);
Task<Exit> runSync(Context& context);

Task<Exit> addAccount(Context& context);
Task<Exit> removeAccount(Context& context);
Task<Exit> logInToFediverse(Context& context);
Task<Exit> logOutOfFediverse(Context& context);
Task<Exit> followActor(Context& context);
Task<Exit> unfollowActor(Context& context);
Task<Exit> printTimeline(Context& context);
Task<Exit> printConversation(Context& context);
Task<Exit> sendPost(Context& context);
Task<Exit> replyToPost(Context& context);
Task<Exit> editPost(Context& context);
Task<Exit> deletePost(Context& context);
Task<Exit> voteInPoll(Context& context);

} // namespace latchkey::cli
