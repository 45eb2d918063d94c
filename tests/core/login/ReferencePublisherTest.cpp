#include "tests/sandbox/GhostPublisher.h"
#include "tests/support/Installation.h"
#include "tests/support/Keyring.h"
#include "tests/support/Programs.h"
#include "tests/support/Samples.h"
#include "tests/support/Suite.h"

using namespace latchkey;
using namespace latchkey::test;

namespace {

QString post(const QString& page, const QString& form)
{
    return runProgram("curl", {"-s", "-d", form, page}).output;
}

/// Pays only once the publisher has been asked about the open page, and gives the new member's feed token.
QString join(Installation& app, library::FeedId feed, const QString& offer)
{
    QUrl page;
    const access::OpenBrowser note = [&](const QUrl& url) -> Result<> {
        page = url;
        return Done();
    };
    auto finishing = app->checkout.finish(must(await(app->checkout.start(feed, {offer}, note))));
    QTest::qWait(1500);
    const QString token = post(page.toString(), "pay=1");
    QTest::qVerify(must(await(std::move(finishing))) == login::Checkout::Outcome::NeedsLogin, "It asks for the token",
                   "", __FILE__, __LINE__);
    return token;
}

} // namespace

class ReferencePublisherTest : public QObject {
    Q_OBJECT

private slots:
    void joinReadManageAndLapse_data()
    {
        QTest::addColumn<bool>("isReal");
        QTest::newRow("sandbox") << false;
        QTest::newRow("om-ghost") << true;
    }

    void joinReadManageAndLapse()
    {
        QFETCH(bool, isReal);
        if (isReal && qEnvironmentVariableIsEmpty("LATCHKEY_OM_GHOST"))
            QSKIP("No om-ghost is running: set LATCHKEY_OM_GHOST to its address.");
        const Keyring keyring;
        const sandbox::GhostPublisher imitation;
        const QString origin = isReal ? qEnvironmentVariable("LATCHKEY_OM_GHOST") : imitation.site.url();
        Installation app;
        const auto feed = app.subscribe(origin + "/feed/om/guest/");
        const auto paidText = [&](library::FeedId of) {
            const auto items = app.items(of);
            return std::any_of(items.begin(), items.end(), [](const auto& item) {
                return item.gating.admitted && item.content.contains("paid text");
            });
        };

        const QString token = join(app, feed, "supporter-monthly");
        VERIFY_OK(await(app->members.withSecret(feed, Secret(token))));
        QVERIFY(paidText(feed));
        QCOMPARE(app.feed(feed).access.label, "Supporter");

        // A change of tier brings a new address.
        Installation other;
        const auto personal = other.subscribe(origin + "/feed/om/" + token + '/');
        QCOMPARE(other.feed(personal).access.label, "Supporter");
        const refresh::Wish upgraded{.address =
                                         Secret(origin + "/feed/om/" + join(app, feed, "founding-monthly") + '/')};
        VERIFY_OK(await(other->subscriber.reconnect(personal, upgraded)));
        QCOMPARE(other.feed(personal).access.label, "Founding member");

        const QString portal = must(await(app->checkout.portalPage(feed))).toString();
        QVERIFY2(portal.contains("/billing/") && !portal.contains(token), qPrintable(portal));
        post(portal, "cancel=1");
        VERIFY_OK(await(app->refresher.refresh(feed)));
        QVERIFY(paidText(feed));

        post(portal, "forget=1");
        VERIFY_CONTAINS(errorOf(await(app->refresher.refresh(feed))), "lapsed");
        QCOMPARE(app.feed(feed).access.state, library::AccessState::Expired);
        QVERIFY(paidText(feed) && !await(app->checkout.portalPage(feed)));
        QCOMPARE(filesHolding(app.folder(), token), QStringList());
    }
};

LATCHKEY_TEST(ReferencePublisherTest)
#include "ReferencePublisherTest.moc"
