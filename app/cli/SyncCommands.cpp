#include "app/InputFile.h"
#include "app/cli/Commands.h"
#include "app/cli/Json.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"

namespace latchkey::cli {

namespace {

Task<Result<>> logInInBrowser(sync::ServerSync& server, QString address)
{
    const sync::PageOpener open = &showLoginPage;
    const auto account = co_await server.askBrowser(address, open);
    if (!account)
        co_return account.error();
    co_return co_await server.logInWithAppPassword(*account);
}

Exit printFolder(Context& context)
{
    const sync::FolderSync& folder = context.services().folderSync;
    context.output().result(QJsonObject{{"folder", orNull(folder.path())}, {"with_logins", folder.carriesLogins()}},
                            folder.isSetUp() ? Rows{{folder.path()}} : Rows());
    return Exit::Done;
}

QJsonValue statusOf(const QString& name, const sync::Status& status, Rows& table)
{
    if (name.isEmpty())
        return {};
    table.append({name, json::fromTime(status.workedAt).toString(), QString::number(status.received),
                  QString::number(status.sent), status.failure});
    return QJsonObject{{"name", name},
                       {"worked_at", json::fromTime(status.workedAt)},
                       {"moved_at", json::fromTime(status.movedAt)},
                       {"received", status.received},
                       {"sent", status.sent},
                       {"error", orNull(status.failure)},
                       {"warnings", QJsonArray::fromStringList(status.warnings)}};
}

} // namespace

Task<Exit> logInToSync(Context& context)
{
    sync::ServerSync& server = context.services().serverSync;
    Result<> done = Done();
    if (!context.has("user"))
        done = co_await logInInBrowser(server, context.argument(0));
    else if (const auto password = app::readSecret(context.option("password-file")); password)
        done = co_await server.logIn(context.argument(0), context.option("user"), *password);
    else
        done = password.error();
    if (!done)
        co_return fail(done.error());
    context.output().result(QJsonObject{{"account", server.accountName()}}, {{server.accountName()}});
    co_return Exit::Done;
}

Task<Exit> logOutOfSync(Context& context)
{
    const auto done = co_await context.services().serverSync.logOut();
    if (!done)
        co_return fail(done.error());
    context.output().result(QJsonObject{{"account", QJsonValue()}}, {});
    co_return Exit::Done;
}

Task<Exit> setUpSyncFolder(Context& context)
{
    if (!context.has("passphrase-file"))
        co_return wrongUsage(Tr::tr("The sync folder is encrypted, and needs --passphrase-file."));
    const auto passphrase = app::readSecret(context.option("passphrase-file"));
    if (!passphrase)
        co_return fail(passphrase.error());
    const auto done =
        co_await context.services().folderSync.setUp(context.argument(0), *passphrase, context.has("with-logins"));
    co_return done ? printFolder(context) : fail(done.error());
}

Task<Exit> leaveSyncFolder(Context& context)
{
    const auto done = co_await context.services().folderSync.stop();
    co_return done ? printFolder(context) : fail(done.error());
}

Task<Exit> addAccount(Context& context)
{
    constexpr qsizetype firstArticles = 400;
    if (!context.has("user"))
        co_return wrongUsage(Tr::tr("An account needs --user and --password-file."));
    const auto password = app::readSecret(context.option("password-file"));
    if (!password)
        co_return fail(password.error());
    sync::AccountSync& account = context.services().readerAccount;
    if (const auto done = co_await account.logIn(context.argument(0), context.option("user"), *password); !done)
        co_return fail(done.error());
    const auto report = co_await account.run(firstArticles);
    if (!report)
        co_return fail(report.error());
    Output::noteEach(report->warnings);
    context.output().result(
        QJsonObject{{"account", account.accountName()}, {"added", report->added}, {"articles", report->articles}},
        {{account.accountName()}});
    co_return Exit::Done;
}

Task<Exit> removeAccount(Context& context)
{
    if (const auto done = co_await context.services().readerAccount.remove(!context.has("remove-feeds")); !done)
        co_return fail(done.error());
    context.output().result(QJsonObject{{"account", QJsonValue()}}, {});
    co_return Exit::Done;
}

Task<Exit> printSyncStatus(Context& context)
{
    const app::Services& services = context.services();
    Rows table{{Tr::tr("Name"), Tr::tr("Last synced"), Tr::tr("Received"), Tr::tr("Sent"), Tr::tr("Note")}};
    const QJsonObject each{
        {"server", statusOf(services.serverSync.accountName(), services.serverSync.status(), table)},
        {"folder", statusOf(services.folderSync.path(), services.folderSync.status(), table)},
        {"account", statusOf(services.readerAccount.accountName(), services.readerAccount.status(), table)}};
    context.output().result(each, table);
    co_return Exit::Done;
}

Task<Exit> runSync(Context& context)
{
    // What earlier runs removed, and not what a window may still be offering to undo.
    constexpr int undoSeconds = 60;
    std::ignore = co_await context.services().removal.purge(undoSeconds);
    const auto report = co_await context.services().syncs.run();
    if (!report)
        co_return fail(report.error());
    Output::noteEach(report->warnings);
    context.output().result(
        QJsonObject{{"added", report->added},
                    {"removed", report->removed},
                    {"positions", report->positions},
                    {"others", report->others},
                    {"articles", report->articles},
                    {"sent", report->sent},
                    {"warnings", QJsonArray::fromStringList(report->warnings)}},
        {{Tr::tr("Added"), Tr::tr("Removed"), Tr::tr("Positions"), Tr::tr("Other changes"), Tr::tr("Sent")},
         {QString::number(report->added), QString::number(report->removed), QString::number(report->positions),
          QString::number(report->others), QString::number(report->sent)}});
    co_return Exit::Done;
}

} // namespace latchkey::cli
