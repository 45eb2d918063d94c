#include "tests/sandbox/WebsitePublisher.h"

#include "tests/sandbox/Content.h"
#include "tests/sandbox/Pages.h"
#include "tests/sandbox/Show.h"

namespace latchkey::sandbox {

namespace {

const QString teaser = u"Three boats serve the island in winter, and only one of them keeps to the clock."_s;

const QString opening =
    uR"(<p>%1 The other two leave when the skipper has finished his tea, which the islanders know and visitors
learn on their first afternoon.</p><p>We rode all three for a month, with a stopwatch and a flask, and wrote down
every departure. The harbour office lent us its log, which goes back to 1962.</p>)"_s.arg(teaser);

const QString rest =
    uR"(<h2>What the log says</h2><p>Delays follow the tide and not the weather. At low water the slip is too steep for
lorries, so each has to be winched aboard, and that takes a quarter of an hour.</p><p>The company could print the
tide into its timetable, and once did. Nobody could read it, and the printers went back to round hours.</p><p>%1</p>)"_s;

const QString wall = uR"(<div class="paywall"><h2>This post is for paying subscribers only</h2>
<a href="/">Subscribe now</a> Already have an account? <a href="/">Sign in</a></div>)"_s;

const QString form = uR"(<form method="post" action="/login"><input name="user" placeholder="User name" autofocus>
<input name="password" type="password" placeholder="Password"><button>Sign in</button></form>)"_s;

} // namespace

WebsitePublisher::WebsitePublisher(std::optional<QSslConfiguration> tls) : site(std::move(tls))
{
    Show show{"The Crossing", "Island life, for those who pay for it.", "The Crossing", site.url("/")};
    const auto add = [&](const QString& name, const QString& title, int age) {
        show.episodes.append({name, title, teaser, {}, 0, daysAgo(age), "<link>" + site.url("/p/" + name) + "</link>"});
    };
    add("paid", "Why the ferry is late", 1);
    add("free", "Three boats in winter", 8);
    site.serve("/feed", "application/rss+xml", show.rss().toUtf8());
    site.serve("/icon.png", "image/png", artwork(175));
    site.route("/p/*", [this](const Request& request) { return article(request); });
    site.route("/", [this](const Request& request) {
        const QString icon = uR"(<link rel="icon" href="/icon.png">)"_s;
        return Reply::html(sessionOf(request).isEmpty() ? page("The Crossing", form, icon)
                                                        : page("Welcome back", "<p>You are signed in.</p>", icon));
    });
    site.route("/login", [this](const Request& request) {
        const bool isKnown = request.field("user") == user && request.field("password") == password;
        return isKnown ? Reply::redirect("/", 303).with("Set-Cookie", issueCookie()) : Reply::redirect("/", 303);
    });
    site.route("/members/", [this](const Request& request) {
        return request.field("token") == m_linkToken ? Reply::redirect("/").with("Set-Cookie", issueCookie())
                                                     : Reply{403};
    });
}

QByteArray WebsitePublisher::issueCookie()
{
    secrets << randomToken();
    m_live << secrets.last();
    return "session=" + secrets.last().toLatin1() + "; Path=/; Max-Age=2592000; HttpOnly; SameSite=Lax";
}

QString WebsitePublisher::sessionOf(const Request& request) const
{
    for (const QByteArray& pair : request.headers.value("cookie").split(';')) {
        if (QString session = QString::fromLatin1(pair.trimmed()).section(u"session="_s, 1); m_live.contains(session))
            return session;
    }
    return {};
}

Reply WebsitePublisher::article(const Request& request)
{
    const QString session = sessionOf(request);
    const bool isWhole = !session.isEmpty() || request.path().endsWith(u"free");
    // Pages name their reader's session, in the link for signing out if nowhere else.
    const QString body = uR"(<nav><a href="/">Home</a> <a href="/logout?s=%1">Sign out</a></nav><article>%2</article>
<footer>Published on the quay.</footer>)"_s.arg(session, opening + (isWhole ? rest.arg(ending) : wall));
    const Reply reply = Reply::html(page("Why the ferry is late", body));
    return rotatesSessions && m_live.removeOne(session) ? reply.with("Set-Cookie", issueCookie()) : reply;
}

} // namespace latchkey::sandbox
