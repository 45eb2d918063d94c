#include "core/access/PersonalAddress.h"
#include "core/access/membership/Terms.h"
#include "core/access/podpass/Identity.h"
#include "core/base/Json.h"
#include "core/crypto/Age.h"
#include "core/crypto/Jcs.h"
#include "core/crypto/Jose.h"
#include "core/crypto/Jwe.h"
#include "core/fediverse/Object.h"
#include "core/fediverse/Post.h"
#include "core/fediverse/Status.h"
#include "core/feed/Dates.h"
#include "core/feed/Duration.h"
#include "core/feed/FeedParser.h"
#include "core/feed/Opml.h"
#include "core/feed/article/Article.h"
#include "core/feed/extract/Extractor.h"
#include "core/feed/html/FeedLinks.h"
#include "core/feed/html/HtmlText.h"
#include "core/feed/html/Sanitiser.h"
#include "core/feed/timed/Captions.h"
#include "core/feed/timed/Playlist.h"
#include "core/feed/timed/Transcript.h"
#include "core/feed/timed/Variants.h"
#include "core/http/Challenge.h"
#include "core/library/SearchWords.h"
#include "core/refresh/IncomingItems.h"
#include "core/refresh/TypedAddress.h"
#include "core/sync/account/ReaderFormats.h"
#include "core/transfer/Archive.h"
#include "core/transfer/MembershipFile.h"

#include <QJsonArray>

using namespace latchkey;

namespace {

constexpr const char* origin = "https://a.example/x/";

void fuzzFeed(const QByteArray& bytes)
{
    if (auto parsed = feed::parseFeed(bytes, {origin})) {
        access::Terms::of({.declared = parsed->membership});
        refresh::takeIncomingItems(*parsed, secrets::Concealer());
    }
}

void fuzzOpml(const QByteArray& bytes)
{
    if (const auto parsed = feed::parseOpml(bytes))
        feed::writeOpml(parsed->outlines);
}

void fuzzHtml(const QByteArray& bytes)
{
    const QString safe = feed::sanitiseHtml(bytes, origin);
    if (safe.contains("<script"))
        qFatal("A script came through");
    const feed::Article article = feed::readArticle(safe, 4000);
    article.spokenText();
    for (const feed::Link& link : article.links())
        article.isFootnote(link);
    feed::htmlToText(bytes);
    feed::excerptOf(bytes);
    feed::findFeedLinks(bytes, origin);
}

void fuzzPage(const QByteArray& bytes)
{
    if (feed::extractArticle(bytes, origin).html.contains("<script"))
        qFatal("A script came through");
    feed::findIconLinks(bytes, origin);
}

void fuzzLines(const QByteArray& bytes)
{
    const QString text = QString::fromUtf8(bytes);
    feed::parseDate(text);
    feed::parseDuration(text);
    library::searchWords(text);
    access::looksPersonal(Secret(text));
    access::secretPartsOf(Secret(text));
    std::ignore = refresh::parseTypedAddress(Secret(text));
    const http::Response response{
        .headers = {{"WWW-Authenticate", bytes}, {"Link", bytes}, {"Cache-Control", bytes}, {"Age", bytes}}};
    http::challengeParameter(response, "error");
    http::linkTarget(response, "next");
    http::freshness(response);
}

void fuzzChapters(const QByteArray& bytes)
{
    feed::embeddedChapters(bytes);
    std::ignore = feed::parseChapterFile(bytes);
}

void fuzzTimedText(const QByteArray& bytes)
{
    if (const auto cues = feed::parseTranscript(bytes))
        feed::captionsOf(feed::joinIntoPassages(*cues));
    if (const auto playlist = feed::parsePlaylist(bytes, QUrl(origin)); playlist && !playlist->variants.isEmpty())
        feed::chooseVariant(*playlist, int(bytes.size() % 1000));
}

void fuzzReaderApi(const QByteArray& bytes)
{
    sync::readIds(bytes);
    for (const bool isFreshRss : {false, true}) {
        sync::readSubscriptions(bytes, isFreshRss);
        sync::readEntries(bytes, isFreshRss);
    }
}

void fuzzEnvelopes(const QByteArray& bytes)
{
    // A costly key derivation is within the limits, and would only slow the search.
    static const QRegularExpression costly(R"(scrypt \S+ (1[1-9]|20)\b)");
    if (!QString::fromLatin1(bytes).contains(costly) && !bytes.contains("BEGIN"))
        std::ignore = crypto::decryptAge(bytes, Secret("password"));
    std::ignore = crypto::decryptJwe(bytes, Secret("password"));
    crypto::unverifiedClaims(Secret(QString::fromLatin1(bytes)));
}

void fuzzProtocols(const QByteArray& bytes)
{
    const QJsonObject object = json::parse(bytes);
    QStringList warnings;
    std::ignore = transfer::readMembershipFile(bytes, true, warnings);
    std::ignore = transfer::checkUnlinkable(object);
    std::ignore = access::podpass::parseMessage(bytes, QUrl(origin));
    std::ignore = fediverse::readObject(object, QUrl(origin));
    fediverse::readStatus(object, {});
    access::Terms::of({.declared = object, .discovery = object});
    transfer::readArchivedFeed(object);
    transfer::readArchivedItem(object);
    crypto::SigningKey::fromJwk(object);
    crypto::canonicalJson(object);
}

} // namespace

// One program for all targets, of which `LATCHKEY_FUZZ` names one.
// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer calls it by this name.
extern "C" int LLVMFuzzerTestOneInput(const char* data, size_t size)
{
    static const auto target = QHash<QByteArray, void (*)(const QByteArray&)>{
        {"feed", fuzzFeed},
        {"opml", fuzzOpml},
        {"html", fuzzHtml},
        {"page", fuzzPage},
        {"lines", fuzzLines},
        {"chapters", fuzzChapters},
        {"timed-text", fuzzTimedText},
        {"reader-api", fuzzReaderApi},
        {"envelopes", fuzzEnvelopes},
        {"protocols",
         fuzzProtocols}}.value(qgetenv("LATCHKEY_FUZZ"));
    if (!target)
        qFatal("LATCHKEY_FUZZ names no target");
    target(QByteArray(data, qsizetype(size)));
    return 0;
}
