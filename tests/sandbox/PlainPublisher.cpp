#include "tests/sandbox/PlainPublisher.h"

#include "tests/sandbox/Content.h"
#include "tests/sandbox/Pages.h"
#include "tests/sandbox/Show.h"

#include <QJsonArray>

namespace latchkey::sandbox {

namespace {

const QList<std::pair<QString, QString>> posts{
    {"Measuring a hill with a jam jar",
     uR"(<p>A jar half full of water is a level, and a level is most of a survey. With
one, a stick and a free afternoon, you can find the height of a hill to within <em>a few per cent</em>.</p>
<figure><img src="hill.png" alt="Hills under a low sun"><figcaption>The hill in question.</figcaption></figure>
<h2>The method</h2><ol><li>Sight along the water to a point on the slope.</li><li>Walk to that point.</li>
<li>Count how often you do this, and multiply by the height of your eye.</li></ol>
<blockquote><p>The errors do not pile up as fast as you fear, because half of them point the other way.</p></blockquote>
<table><tr><th>Walk</th><th>Sightings</th><th>Height</th></tr><tr><td>North side</td><td>41</td><td>66 m</td></tr>
<tr><td>South side</td><td>43</td><td>69 m</td></tr></table>
<pre><code>height = sightings * eye_level
error  = sqrt(sightings) * 0.15</code></pre><p>The map says 68 metres. <a href="/blog/">More field notes</a>.</p>)"_s},
    {"A year of rain in one bucket",
     u"<p>Twelve months, one bucket and a ruler. October won, as it usually does.</p>"_s},
    {"Notes on keeping notes", u"<p>Write the date first. Everything else can be worked out later.</p>"_s},
};

Reply tune(const Request& request)
{
    return Reply::file(request, "audio/wav", melody(int(qHash(request.path(), 0)), 90));
}

} // namespace

PlainPublisher::PlainPublisher()
{
    publishBlog();
    publishOpenPodcast();
    publishDirectory();
    publishPersonalFeed();
    publishPasswordFeed();
}

void PlainPublisher::publishBlog()
{
    QString atom = uR"(<feed xmlns="http://www.w3.org/2005/Atom"><title>Field Notes</title><link href="/blog/"/>
<subtitle>Small measurements of large things.</subtitle><icon>icon.png</icon>)"_s;
    for (int index = 0; index < posts.size(); ++index) {
        atom += uR"(<entry><id>urn:field-notes:%1</id><link href="/blog/"/><published>%2</published><title>%3</title>
<content type="html">%4</content></entry>)"_s.arg(QString::number(index), daysAgo(6 * index).toString(Qt::ISODate),
                                                  posts[index].first, posts[index].second.toHtmlEscaped());
    }
    site.serve("/blog/atom.xml", "application/atom+xml", (atom + u"</feed>"_s).toUtf8());
    site.serve("/blog/icon.png", "image/png", artwork(130));
    site.serve("/blog/hill.png", "image/png", artwork(28, 1200, 480));
    site.reply("/blog/", Reply::html(page("Field Notes", "<p>Small measurements of large things.</p>",
                                          R"(<link rel="alternate" type="application/atom+xml" href="atom.xml">)")));
}

void PlainPublisher::publishOpenPodcast()
{
    Show show{"Harbour Lights", "Ships, tides and the people who wait for both.", "Quayside Audio", site.url(),
              site.serve("/harbour/art.png", "image/png", artwork(200))};
    const QStringList titles{"The pilot's ladder", "Fog signals", "What the dredger found", "Slack water",
                             "A lighthouse for sale"};
    for (int index = 0; index < titles.size(); ++index) {
        show.episodes.append(
            {"harbour-" + QString::number(index), titles[index],
             "From the quay, with the wind in the microphone.\n\nThe sound is generated.",
             site.url(u"/harbour/audio/%1.wav"_s.arg(index)), 90, daysAgo(1 + 7 * index),
             u"<itunes:season>2</itunes:season><itunes:episode>%1</itunes:episode>"_s.arg(titles.size() - index)});
    }
    show.extra =
        uR"(<podcast:person>Quayside Audio</podcast:person><podcast:funding url="/blog/">Support the harbour</podcast:funding>
        <podcast:trailer pubdate="Mon, 05 Jan 2026 09:00:00 GMT" url="audio/trailer.wav">What the harbour hears</podcast:trailer>
        <podcast:podroll><podcast:remoteItem feedUrl="/blog/atom.xml" title="Field Notes"/></podcast:podroll>)"_s;
    show.episodes[0].notes += "\n\n0:30 The climb\n1:05 Back on the quay";
    show.episodes[0].extra +=
        uR"(<podcast:chapters url="chapters.json" type="application/json+chapters"/><podcast:transcript url="words.vtt" type="text/vtt"/>)"_s;
    site.serve("/harbour/chapters.json", "application/json",
               R"({"chapters": [{"startTime": 0, "title": "Waiting for the ship"},
        {"startTime": 30, "title": "The climb"}, {"startTime": 65, "title": "Back on the quay", "url": ")" +
                   blogPage().toUtf8() + R"("}]})");
    site.serve(
        "/harbour/words.vtt", "text/vtt",
        "WEBVTT\n\n00:00.000 --> 00:12.000\n<v Host>It is ten past five, and the ship is a row of lights on the "
        "horizon.\n\n"
        "00:12.000 --> 00:30.000\n<v Pilot>She will not stop for us. We match her speed and come in alongside.\n\n"
        "00:30.000 --> 01:05.000\n<v Host>There is no gangway, only nine metres of rope and wooden steps.\n\n"
        "01:05.000 --> 01:25.000\n<v Pilot>You step across at the top of the swell, and you do not look down.\n\n"
        "01:25.000 --> 01:30.000\n<v Host>And then the café opens.\n");
    site.serve("/harbour/feed.xml", "application/rss+xml", show.rss().toUtf8());
    site.route("/harbour/audio/*", tune);
}

void PlainPublisher::publishDirectory()
{
    site.route("/directory/*", [this](const Request& request) {
        if (request.path().contains(u"/rss/toppodcasts/"))
            return Reply::of(
                "text/javascript",
                R"({"feed": {"entry": {"im:name": {"label": "Harbour Lights"}, "im:artist": {"label": "Quayside Audio"},
                "id": {"attributes": {"im:id": "4711"}}, "category": {"attributes": {"label": "Documentary"}},
                "im:image": [{"label": ")" +
                    site.url("/harbour/art.png").toUtf8() + R"("}]}}})");
        const QJsonObject show{{"collectionName", "Harbour Lights"},
                               {"artistName", "Quayside Audio"},
                               {"primaryGenreName", "Documentary"},
                               {"artworkUrl100", site.url("/harbour/art.png")},
                               {"feedUrl", openPodcast()}};
        const bool matches = request.path().endsWith(u"lookup")
                                 ? request.field("id") == u"4711"
                                 : u"harbour lights"_s.contains(request.field("term").toLower());
        return Reply::json({{"results", matches ? QJsonArray{show, QJsonObject{{"collectionName", "Without a feed"}}}
                                                : QJsonArray()}});
    });
}

void PlainPublisher::publishPersonalFeed()
{
    const QString art = site.serve("/kitchen/art.png", "image/png", artwork(96));
    site.route("/kitchen/feed.xml", [this, art](const Request& request) {
        const QString audio = site.url("/kitchen/audio.wav?token=" + token);
        const Show show{"Back Kitchen",
                        "Your personal feed is " + personalFeed(),
                        "Back Kitchen",
                        site.url(),
                        art,
                        {},
                        {{"kitchen-1", "Bread without a recipe", u"<a href=\"%1\">Download it</a>"_s.arg(audio), audio,
                          90, daysAgo(3)}}};
        return request.field("token") == token ? Reply::feed(request, show.rss()) : Reply{403};
    });
    site.route("/kitchen/audio.wav",
               [this](const Request& request) { return request.field("token") == token ? tune(request) : Reply{403}; });
}

void PlainPublisher::publishPasswordFeed()
{
    const Show show{
        "The Archive",
        "Old tapes, behind a password.",
        "The Archive",
        site.url(),
        site.serve("/archive/art.png", "image/png", artwork(282)),
        {},
        {{"archive-1", "Reel one", "Found in a cupboard.", site.url("/archive/reel-one.wav"), 90, daysAgo(9)}}};
    site.route("/archive/*", [rss = show.rss()](const Request& request) {
        if (request.authorisation() != "Basic " + (user + u':' + password).toUtf8().toBase64())
            return Reply{401}.with("WWW-Authenticate", "Basic realm=\"The Archive\"");
        return request.path().endsWith(u".wav") ? tune(request) : Reply::feed(request, rss);
    });
}

} // namespace latchkey::sandbox
