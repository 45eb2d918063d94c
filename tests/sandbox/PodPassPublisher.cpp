#include "tests/sandbox/PodPassPublisher.h"

#include "tests/sandbox/Content.h"
#include "tests/sandbox/Pages.h"

#include <QJsonArray>

namespace latchkey::sandbox {

namespace {

struct NetworkShow {
    QString title;
    QString description;
    int hue = 0;
    /// Newest first. Every other one, from the first on, is for members.
    QStringList episodes;
};

const QMap<QString, NetworkShow> network{
    {"shop-talk",
     {"Shop Talk",
      "Tools, repairs and the stories that they collect.",
      18,
      {"After hours: the lathe that would not die", "Sharpening without superstition",
       "After hours: your worst repairs", "A bench for a small room", "After hours: glue, ranked",
       "Why old screws are slotted"}}},
    {"night-garden",
     {"Night Garden",
      "Slow walks among things that bloom after dark.",
      250,
      {"The long walk: moonflowers", "Moths at the window", "The long walk: first frost", "Evening primrose"}}},
    {"bonus-reel",
     {"The Bonus Reel",
      "Outtakes from across the network, for members.",
      335,
      {"Everything we cut this autumn", "What is the Bonus Reel?"}}},
};

const QString notes = uR"(<p>This week we take our time over one question, and end up with three more.</p>
<h3>In this episode</h3><ul><li>0:00 Opening</li><li>0:30 The main story</li><li>1:30 Your letters</li></ul>
<p>The sound is generated, and all of it stays on this computer.</p>)"_s;

const QString chapters = uR"(<psc:chapters><psc:chapter start="0" title="Opening"/>
<psc:chapter start="0:30" title="The main story"/><psc:chapter start="1:30" title="Your letters"/></psc:chapters>)"_s;

} // namespace

PodPassPublisher::PodPassPublisher()
{
    for (const QString& show : network.keys())
        publish(show);
    site.serve("/art/badge.png", "image/png", artwork(45, 64, 64));
    site.route("/login", [this](const Request& request) { return logIn(request); });
    site.route("/manage/" + m_memberId, [this](const Request& request) { return manage(request); });
}

void PodPassPublisher::publish(const QString& show)
{
    site.serve("/art/" + show + ".png", "image/png", artwork(network[show].hue));
    site.route(QUrl(publicFeed(show)).path(),
               [=, this](const Request& request) { return Reply::feed(request, describe(show, false).rss()); });
    site.route(QUrl(privateFeed(show)).path(), [=, this](const Request& request) {
        return admits(request, show) ? Reply::feed(request, describe(show, true).rss()) : Reply{401};
    });
    site.route("/adopt/" + show, [=, this](const Request& request) { return adopt(request, show); });
    cdn.route("/public/" + show + "/*", [](const Request& request) {
        return Reply::file(request, "audio/wav", melody(int(qHash(request.path(), 0)), 120));
    });
    cdn.route("/members/" + show + "/*", [=, this](const Request& request) {
        if (!admits(request, show))
            return Reply{401};
        static const QByteArray twoTones = tones({{440, 60, 0.2}, {660, 60, 0.2}});
        return Reply::file(request, "audio/wav",
                           request.path().endsWith(u"/0.wav") ? twoTones : melody(int(qHash(request.path(), 0)), 120));
    });
}

Show PodPassPublisher::describe(const QString& show, bool forMember) const
{
    const NetworkShow& facts = network[show];
    Show feed{facts.title, facts.description, "Workshop Radio", site.url(), site.url("/art/" + show + ".png")};
    const QString label = u"<pass:label image-url=\"%1\">%2</pass:label>"_s.arg(site.url("/art/badge.png"));
    if (forMember) {
        feed.extra = label.arg(u"Level %1 Supporter"_s.arg(m_level)) +
                     u"<pass:manage href=\"%1\"/>"_s.arg(site.url("/manage/" + m_memberId + "?show=" + show));
    } else {
        feed.extra = label.arg(u"Supporters of Workshop Radio"_s) +
                     u"<pass:adopt href=\"%1\"/>"_s.arg(site.url("/adopt/" + show));
        if (show != u"bonus-reel")
            feed.extra += u"<pass:id href=\"%1\"/>"_s.arg(site.url("/login?show=" + show));
    }
    for (int index = 0; index < facts.episodes.size(); ++index) {
        if (index % 2 == 0 && !forMember)
            continue;
        const QString folder = forMember ? "/members/" + show + '/' + m_memberId : "/public/" + show;
        feed.episodes.append({show + '-' + QString::number(index), facts.episodes[index], notes,
                              cdn.url(u"%1/%2.wav"_s.arg(folder).arg(index)), 120, daysAgo(facts.hue % 3 + 4 * index),
                              chapters});
    }
    return feed;
}

bool PodPassPublisher::admits(const Request& request, const QString& show) const
{
    return request.authorisation().startsWith("Bearer ") &&
           m_tokens.contains(std::pair(QString::fromUtf8(request.authorisation().mid(7)), show));
}

QString PodPassPublisher::token(const QString& show) const
{
    const auto found =
        std::find_if(m_tokens.rbegin(), m_tokens.rend(), [&](const auto& entry) { return entry.second == show; });
    return found == m_tokens.rend() ? QString() : found->first;
}

QJsonObject PodPassPublisher::issueMessage(const QString& show)
{
    m_tokens.emplaceBack(randomToken(), show);
    QJsonArray compatible;
    for (const QString& other : network.keys()) {
        if (other != show)
            compatible.append(QJsonObject{{"url", publicFeed(other)},
                                          {"title", network[other].title},
                                          {"imageUrl", site.url("/art/" + other + ".png")}});
    }
    return {{"podPassID", QJsonObject{{"auth", token(show)}, {"url", privateFeed(show)}, {"compatible", compatible}}}};
}

QString PodPassPublisher::postingPage(const QString& title, const QString& show)
{
    const QString message = QString::fromUtf8(QJsonDocument(issueMessage(show)).toJson(QJsonDocument::Compact));
    return page(
        title,
        u"<p>You can go back to your app.</p><script>window.opener.postMessage(JSON.stringify(%1), '*');</script>"_s
            .arg(message));
}

Reply PodPassPublisher::logIn(const Request& request)
{
    const QString show = request.field("show");
    if (!network.contains(show))
        return {404};
    if (request.field("user") == user && request.field("password") == password)
        return Reply::html(postingPage("Welcome back", show));
    const QString hint = request.method == "POST" ? u"That was not right. "_s : QString();
    return Reply::html(page("Workshop Radio", uR"(<p>%1Log in as <b>listener</b> with the password <b>sesame</b>.</p>
<form method="post"><input name="user" placeholder="User name" autofocus>
<input name="password" type="password" placeholder="Password"><button>Log in</button></form>)"_s.arg(hint)));
}

Reply PodPassPublisher::manage(const Request& request)
{
    const QString show = request.field("show");
    if (request.method != "POST") {
        return Reply::html(page("Your membership", uR"(<p>You support us at level %1.</p>
<form method="post"><button autofocus>Move up a level</button></form>)"_s.arg(m_level)));
    }
    ++m_level;
    m_tokens.removeIf([&](const auto& entry) { return entry.second == show; });
    return Reply::html(postingPage("Thank you", show));
}

Reply PodPassPublisher::adopt(const Request& request, const QString& show)
{
    const QJsonObject asked = request.json();
    const bool isMember = std::any_of(m_tokens.begin(), m_tokens.end(), [&](const auto& entry) {
        return asked["auth"] == entry.first && asked["sourceUrl"] == publicFeed(entry.second);
    });
    return request.method == "POST" && isMember ? Reply::json(issueMessage(show)["podPassID"].toObject()) : Reply{403};
}

} // namespace latchkey::sandbox
