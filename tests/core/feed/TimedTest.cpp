#include "core/feed/FeedParser.h"
#include "core/feed/article/Article.h"
#include "core/feed/timed/Captions.h"
#include "core/feed/timed/Playlist.h"
#include "core/feed/timed/Transcript.h"
#include "core/feed/timed/Variants.h"
#include "tests/sandbox/Content.h"
#include "tests/support/Encoder.h"
#include "tests/support/Suite.h"

#include <QStringEncoder>

using namespace latchkey;
using namespace latchkey::test;
using feed::Chapter;
using feed::Cue;

class TimedTest : public QObject {
    Q_OBJECT

private slots:
    void readsTheSampleChaptersAsFfprobeDoes()
    {
        REQUIRE_SAMPLES("chapters");
        const QFileInfoList files = sampleFolder("chapters").entryInfoList({"*.m4a", "*.mp3", "*.ogg", "*.opus"});
        QCOMPARE(files.size(), 5);
        for (const QFileInfo& file : files) {
            const QJsonArray probed =
                runProgram("ffprobe", {"-v", "error", "-show_chapters", "-of", "json", file.filePath()})
                    .json()["chapters"]
                    .toArray();
            QList<Chapter> expected;
            for (const QJsonValue chapter : probed)
                expected.append({chapter["start_time"].toString().toDouble(), chapter["tags"]["title"].toString()});
            QCOMPARE(expected.size(), 4);
            QList<Chapter> found = feed::embeddedChapters(readFile(file.filePath()));
            // ffprobe prints neither.
            for (Chapter& chapter : found)
                chapter.link = chapter.image = QString();
            QVERIFY2(found == expected, qPrintable(file.fileName()));
        }
    }

    void readsTheSampleChapterFiles()
    {
        REQUIRE_SAMPLES("chapters");
        for (const QFileInfo& file : sampleFolder("chapters").entryInfoList({"*.json"})) {
            const QByteArray bytes = readFile(file.filePath());
            const QList<Chapter> chapters = must(feed::parseChapterFile(bytes));
            QCOMPARE(chapters.size(), bytes.count("startTime") - bytes.count("\"toc\": false"));
            const QString picture =
                bytes.contains("hearing_aids.jpg") ? "https://example.com/images/hearing_aids.jpg" : "";
            QVERIFY((chapters[1] == Chapter{.start = 168, .title = "Hearing Aids", .image = picture} &&
                     chapters.last() == Chapter{6089, "Outro"}));
        }
    }

    void readsTheSampleTranscripts()
    {
        REQUIRE_SAMPLES("transcripts");
        const QMap<QString, Cue> first{
            {"example.json", {0.5, "Darth Vader", "I"}},
            {"example.srt", {0.179, "Travis", "When you first get started in podcasting, it's"}},
            {"example.vtt", {0, "Sarah", "In today's episode, you'll learn whether or not you"}}};
        for (const auto& [name, cue] : first.asKeyValueRange()) {
            const QByteArray bytes = readFile(sampleFolder("transcripts").filePath(name));
            const QList<Cue> cues = must(feed::parseTranscript(bytes));
            QCOMPARE(cues.size(), bytes.count("-->") + bytes.count("startTime"));
            QVERIFY(cues.first().end > cue.start);
            QVERIFY2((cues.first() == Cue{cue.start, cue.speaker, cue.text, cues.first().end}), qPrintable(name));
            QVERIFY(must(feed::parseTranscript(feed::writeTranscript(cues))) == cues);
        }
    }

    void readsTheChaptersThatFfmpegWrites_data()
    {
        QTest::addColumn<QString>("output");
        for (const char* output : {"-id3v2_version 3 out.mp3", "-id3v2_version 4 out.mp3", "out.m4a",
                                   "-movflags +faststart+disable_chpl out.m4a", "out.opus"})
            QTest::newRow(output) << output;
        QTest::newRow("FLAC") << "-metadata chapter001=00:00:00.000 -metadata chapter001name=Anfang -metadata "
                                 "CHAPTER002=00:00:01.250 -metadata CHAPTER002NAME=Größe爱 out.flac";
    }

    void readsTheChaptersThatFfmpegWrites()
    {
        QFETCH(QString, output);
        const QByteArray marks =
            ";FFMETADATA1\n[CHAPTER]\nTIMEBASE=1/1000\nSTART=0\nEND=1250\ntitle=Anfang\n[CHAPTER]\nTIMEBASE=1/"
            "1000\nSTART=1250\nEND=2000\ntitle=Größe爱\n";
        const QByteArray file =
            encode(sandbox::tones({{440, 2}}), "-i marks " + output, {{"marks", marks}})[output.section(' ', -1)];
        QVERIFY((feed::embeddedChapters(file) == QList<Chapter>{{0, "Anfang"}, {1.25, "Größe爱"}}));
        for (qsizetype size = 0; size < file.size(); size += 7)
            QVERIFY(feed::embeddedChapters(QByteArray(file.constData(), size)).size() <= 2);
    }

    void readsChaptersAndTranscriptsInJson()
    {
        const QByteArray chapters = R"({"version": "1.2.0", "chapters": [{"startTime": 90.5, "title": "Flood"},
            {"startTime": 0, "title": "Ebb"}, {"startTime": 30, "title": "A picture only", "toc": false}]})";
        QVERIFY((must(feed::parseChapterFile(chapters)) == QList<Chapter>{{0, "Ebb"}, {90.5, "Flood"}}));
        const QByteArray transcript = R"({"version": "1.0.0", "segments": [
            {"speaker": "Pilot", "startTime": 0.5, "endTime": 2, "body": "Cast off."}, {"speaker": "Mate", "startTime": 2, "body": "Aye."}]})";
        const QList<Cue> cues{{0.5, "Pilot", "Cast off.", 2}, {2, "Mate", "Aye."}};
        QVERIFY(must(feed::parseTranscript(transcript)) == cues);
        QVERIFY(must(feed::parseTranscript(feed::writeTranscript(cues))) == cues);
    }

    void readsCaptionsInAnySpelling()
    {
        const QString text =
            "WEBVTT\n\nNOTE no cue\n\n7\n01:02.5 --> 01:04.000 align:start\n<v.loud Zoë>Déjà <i>vu</i> &amp;\n2 < "
            "3\n8\n1:00:00,000-->1:00:01,000\nDr. Ng: Well: no.\n\nbroken --> cue\nlost\n";
        const QList<Cue> expected{{62.5, "Zoë", "Déjà vu & 2 < 3", 64}, {3600, "Dr. Ng", "Well: no.", 3601}};
        const QList<QByteArray> spellings{
            text.toUtf8(), text.toLatin1(), "\xef\xbb\xbf" + text.toUtf8().replace('\n', "\r\n"),
            text.toUtf8().replace('\n', '\r'),
            QStringEncoder(QStringEncoder::Utf16, QStringEncoder::Flag::WriteBom).encode(text)};
        for (const QByteArray& spelling : spellings)
            QVERIFY(must(feed::parseTranscript(spelling)) == expected);
    }

    void saysWhenAFileIsBroken()
    {
        for (const QByteArray bytes : {"", "<html>Sorry</html>", R"({"chapters": [{"startTime": 1)", "[]", "{}"}) {
            VERIFY_CONTAINS(errorOf(feed::parseChapterFile(bytes)), "damaged");
            VERIFY_CONTAINS(errorOf(feed::parseTranscript(bytes)), "damaged");
        }
        const auto chapters = must(feed::parseChapterFile(
            R"({"chapters": [{"startTime": "1:00", "title": "B"}, {"title": "none"}, 7, {"startTime": -1}, {"startTime": 2, "title": "A"}]})"));
        QVERIFY((chapters == QList<Chapter>{{2, "A"}, {60, "B"}}));
    }

    void joinsWordsIntoPassages()
    {
        const QList<Cue> words{{0, "A", "I"}, {1, "A", "am."}, {2, "B", "No"}, {3, {}, "way."}};
        QVERIFY((feed::joinIntoPassages(words) == QList<Cue>{{0, "A", "I am."}, {2, "B", "No way."}}));
    }

    void linksTimesThatLieInTheEpisode()
    {
        QStringList links;
        for (const feed::Link& link :
             feed::readArticle(R"(<p>(1:05) 1:02:03 at 9:30 pm, 2:00:00, 16:9, <a href="mailto:a">0:10</a></p>)", 4000)
                 .links())
            links << link.words + ' ' + link.target;
        QCOMPARE(links, QStringList({"1:05 #t=65", "1:02:03 #t=3723", "0:10 mailto:a"}));
        QVERIFY(feed::readArticle("1:05").links().isEmpty());
    }

    void readsTheNamespacesHtmlTranscript()
    {
        const QByteArray html = "<cite>Zoë:</cite><time>0:00</time><p>Cast <b>off</b>.</p><p>Now.</p>"
                                "<cite>Mate:</cite>\n<time>1:02:03</time>\n<p>Aye &amp; aye.</p>";
        const QList<Cue> expected{{0, "Zoë", "Cast off."}, {0, {}, "Now."}, {3723, "Mate", "Aye & aye."}};
        for (const QByteArray& spelling : {html, QByteArray("<!DOCTYPE html><html><body><div>" + html + "</div>")})
            QVERIFY(feed::joinIntoPassages(must(feed::parseTranscript(spelling))) == feed::joinIntoPassages(expected));
    }

    void makesCaptionsThatFitUnderAPicture()
    {
        const auto captions = feed::captionsOf({{0, {}, "One"},
                                                {0.4, {}, "by"},
                                                {0.8, {}, "one."},
                                                {30, {}, QString("word ").repeated(80)},
                                                {60, {}, "End."}});
        QCOMPARE(feed::captionAt(captions, 0.5), "One by one.");
        QCOMPARE(feed::captionAt(captions, 25), "");
        QCOMPARE(feed::captionAt(feed::captionsOf({{1, {}, "Slowly.", 20}}), 19), "Slowly.");
        QVERIFY(captions.size() > 4 &&
                std::ranges::all_of(captions, [](const feed::Caption& each) { return each.text.size() < 130; }));
    }

    void choosesTheBestVariantThatFits()
    {
        const QUrl base("https://a.example/x/main.m3u8");
        const auto chosen = [&](const QByteArray& lines, int tallest) {
            const feed::VariantChoice choice =
                feed::chooseVariant(must(feed::parsePlaylist("#EXTM3U\n" + lines, base)), tallest);
            return (choice.main.fileName() + u' ' + choice.sound.fileName()).trimmed();
        };
        const QByteArray sounds = "#EXT-X-STREAM-INF:BANDWIDTH=32000,CODECS=\"mp4a.40.5\"\nlow\n"
                                  "#EXT-X-STREAM-INF:CODECS=\"mp4a.40.2\",BANDWIDTH=128000\nhigh\n";
        QByteArray pictures;
        for (const QByteArray height : {"1080", "360", "720"})
            pictures += "#EXT-X-STREAM-INF:AUDIO=\"a\",CODECS=\"avc1.64,mp4a.40.2\",RESOLUTION=16x" + height +
                        ",BANDWIDTH=" + height + "000\n" + height + '\n';
        const QByteArray track = "#EXT-X-MEDIA:TYPE=AUDIO,GROUP-ID=\"a\",DEFAULT=YES,URI=\"/sound\"\n";
        QCOMPARE(chosen(sounds, 0), "high");
        QCOMPARE(chosen(sounds, 720), "high");
        QCOMPARE(chosen(sounds + pictures, 0), "high");
        QCOMPARE(chosen(pictures, 0), "360");
        QCOMPARE(chosen(pictures, 900), "720");
        QCOMPARE(chosen(pictures, 200), "360");
        QCOMPARE(chosen(track + pictures, 0), "sound");
        QCOMPARE(chosen(track + pictures, 1080), "1080 sound");
        VERIFY_CONTAINS(errorOf(feed::parsePlaylist("#EXTM3U\n#EXT-X-KEY:METHOD=SAMPLE-AES\n#EXTINF:1,\na.ts", base)),
                        "copy-protected");
    }
};

LATCHKEY_TEST(TimedTest)
#include "TimedTest.moc"
