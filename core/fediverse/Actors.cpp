#include "core/fediverse/Actors.h"

#include "core/access/membership/Discovery.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/fediverse/Object.h"
#include "core/fediverse/Statuses.h"
#include "core/fediverse/WebFinger.h"
#include "core/http/Address.h"
#include "core/http/Failures.h"
#include "core/refresh/TypedAddress.h"

namespace latchkey::fediverse {

using library::Tables;

namespace {

const QString actorsSetting = u"timeline/actors"_s;

/// Where the older posts go on; and where a catching up that was cut short does.
QString olderSetting(const Actor& actor)
{
    return u"local/timeline/older "_s + actor.id;
}

QString resumeSetting(const Actor& actor)
{
    return u"local/timeline/resume "_s + actor.id;
}

} // namespace

QList<Actor> Actors::all()
{
    QList<Actor> actors;
    const QJsonObject stored = json::parse(m_library.setting(actorsSetting).toUtf8());
    for (const QString& id : stored.keys())
        actors.append({id, stored[id]["name"].toString(), stored[id]["handle"].toString(),
                       stored[id]["avatar"].toString(), stored[id]["outbox"].toString()});
    return actors;
}

Task<Result<QJsonObject>> Actors::fetch(QUrl url, QUrl owner)
{
    if (!owner.isEmpty() && !http::isWithinOrigin(owner, url))
        co_return Error{
            Cause::Refused,
            Tr::tr("%1 points to posts on another host, which Latchkey does not follow.").arg(owner.host())};
    const http::Request request = activityRequest({.url = url, .source = owner, .sizeLimit = 16 * http::megabyte});
    const auto response = co_await m_client.fetch(access::mindingPrivacy(request, m_library.feedsWithMembership()));
    if (!response)
        co_return response.error();
    if (response->status == 401)
        co_return Error{
            Cause::Refused,
            Tr::tr("%1 answers only other servers. Follow it from a Mastodon account instead.").arg(url.host())};
    if (!response->isSuccess())
        co_return http::statusError(*response);
    // snac 2.75 leaves stray bytes after an actor's key, for which Qt would refuse the whole document.
    const QJsonObject object = json::parse(QString::fromUtf8(response->body).toUtf8());
    const QUrl id(json::text(object, {"id"}));
    if (object.isEmpty())
        co_return Error{Cause::BadInput, Tr::tr("%1 does not speak ActivityPub at this address.").arg(url.host())};
    if ((!id.isEmpty() && http::originOf(id) != http::originOf(response->url)) ||
        (!owner.isEmpty() && !http::isWithinOrigin(owner, response->url)))
        co_return Error{
            Cause::Refused,
            Tr::tr("%1 sent a post that claims to be from somewhere else, and it was refused.").arg(url.host())};
    co_return object;
}

Task<Result<Actor>> Actors::follow(QString name)
{
    name = name.trimmed();
    const auto typed = refresh::parseTypedAddress(Secret(name));
    Result<QUrl> address = typed ? Result<QUrl>(QUrl(typed->address.reveal())) : typed.error();
    if (isHandle(name))
        address = co_await findActor(m_client, name, m_library.feedsWithMembership());
    if (!address)
        co_return address.error();
    const auto document = co_await fetch(*address, QUrl());
    if (!document)
        co_return document.error();
    const QString user = json::text(*document, {"preferredUsername"});
    Actor actor{json::text(*document, {"id"}),
                json::text(*document, {"name", "preferredUsername"}),
                {},
                addressIn(document->value(u"icon")),
                addressIn(document->value(u"outbox"))};
    actor.handle = user + u'@' + QUrl(actor.id).host();
    if (actor.id.isEmpty() || actor.outbox.isEmpty())
        co_return Error{Cause::BadInput, Tr::tr("This is not an account with public posts.")};
    const auto fetched = co_await catchUp(actor);
    if (!fetched)
        co_return fetched.error();
    const auto remember = [actor](Tables& tables) {
        QJsonObject stored = json::parse(tables.settings.value(actorsSetting).toUtf8());
        stored[actor.id] = QJsonObject{
            {"name", actor.name}, {"handle", actor.handle}, {"avatar", actor.avatar}, {"outbox", actor.outbox}};
        tables.settings.set(actorsSetting, QString::fromUtf8(json::compact(stored)));
        return actor;
    };
    co_return co_await m_library.write(remember);
}

Task<Result<>> Actors::unfollow(QString id)
{
    return m_library.write([id](Tables& tables) {
        QJsonObject stored = json::parse(tables.settings.value(actorsSetting).toUtf8());
        stored.remove(id);
        tables.settings.set(actorsSetting, QString::fromUtf8(json::compact(stored)));
        tables.settings.set(olderSetting({id}), {});
        tables.posts.removeFrom(id);
    });
}

Task<Result<>> Actors::catchUp(Actor actor)
{
    constexpr int pageLimit = 20;
    const auto outbox = co_await fetch(QUrl(actor.outbox), QUrl(actor.id));
    if (!outbox)
        co_return outbox.error();
    const bool isFirst = m_library.setting(olderSetting(actor)).isEmpty();
    QString unfinished = m_library.setting(resumeSetting(actor));
    QJsonValue next = outbox->contains(u"first") ? outbox->value(u"first") : *outbox;
    for (int count = 0; count < pageLimit; ++count) {
        const auto page = co_await storePage(actor, next);
        if (!page)
            co_return page.error();
        if (count == 0)
            co_await removeDeleted(actor, *page);
        // The dash stands for an outbox that has been read to its end.
        if (isFirst)
            m_library.setSetting(olderSetting(actor), page->next.isEmpty() ? u"-"_s : page->next);
        const QString following =
            isFirst || page->hadKnownPost || page->next.isEmpty() ? std::exchange(unfinished, {}) : page->next;
        const auto note = [name = resumeSetting(actor), following](Tables& tables) {
            tables.settings.set(name, following);
        };
        std::ignore = co_await m_library.write(note);
        if (following.isEmpty())
            break;
        next = following;
    }
    co_return Done();
}

Task<> Actors::removeDeleted(Actor actor, Page newest)
{
    const QDateTime oldest =
        newest.posts.isEmpty() || newest.next.isEmpty() ? QDateTime() : newest.posts.first().published;
    const QStringList stored = m_library.read([&](const Tables& tables) {
        QStringList uris;
        for (const library::PostId id : tables.posts.listedFrom(actor.id, oldest, newest.posts.size() + 20))
            uris.append(Post::fromJson(tables.posts.find(id).value_or(library::PostRecord()).body).uri);
        return uris;
    });
    for (const QString& uri : stored) {
        if (std::ranges::any_of(newest.posts, [&](const Post& post) { return post.uri == uri; }))
            continue;
        const auto object = co_await fetch(QUrl(uri), QUrl(actor.id));
        const auto forget = [uri](Tables& tables) { forgetDeleted(tables, uri); };
        if (object.failedWith(Cause::NotFound) || object.failedWith(Cause::Gone) ||
            (object && object->value(u"type") == "Tombstone"))
            std::ignore = co_await m_library.write(forget);
    }
}

Task<Result<bool>> Actors::goBack(Actor actor)
{
    const QString older = m_library.setting(olderSetting(actor));
    if (older.size() <= 1)
        co_return false;
    const auto page = co_await storePage(actor, older);
    if (!page)
        co_return page.error();
    const auto note = [name = olderSetting(actor),
                       next = page->next.isEmpty() || page->next == older ? u"-"_s : page->next](Tables& tables) {
        tables.settings.set(name, next);
        return true;
    };
    co_return co_await m_library.write(note);
}

Task<Result<Actors::Page>> Actors::storePage(Actor actor, QJsonValue page)
{
    constexpr qsizetype activityLimit = 200;
    const QUrl owner(actor.id);
    if (json::value(page, {"orderedItems", "items"}).isNull() && page != QJsonValue() && !addressIn(page).isEmpty() &&
        addressIn(page) != actor.outbox) {
        const auto fetched = co_await fetch(QUrl(addressIn(page)), owner);
        if (!fetched)
            co_return fetched.error();
        page = *fetched;
    }
    QList<Post> posts;
    for (const QJsonValue& activity : json::list(page, {"orderedItems", "items"}).mid(0, activityLimit)) {
        // What a boost points to is on another host, which has no business hearing from us.
        if (activity["type"] != "Create")
            continue;
        QJsonValue object = activity["object"];
        if (object.isString()) {
            const auto fetched = co_await fetch(QUrl(object.toString()), owner);
            object = fetched ? *fetched : QJsonObject();
        }
        auto post = readObject(object.toObject(), owner);
        if (post && !post->published.isValid())
            post->published = json::time(activity, {"published"});
        if (post && post->published.isValid()) {
            post->author = actor.name;
            post->handle = actor.handle;
            post->avatar = actor.avatar;
            posts.prepend(*post);
        }
    }
    const auto store = [posts, source = actor.id, next = addressIn(std::as_const(page)["next"])](Tables& tables) {
        // The oldest decides, as the newest may have come by the home timeline.
        bool isOldestKnown = false;
        for (const Post& post : posts) {
            const bool isNew = tables.posts.store(post.asIncoming(source, true), false);
            isOldestKnown = &post == &posts.first() ? !isNew : isOldestKnown;
        }
        return Page{next, isOldestKnown, posts};
    };
    co_return co_await m_library.write(store);
}

} // namespace latchkey::fediverse
