#include "app/cli/Commands.h"

#include "core/base/Tr.h"

namespace latchkey::cli {

namespace {

const QStringList commonOptions{"data-dir", "json", "vault-passphrase-file"};

QString synopsis(const Command& command)
{
    return (QStringList{command.name} + command.arguments).join(u' ');
}

QString argumentProblem(const QString& expected, const QString& given)
{
    bool isNumber = false;
    given.toLongLong(&isNumber);
    if ((expected.contains(u"FEED") || expected.contains(u"ITEM")) && !isNumber)
        return Tr::tr("%1 must be an id, as “list” and “items” print them.").arg(expected);
    if (expected == u"POST" && !isNumber)
        return Tr::tr("POST must be an id, as “timeline” prints them.");
    const bool isChoice = expected.contains(u'|') && expected.front().isLower();
    if (isChoice && !expected.split(u'|').contains(given))
        return Tr::tr("Expected one of %1.").arg(expected);
    return {};
}

} // namespace

QList<Command> commands()
{
    return {
        {"inspect",
         {"FILE|URL"},
         {"user", "password-file", "allow-http"},
         Tr::tr("Parse a feed and store nothing."),
         inspect,
         false},
        {"add",
         {"URL"},
         {"private", "public", "user", "password-file", "allow-http", "trust-certificate", "local"},
         Tr::tr(
             "Subscribe to a feed, or to the one that a page links. With -, the address is read from standard input."),
         addFeed},
        {"remove", {"FEED"}, {}, Tr::tr("Unsubscribe, and delete the feed's downloads and login."), removeFeed},
        {"list", {}, {}, Tr::tr("List the feeds."), listFeeds},
        {"items", {"FEED"}, {}, Tr::tr("List a feed's items, newest first."), listItems},
        {"show", {"ITEM"}, {"full-text"}, Tr::tr("Print an item with its content."), showItem},
        {"search", {"WORDS"}, {}, Tr::tr("List the items that have all these words, newest first."), searchItems},
        {"directory", {"WORDS"}, {}, Tr::tr("Find shows in the podcast directory."), findShows},
        {"charts", {}, {}, Tr::tr("List the directory's most popular shows in your country."), listChart},
        {"settings", {"[NAME]", "[VALUE]"}, {}, Tr::tr("Print the settings, or change one."), changeSettings},
        {"refresh", {"[FEED]"}, {}, Tr::tr("Fetch one feed or all, unless the server asked for a wait."), refreshFeeds},
        {"upkeep",
         {},
         {},
         Tr::tr("Do one round of what the window does by itself: refresh, sync, download, clean up and back up."),
         runUpkeep},
        {"trust",
         {"FEED", "[FINGERPRINT]"},
         {},
         Tr::tr("Trust the certificate that a feed was refused for. Without a fingerprint, stop trusting it."),
         trustCertificate},
        {"download", {"ITEM"}, {}, Tr::tr("Save an episode."), downloadItem},
        {"mark", {"ITEM", "read|unread|starred|unstarred"}, {}, Tr::tr("Mark an item."), markItem},
        {"queue add", {"ITEM"}, {}, Tr::tr("Put an episode at the end of the queue."), addToQueue},
        {"queue remove", {"ITEM"}, {}, Tr::tr("Take it out."), removeFromQueue},
        {"queue list", {}, {}, Tr::tr("List the queue in its order."), listQueue},
        {"history", {}, {}, Tr::tr("List the episodes that were played, the latest first."), listHistory},
        {"statistics",
         {},
         {},
         Tr::tr("Print the time listened, by month and show, and the time saved."),
         printStatistics},
        {"bookmark add", {"ITEM", "TIME"}, {"note"}, Tr::tr("Mark a moment of an episode, such as 12:03."), markMoment},
        {"bookmark remove", {"BOOKMARK"}, {}, Tr::tr("Delete a bookmark."), removeBookmark},
        {"bookmark list", {}, {}, Tr::tr("List the bookmarks, newest first."), listBookmarks},
        {"bookmark export", {"FILE"}, {}, Tr::tr("Write the bookmarks as Markdown."), exportBookmarks},
        {"login",
         {"FEED"},
         {"payload-file", "token-file", "shared", "user", "password-file", "allow-http", "trust-host", "tell-actor"},
         Tr::tr("Log in to a feed: without an option, in the browser."),
         logIn},
        {"adopt",
         {"FEED", "URL"},
         {},
         Tr::tr("Connect the compatible show at URL with the PodPass login of FEED."),
         adopt},
        {"rotate", {"FEED"}, {}, Tr::tr("Swap this device's key for a new one at the publisher."), rotateKey},
        {"logout", {"FEED"}, {}, Tr::tr("Delete a feed's login."), logOut},
        {"export",
         {"FILE"},
         {"passphrase-file", "include-private", "exclude", "sign"},
         Tr::tr("Write a .opml, .ommem, .ommem.age, .ommem.jwe or .latchkey file."),
         exportFile},
        {"import",
         {"FILE"},
         {"passphrase-file", "device", "replace"},
         Tr::tr("Merge such a file, or gPodder's or AntennaPod's database, into the library, and fetch what it adds."),
         importFile},
        {"restore", {}, {"empty"}, Tr::tr("Replace a damaged library with its latest backup."), restoreLibrary, false},
        {"sync login",
         {"URL"},
         {"user", "password-file"},
         Tr::tr("Set up a gPodder or Nextcloud server: without an option, Nextcloud in the browser."),
         logInToSync},
        {"sync logout", {}, {}, Tr::tr("Forget the sync server."), logOutOfSync},
        {"sync folder",
         {"DIR"},
         {"passphrase-file", "with-logins"},
         Tr::tr("Set up encrypted sync with other Latchkeys, through a folder that is mirrored."),
         setUpSyncFolder},
        {"sync leave", {}, {}, Tr::tr("Stop using the sync folder, and forget its key."), leaveSyncFolder},
        {"sync status",
         {},
         {},
         Tr::tr("Print when sync last worked, what it moved, and any failure."),
         printSyncStatus},
        {"sync",
         {},
         {},
         Tr::tr("Exchange changes with the sync server, the sync folder and the reader account."),
         runSync},
        {"account add",
         {"URL"},
         {"user", "password-file"},
         Tr::tr("Log in to Miniflux or FreshRSS, and fetch the newest articles."),
         addAccount},
        {"account remove",
         {},
         {"remove-feeds"},
         Tr::tr("Forget that account. Its feeds stay as local ones."),
         removeAccount},
        {"fediverse login",
         {"SERVER"},
         {"token-file"},
         Tr::tr("Log in to a Mastodon-compatible server."),
         logInToFediverse},
        {"fediverse logout", {}, {}, Tr::tr("Revoke and delete that login."), logOutOfFediverse},
        {"fediverse follow",
         {"HANDLE|URL"},
         {},
         Tr::tr("Follow a publisher's public posts, without an account."),
         followActor},
        {"fediverse unfollow", {"HANDLE|URL"}, {}, Tr::tr("Stop following one."), unfollowActor},
        {"fediverse post", {"FILE"}, {"visibility", "warning"}, Tr::tr("Post the file's text."), sendPost},
        {"fediverse reply",
         {"POST", "FILE"},
         {"visibility", "warning"},
         Tr::tr("Answer a post with the file's text."),
         replyToPost},
        {"fediverse edit", {"POST", "FILE"}, {"warning"}, Tr::tr("Replace the text of your post."), editPost},
        {"fediverse delete", {"POST"}, {}, Tr::tr("Delete your post."), deletePost},
        {"fediverse vote",
         {"POST", "N,..."},
         {},
         Tr::tr("Vote for these options of a poll, counted from one."),
         voteInPoll},
        {"fediverse conversation", {"POST"}, {}, Tr::tr("Print a post with its conversation."), printConversation},
        {"timeline", {}, {}, Tr::tr("Fetch and print the newest posts, unlocked where possible."), printTimeline},
    };
}

QList<QCommandLineOption> options()
{
    return {
        {"data-dir", Tr::tr("Use the library in this folder."), "DIR"},
        {"json", Tr::tr("Print the result as one JSON value.")},
        {"full-text", Tr::tr("Fetch the article from the item's web page.")},
        {"private", Tr::tr("Treat the address as a secret.")},
        {"public", Tr::tr("Do not treat the address as a secret, even if it looks like one.")},
        {"user", Tr::tr("The user name."), "NAME"},
        {"password-file", Tr::tr("The file that holds the password."), "FILE"},
        {"allow-http", Tr::tr("Send this feed's password or personal address over plain HTTP.")},
        {"trust-certificate", Tr::tr("Trust the certificate with this SHA-256 fingerprint, for this feed."), "SHA256"},
        {"payload-file", Tr::tr("The file that holds a PodPass message."), "FILE"},
        {"token-file", Tr::tr("The file that holds a token, a personal address or a credential."), "FILE"},
        {"shared", Tr::tr("Use the login of another feed of this publisher, or a bundle.")},
        {"trust-host", Tr::tr("Let the provider's login go to this feed's host, which the provider does not name.")},
        {"tell-actor", Tr::tr("Tell the publisher your fediverse account, so that it can open posts for you.")},
        {"passphrase-file", Tr::tr("The file that holds the passphrase of an export or a sync folder."), "FILE"},
        {"with-logins", Tr::tr("Also sync personal addresses, passwords and PodPass tokens.")},
        {"include-private", Tr::tr("Write personal addresses into the OPML file, in the clear.")},
        {"exclude", Tr::tr("Leave out the memberships of these feeds."), "FEED,..."},
        {"sign", Tr::tr("Sign the membership file.")},
        {"device", Tr::tr("Where a publisher limits devices: keep-key or rotate."), "CHOICE"},
        {"replace", Tr::tr("Let a newer imported login replace the one in the library.")},
        {"visibility", Tr::tr("Who sees the post: public, unlisted, private or direct."), "CHOICE"},
        {"warning", Tr::tr("The post's content warning."), "TEXT"},
        {"local", Tr::tr("Keep the feed out of the reader account.")},
        {"remove-feeds", Tr::tr("Also unsubscribe here from the feeds that the account has brought.")},
        {"note", Tr::tr("The bookmark's note."), "TEXT"},
        {"empty", Tr::tr("Start with an empty library instead.")},
        {"vault-passphrase-file", Tr::tr("Keep logins in a vault with this file's passphrase, making it if need be."),
         "FILE"},
        {{"h", "help"}, Tr::tr("Show this help.")},
        {"version", Tr::tr("Show the version.")},
    };
}

QString usageProblem(const Command& command, const QCommandLineParser& parser)
{
    const QStringList given =
        parser.positionalArguments().mid(command.words(), command.arguments.contains(u"WORDS") ? 1 : -1);
    const auto required = std::count_if(command.arguments.begin(), command.arguments.end(),
                                        [](const QString& argument) { return !argument.startsWith(u'['); });
    if (given.size() < required || given.size() > command.arguments.size())
        return Tr::tr("Usage: latchkey-cli %1").arg(synopsis(command));
    for (qsizetype index = 0; index < given.size(); ++index) {
        if (QString problem = argumentProblem(command.arguments[index], given[index]); !problem.isEmpty())
            return problem;
    }
    for (const QString& option : parser.optionNames()) {
        if (!commonOptions.contains(option) && !command.options.contains(option))
            return Tr::tr("“%1” does not take --%2.").arg(command.name, option);
    }
    if (parser.isSet("user") != parser.isSet("password-file"))
        return Tr::tr("--user and --password-file go together.");
    if (parser.isSet("private") && parser.isSet("public"))
        return Tr::tr("--private and --public exclude each other.");
    return {};
}

QString helpText()
{
    QString text =
        Tr::tr("Usage: latchkey-cli [--data-dir DIR] [--json] COMMAND ...") + u"\n\n"_s + Tr::tr("Commands:");
    for (const Command& command : commands()) {
        text += u"\n  "_s + synopsis(command);
        for (const QString& option : command.options)
            text += u" [--%1]"_s.arg(option);
        text += u"\n      "_s + command.summary;
    }
    text += u"\n\n"_s + Tr::tr("Options:");
    for (const QCommandLineOption& option : options())
        text += u"\n  --"_s + QString(option.names().last() + u' ' + option.valueName()).leftJustified(28) +
                option.description();
    return text + u"\n\n"_s + Tr::tr("A file named - is standard input.") + u'\n';
}

} // namespace latchkey::cli
