#include "core/access/Concealing.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace latchkey::secrets {

namespace {

void concealTexts(const Concealer& concealer, auto&... texts)
{
    ((texts = concealer.text(texts)), ...);
}

void concealAddresses(const Concealer& concealer, auto&... addresses)
{
    ((addresses = concealer.address(addresses)), ...);
}

void concealList(const Concealer& concealer, QStringList& texts)
{
    for (QString& text : texts)
        concealTexts(concealer, text);
}

void concealFile(const Concealer& concealer, feed::Enclosure& file)
{
    auto& [url, type, length, isSecondHand, name] = file;
    concealAddresses(concealer, url);
    concealTexts(concealer, type, name);
}

void concealTags(const Concealer& concealer, feed::PodcastTags& tags)
{
    auto& [people, funding, chaptersUrl, transcripts, guid, commentsUrl, renditions, trailers, broadcasts, podroll,
           language] = tags;
    concealTexts(concealer, guid, language);
    for (feed::Rendition& rendition : renditions)
        concealTexts(concealer, rendition.language);
    for (auto& [name, role, link, image] : people) {
        concealTexts(concealer, name, role);
        concealAddresses(concealer, link, image);
    }
    for (auto& [text, link] : funding) {
        concealTexts(concealer, text);
        concealAddresses(concealer, link);
    }
    concealAddresses(concealer, chaptersUrl, commentsUrl);
    for (auto& [url, spoken] : transcripts) {
        concealAddresses(concealer, url);
        concealTexts(concealer, spoken);
    }
    tags.forEachMedia([&](feed::Enclosure& file) { concealFile(concealer, file); });
    for (auto& [stream, link, start, end, isLive] : broadcasts)
        concealAddresses(concealer, link);
    for (auto& [name, url, title] : podroll) {
        concealTexts(concealer, name, title);
        concealAddresses(concealer, url);
    }
}

void concealGating(const Concealer& concealer, feed::Gating& gating)
{
    auto& [level, tiers, features, openToGroups, preview, unlockUrl, unlockMethod, windows, hasFullText, admitted] =
        gating;
    concealList(concealer, tiers);
    concealList(concealer, features);
    preview = QString::fromUtf8(concealer.html(preview.toUtf8()));
    concealAddresses(concealer, unlockUrl);
    concealTexts(concealer, unlockMethod);
}

QByteArray concealJson(const Concealer& concealer, const QByteArray& bytes)
{
    if (!concealer.hasLogin())
        return bytes;
    const QJsonDocument before = QJsonDocument::fromJson(bytes);
    const QJsonDocument after = before.isArray() ? QJsonDocument(concealer.json(before.array()).toArray())
                                                 : QJsonDocument(concealer.json(before.object()).toObject());
    return before.isNull() || after == before ? bytes : after.toJson(QJsonDocument::Compact);
}

} // namespace

void conceal(feed::Item& item, const Concealer& concealer)
{
    if (!concealer.hasLogin())
        return;
    auto& [guid, title, link, author, image, excerpt, content, contentBase, published, duration, season, episode,
           enclosure, chapters, gating, podcast, attachments] = item;
    concealTexts(concealer, guid, title, author, excerpt);
    concealAddresses(concealer, link, image, contentBase);
    content = concealer.html(content);
    if (enclosure)
        concealFile(concealer, *enclosure);
    for (auto& [url, type, name] : attachments) {
        concealAddresses(concealer, url);
        concealTexts(concealer, type, name);
    }
    for (auto& [start, heading, page, picture, end] : chapters) {
        concealTexts(concealer, heading);
        concealAddresses(concealer, page, picture);
    }
    concealGating(concealer, gating);
    concealTags(concealer, podcast);
}

void conceal(feed::Feed& feed, const Concealer& concealer)
{
    auto& [format, title, link, description, author, image, newUrl, nextUrl, blocked, isSerial, podcast, podPass,
           membership, items, warnings] = feed;
    concealTexts(concealer, title, description, author);
    concealAddresses(concealer, link, image, newUrl, nextUrl);
    concealTags(concealer, podcast);
    auto& [identifyUrl, adoptUrl, manageUrl, label, labelImage] = podPass;
    concealAddresses(concealer, identifyUrl, adoptUrl, manageUrl, labelImage);
    concealTexts(concealer, label);
    conceal(membership, concealer);
    for (feed::Item& item : items)
        conceal(item, concealer);
    concealList(concealer, warnings);
}

void conceal(QList<library::CompatibleFeed>& shows, const Concealer& concealer)
{
    shows.removeIf([&](const library::CompatibleFeed& show) { return concealer.address(show.url) != show.url; });
    for (auto& [url, title, image] : shows) {
        concealTexts(concealer, title);
        concealAddresses(concealer, image);
    }
}

void conceal(library::ItemDocument& document, const Concealer& concealer)
{
    auto& [kind, body] = document;
    body = concealJson(concealer, body);
}

void conceal(library::PostCheck& check, const Concealer& concealer)
{
    auto& [feed, isGated, validUntil, openedAt, opened] = check;
    conceal(opened, concealer);
}

QString concealStored(library::TextKind kind, const QString& text, const Concealer& concealer)
{
    switch (kind) {
    case library::TextKind::Text:
        return concealer.text(text);
    case library::TextKind::Address:
        return concealer.address(text);
    case library::TextKind::Html:
        return QString::fromUtf8(concealer.html(text.toUtf8()));
    case library::TextKind::Json:
        return QString::fromUtf8(concealJson(concealer, text.toUtf8()));
    }
    return {};
}

} // namespace latchkey::secrets
