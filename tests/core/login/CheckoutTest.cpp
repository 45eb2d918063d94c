#include "tests/support/MemberScene.h"

using namespace latchkey;
using namespace latchkey::test;
using Outcome = login::Checkout::Outcome;

namespace {

Result<Outcome> buy(MemberScene& scene, bool isGift = false)
{
    const QString entry =
        must(await(scene.app->checkout.start(scene.feed, {"paid-monthly", isGift}, app::startBrowser)));
    scene.app.restart();
    return await(scene.app->checkout.finish(entry));
}

} // namespace

class CheckoutTest : public QObject {
    Q_OBJECT

private slots:
    void payingOpensTheFeed_data()
    {
        QTest::addColumn<QString>("method");
        for (const char* method : {"url-token", "bearer", "dpop", "vc-presentation"})
            QTest::newRow(method) << method;
    }

    void payingOpensTheFeed()
    {
        QFETCH(QString, method);
        MemberScene scene(method);
        QCOMPARE(must(buy(scene)), Outcome::LoggedIn);
        VERIFY_OK(await(scene.app->downloads.download(scene.item(0).id)));
        QVERIFY(scene.app->wallet.all().isEmpty());
        QCOMPARE(must(await(scene.app->checkout.portalPage(scene.feed))).path(), "/account");
    }

    void aReplyWithoutACredentialAsksForALogin()
    {
        MemberScene scene;
        scene.publisher.site.reply("/api/token", {400});
        QCOMPARE(must(buy(scene)), Outcome::NeedsLogin);
    }

    void aFailedOrExpiredPaymentSaysSo()
    {
        MemberScene scene;
        useDecidingBrowser(false);
        VERIFY_CONTAINS(errorOf(buy(scene)), "failed");
        scene.publisher.site.reply("/api/entitlements", {410});
        VERIFY_CONTAINS(errorOf(buy(scene)), "expired");
        QCOMPARE(scene.keyring.count(), 0);
    }

    void aGiftIsRedeemedOnce()
    {
        MemberScene scene("vc-presentation");
        QCOMPARE(must(buy(scene, true)), Outcome::GiftKept);
        const Secret code(
            must(await(scene.app->wallet.reveal(scene.app->wallet.all().first().entry)))["redemption_token"]
                .toString());
        Installation recipient;
        const auto feed = recipient.subscribe(scene.publisher.feed());
        QCOMPARE(must(await(recipient->checkout.redeem(feed, code))), Outcome::LoggedIn);
        QCOMPARE(recipient.feed(feed).access.state, library::AccessState::Identified);
        VERIFY_CONTAINS(errorOf(await(scene.app->checkout.redeem(scene.feed, code))), "has been used");
    }
};

LATCHKEY_TEST(CheckoutTest)
#include "CheckoutTest.moc"
