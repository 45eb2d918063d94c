#include "core/base/Json.h"
#include "core/crypto/Age.h"
#include "core/secrets/SealedAddress.h"
#include "core/transfer/Import.h"
#include "tests/released/Tour.h"
#include "tests/support/Installation.h"
#include "tests/support/Keyring.h"
#include "tests/support/Samples.h"
#include "tests/support/Suite.h"

using namespace latchkey;
using namespace latchkey::test;

namespace {

const Secret releasedPassphrase(Tour::passphrase);

/// Members may have been added since.
bool isWithin(const QJsonValue& released, const QJsonValue& today)
{
    if (released.isArray()) {
        const QJsonArray before = released.toArray();
        const QJsonArray now = today.toArray();
        return std::equal(before.begin(), before.end(), now.begin(), now.end(), isWithin);
    }
    const QStringList names = released.toObject().keys();
    return released.isObject() ? std::all_of(names.begin(), names.end(),
                                             [&](const QString& name) { return isWithin(released[name], today[name]); })
                               : released == today;
}

} // namespace

class ReleasedDataTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        m_entries =
            json::parse(must(crypto::decryptAge(readFile(LATCHKEY_RELEASED "/data/vault.age"), releasedPassphrase)));
    }

    void theLibraryPrintsWhatItPrinted()
    {
        const Keyring keyring;
        Installation app;
        placeInKeychain(app);
        Cli cli(app.folder());
        const QJsonObject printed = json::parse(readFile(LATCHKEY_RELEASED "/printed.json"));
        QCOMPARE(printed.size(), 12);
        for (const QString& command : printed.keys())
            QVERIFY2(isWithin(printed[command], cli.json(command.split(' '))), qPrintable(command));
    }

    void whatItHoldsGoesThroughTheSyncFolder()
    {
        const Keyring keyring;
        const QTemporaryDir shared;
        Installation app;
        Installation other;
        placeInKeychain(app);
        for (Installation* each : {&app, &other}) {
            VERIFY_OK(await((*each)->folderSync.setUp(shared.path(), releasedPassphrase, true)));
            VERIFY_OK(await((*each)->folderSync.run()));
        }
        // The publishers are gone, so there are only the public items that were kept.
        QCOMPARE(other->library.feeds().size(), app->library.feeds().size());
        for (const auto kind : {library::ItemFilter::Kind::Starred, library::ItemFilter::Kind::Queued}) {
            const auto titles = [kind](const Installation& each) {
                QStringList found;
                for (const library::ItemId id : must(await(each->library.itemIds({.kind = kind})))) {
                    if (const auto item = each->library.item(id); !each.feed(item->feedId).isPrivate())
                        found.append(item->title);
                }
                return found;
            };
            QVERIFY(!titles(app).isEmpty());
            QCOMPARE(titles(other), titles(app));
        }
        QCOMPARE(other->library.read([](const library::Tables& tables) { return tables.feeds.withLogin(); }).size(), 5);
    }

    void everyLoginOpensFromTheVaultAndFromTheKeychain()
    {
        for (const bool hasVault : {true, false}) {
            const Keyring keyring;
            Installation app;
            if (hasVault) {
                place(app);
                VERIFY_OK(await(app->secrets.vault().open(releasedPassphrase)));
            } else {
                placeInKeychain(app);
            }
            VERIFY_OK(await(app->cleaner.cleanIfDue()));
            checkLogins(app);
            QCOMPARE(app->wallet.all().size(), 2);
            QVERIFY(!app->account.profile().actor.isEmpty() && must(await(app->timeline.ids())).size() == 1);
            VERIFY_CONTAINS(app->timeline.show(1).post.content, sandbox::Federation::wholeText);
        }
    }

    void aSecretThatWasStoredIsCleanedAwayWithItsCopies()
    {
        Keyring keyring;
        Installation app;
        placeInKeychain(app);
        QDir(app.folder()).mkpath("damaged/1");
        writeFile(app.folder() + "/damaged/1/library.sqlite", readFile(LATCHKEY_RELEASED "/data/library.sqlite"));
        const access::Login login = must(await(app->credentials.grantFor(app.feed(7)))).login();
        const QString token = login.feedToken().reveal();
        QVERIFY(filesHolding(app.folder(), token).size() >= 3);

        // Nobody is asked to unlock the keychain for this.
        keyring.lock();
        app.restart();
        VERIFY_OK(await(app->cleaner.cleanIfDue()));
        QVERIFY(!filesHolding(app.folder(), token).isEmpty());
        keyring.stop();
        keyring.start();

        Cli(app.folder()).json({"queue", "list"});
        QCOMPARE(filesHolding(app.folder(), token), QStringList());
        QVERIFY(library::Backups(app.folder()).latest().isValid());
        VERIFY_CONTAINS(must(login.reveal(app.feed(7).membership.discovery["terms_url"].toString())).toString(),
                        "/terms?member=" + token);
    }

    void theLibraryExportOpensWhole()
    {
        const Keyring keyring;
        Installation app;
        QCOMPARE(import(app, "library.latchkey").size(), 8);
        checkLogins(app);
        QCOMPARE(app->library.setting(library::settings::speed), "1.5");
        QCOMPARE(must(await(app->library.itemIds({.kind = library::ItemFilter::Kind::Queued}))).size(), 2);
        QCOMPARE(must(await(app->library.itemIds({.kind = library::ItemFilter::Kind::Starred}))).size(), 1);
        QCOMPARE(filesHolding(app.folder(), "?member="), QStringList());
    }

    void theOtherExportsOpenWhole()
    {
        const QMap<QString, int> records{
            {"address.ommem", 1}, {"memberships.ommem.age", 3}, {"memberships.ommem.jwe", 3}, {"feeds.opml", 7}};
        for (const auto& [name, count] : records.asKeyValueRange()) {
            const Keyring keyring;
            Installation app;
            QCOMPARE(import(app, name).size(), count);
            // Their publishers are gone, so each is kept to be tried again.
            QCOMPARE(name.endsWith("opml") ? app->library.feeds().size() : app->wallet.all().size(), count);
        }
    }

private:
    static void place(Installation& app)
    {
        app.close();
        runProgram("cp", {"-r", "--no-preserve=mode", LATCHKEY_RELEASED "/data/.", app.folder()});
        app.restart();
    }

    /// A keychain entry has the same text as one in the vault.
    void placeInKeychain(Installation& app) const
    {
        place(app);
        QFile::remove(app.folder() + "/vault.age");
        for (const QString& name : m_entries.keys())
            runProgram("secret-tool",
                       {"store", "--label=Latchkey", "xdg:schema", "org.qt.keychain", "server", "Latchkey", "type",
                        "plaintext", "user", app->library.installationId() + '/' + name},
                       m_entries[name].toString().toUtf8());
    }

    static QList<transfer::ImportRecord> import(Installation& app, const QString& name)
    {
        const auto opened = must(await(
            transfer::openImport(app->parts, readFile(LATCHKEY_RELEASED "/exports/" + name), releasedPassphrase)));
        for (transfer::ImportRecord& record : opened->records)
            record.device = transfer::DeviceChoice::KeepKey;
        must(await(opened->apply([](qsizetype) {})));
        return opened->records;
    }

    void checkLogins(Installation& app) const
    {
        QStringList methods;
        for (const library::FeedRecord& feed : app->library.feeds()) {
            const access::Grant grant = must(await(app->credentials.grantFor(feed)));
            if (!grant.credential())
                continue;
            methods.append(nameOf(grant.credential()->method));
            const auto isOriginal = [&](const QJsonValue& entry) {
                return json::parse(entry.toString().toUtf8()) == grant.credential()->revealJson();
            };
            QVERIFY2(std::any_of(m_entries.begin(), m_entries.end(), isOriginal), qPrintable(feed.title));
            const QString stored = app.items(feed.id).first().enclosureUrl();
            QVERIFY(secrets::isSealed(stored) && must(grant.reveal(stored)).path().contains(".wav"));
            if (feed.access.method == library::Method::Dpop)
                QCOMPARE(must(await(app->sessions.keys().obtain(feed.publisher))).current.thumbprint(),
                         grant.credential()->thumbprint);
        }
        methods.sort();
        QCOMPARE(methods.join(' '), "dpop http-basic podpass podpass url-token url-token vc-presentation");
    }

    QJsonObject m_entries;
};

LATCHKEY_TEST(ReleasedDataTest)
#include "ReleasedDataTest.moc"
