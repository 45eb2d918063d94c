#include "app/cli/Context.h"

#include "app/BrowserCommand.h"
#include "app/InputFile.h"
#include "app/cli/Json.h"
#include "core/base/Tr.h"
#include "core/secrets/SealedAddress.h"

namespace latchkey::cli {

void noteReviewPage(const Error& error)
{
    if (secrets::isSealed(error.link))
        Output::note(Tr::tr("The link for reviewing your devices holds a secret, so only the window opens it."));
    else if (!error.link.isEmpty())
        Output::note(Tr::tr("Review your devices at %1").arg(error.link));
}

Exit fail(const Error& error)
{
    Output::note(error.message);
    noteReviewPage(error);
    if (error.cause == Cause::KeychainLocked)
        Output::note(
            Tr::tr("With --vault-passphrase-file, logins are kept in an encrypted file instead of a keychain."));
    if (error.cause == Cause::Damaged)
        Output::note(Tr::tr("“latchkey-cli restore” brings the backup back, and “restore --empty” starts anew."));
    if (error.cause == Cause::InsecureTransport)
        Output::note(Tr::tr("To send it over plain HTTP anyway, add the feed with --allow-http."));
    return Exit::Failed;
}

Exit wrongUsage(const QString& message)
{
    Output::note(message);
    return Exit::WrongUsage;
}

Result<> showLoginPage(const QUrl& page)
{
    Output::note(Tr::tr("Log in at %1").arg(page.toString(QUrl::FullyEncoded)));
    if (const auto started = app::startBrowser(page); !started)
        Output::note(started.error().message);
    return Done();
}

Result<> Context::openLibrary()
{
    auto opened = library::Library::open(dataFolder(), m_clock);
    if (!opened)
        return opened.error();
    m_library = std::move(*opened);
    QObject::connect(m_library.get(), &library::Library::failed, [this](const Error& error) {
        m_hadTrouble = true;
        Output::note(error.message);
    });
    m_services = std::make_unique<app::Services>(*m_library, m_clock);
    return Done();
}

Result<refresh::Wish> Context::wishFor(const Secret& address) const
{
    refresh::Wish wish{.address = address, .user = option("user"), .allowsHttp = has("allow-http")};
    if (has("private") || has("public"))
        wish.isPrivate = has("private");
    if (has("password-file")) {
        const auto password = app::readSecret(option("password-file"));
        if (!password)
            return password.error();
        wish.password = *password;
    }
    return wish;
}

Exit Context::printFeeds(const QList<library::FeedRecord>& feeds, bool asList) const
{
    QJsonArray json;
    Rows table{{Tr::tr("ID"), Tr::tr("Unread"), Tr::tr("Access"), Tr::tr("Title"), Tr::tr("Note")}};
    for (const library::FeedRecord& feed : feeds) {
        json.append(feedJson(feed, m_services->sessions.keys().thumbprint(feed.publisher), m_clock.now()));
        QString note = feed.access.notice ? feed.access.notice->text : feed.error;
        if (note.isEmpty() && feed.stalenessAt(m_clock.now()) != library::Staleness::Fresh)
            note = Tr::tr("Stale");
        table.append({QString::number(feed.id), QString::number(feed.unread), nameOf(feed.access.state), feed.title,
                      note.isEmpty() ? feed.access.label : note});
    }
    m_output.result(asList ? QJsonValue(json) : json.at(0), table);
    return Exit::Done;
}

Exit Context::printFeed(library::FeedId id)
{
    const auto feed = m_library->feed(id);
    return feed ? printFeeds({*feed}, false) : fail(library::unknownFeedError(id));
}

} // namespace latchkey::cli
