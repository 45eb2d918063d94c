#include "core/feed/FeedParser.h"
#include "core/feed/html/HtmlText.h"
#include "tests/support/Samples.h"
#include "tests/support/Suite.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

using namespace latchkey;
using namespace latchkey::test;

namespace {

void addSampleRows(const QString& folder, const QStringList& patterns)
{
    QTest::addColumn<QString>("path");
    for (const QFileInfo& file : sampleFolder(folder).entryInfoList(patterns, QDir::Files))
        QTest::newRow(qPrintable(file.fileName())) << file.filePath();
}

void compareEpisode(const feed::Item& item, const QJsonValue& expected)
{
    // podcastparser makes a link of any id, even a bare word, and an id of the resolved link.
    const QString link = expected["link"].toString();
    QCOMPARE(item.link, link.contains("::") || link == "file://tests/data/" + item.guid ? QString() : link);
    QVERIFY2(expected["guid"].toString().endsWith(item.guid), qPrintable(item.guid));
    QCOMPARE(item.title, expected["title"].toString());
    QCOMPARE(item.published.isValid() ? item.published.toSecsSinceEpoch() : 0, expected["published"].toInteger());
    QCOMPARE(int(item.duration.value_or(0)), expected["total_time"].toInt());
    QCOMPARE(item.episode.value_or(0), expected["number"].toInt());
    QCOMPARE(item.image, expected["episode_art_url"].toString());
    QCOMPARE(item.chapters.size(), expected["chapters"].toArray().size());
    if (expected["description_html"].isString())
        QCOMPARE(QString(item.content), expected["description_html"].toString());
    else if (!expected["description"].toString().isEmpty())
        QCOMPARE(feed::htmlToText(item.content).simplified(), expected["description"].toString().simplified());
    QStringList enclosures;
    for (const QJsonArray list = expected["enclosures"].toArray(); const QJsonValue enclosure : list)
        enclosures.append(enclosure["url"].toString());
    QVERIFY(item.enclosure ? enclosures.contains(item.enclosure->url) : enclosures.isEmpty());
}

} // namespace

class FeedSamplesTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { REQUIRE_SAMPLES("podcastparser"); }

    void agreesWithPodcastparser_data() { addSampleRows("podcastparser", {"*.rss"}); }
    void agreesWithPodcastparser()
    {
        QFETCH(QString, path);
        const QString name = QFileInfo(path).baseName();
        const QJsonDocument expected = QJsonDocument::fromJson(readFile(path.chopped(3) + "json"));
        const auto parsed = feed::parseFeed(readFile(path), {"file://tests/data/" + name + ".rss"});
        VERIFY_OK(parsed);
        QCOMPARE(parsed->title.isEmpty() ? name : parsed->title, expected["title"].toString());
        // It misses an Atom link without a type.
        if (parsed->format != feed::Format::Atom || expected["link"].isString())
            QCOMPARE(parsed->link, expected["link"].toString());
        QCOMPARE(parsed->image, expected["cover_url"].toString());
        QCOMPARE(parsed->newUrl, expected["new_url"].toString());
        QCOMPARE(parsed->nextUrl, expected["paged_feed_next"].toString());
        if (expected["description"].isString())
            QCOMPARE(parsed->description, expected["description"].toString());
        const QJsonArray episodes = expected["episodes"].toArray();
        // It drops items that Latchkey keeps: those past a limit, and those without a title or an id.
        if (name == "max_episodes" || name == "no_enclosure" || name == "no_title_multi_enclosure") {
            QVERIFY(parsed->items.size() > episodes.size());
            return;
        }
        QCOMPARE(parsed->items.size(), episodes.size());
        for (const QJsonValue episode : episodes) {
            const auto item = std::find_if(parsed->items.begin(), parsed->items.end(), [&](const feed::Item& each) {
                return each.title == episode["title"].toString();
            });
            QVERIFY(item != parsed->items.end());
            compareEpisode(*item, episode);
        }
    }

    void readsFeedparsersEncodings_data() { addSampleRows("encodings", {"*.xml"}); }
    void readsFeedparsersEncodings()
    {
        QFETCH(QString, path);
        const auto parsed = feed::parseFeed(readFile(path));
        VERIFY_OK(parsed);
        QCOMPARE(parsed->warnings, QStringList());
        const QString name = QFileInfo(path).baseName();
        const feed::Item item = parsed->items.value(0);
        if (name.startsWith("demoronize"))
            QCOMPARE(feed::htmlToText(item.content), "don’t");
        else if (name == "double-encoded-html")
            QCOMPARE(item.content, "…");
        else if (name.startsWith("euc-kr"))
            VERIFY_CONTAINS(parsed->title + item.content, "년");
    }

    void readsEveryItemOfRealFeeds_data() { addSampleRows("real-feeds", {}); }
    void readsEveryItemOfRealFeeds()
    {
        QFETCH(QString, path);
        const QByteArray bytes = readFile(path);
        const auto parsed = feed::parseFeed(bytes);
        if (path.contains("partial")) {
            VERIFY_CONTAINS(parsed ? parsed->warnings.join(' ') : errorOf(parsed), "cut off");
            return;
        }
        VERIFY_OK(parsed);
        const qsizetype count = path.endsWith(".json") ? QJsonDocument::fromJson(bytes)["items"].toArray().size()
                                                       : bytes.count("</item>") + bytes.count("</entry>");
        QCOMPARE(parsed->items.size(), count);
        QVERIFY(!parsed->title.isEmpty());
        for (const feed::Item& item : parsed->items) {
            QVERIFY(item.published.isValid());
            QVERIFY(!item.title.isEmpty() || !item.content.isEmpty());
        }
    }
};

LATCHKEY_TEST(FeedSamplesTest)
#include "FeedSamplesTest.moc"
