#include "core/base/Tr.h"
#include "core/feed/namespaces/Namespaces.h"

#include <QJsonArray>

namespace latchkey::feed {

namespace {

// The elements are turned into the `_om` object that JSON Feed has for them, so that one reader serves every format.

void addMember(QJsonObject& parent, const Element& element, int depth);

QJsonValue omValue(const Element& element, int depth)
{
    constexpr int depthLimit = 4;
    QJsonObject object;
    for (const auto& [name, value] : element.attributes())
        object[QString(name).replace(u'-', u'_')] = name == u"href" ? element.resolve(value) : value;
    QString text = element.line();
    for (const Element& child : depth < depthLimit ? element.children() : QList<Element>()) {
        addMember(object, child, depth + 1);
        text.remove(child.line());
    }
    if (element.is("unlock") || element.is("discovery") || element.is("tokenendpoint"))
        text = element.resolve(element.text());
    if (object.isEmpty())
        return text;
    if (!text.trimmed().isEmpty())
        object["value"] = text.trimmed();
    return object;
}

void addMember(QJsonObject& parent, const Element& element, int depth)
{
    constexpr qsizetype repeatLimit = 100;
    static const QHash<QString, QString> lists{{"authmethod", "auth_methods"},
                                               {"tier", "tiers"},
                                               {"feature", "features"},
                                               {"psp", "psps"},
                                               {"offer", "offers"},
                                               {"price", "prices"},
                                               {"checkout", "checkout"},
                                               {"bundle", "bundles"},
                                               {"bundled-from", "bundled_from"},
                                               {"trust", "trust"},
                                               {"gift", "gifts"},
                                               {"group", "groups"},
                                               {"window", "windows"},
                                               {"includes", "includes"}};
    QString name = element.name();
    if (!lists.contains(name)) {
        if (parent.size() < repeatLimit)
            parent[name == u"tokenendpoint" ? u"token_endpoint"_s : name.replace(u'-', u'_')] = omValue(element, depth);
    } else if (QJsonArray list = parent[lists[name]].toArray(); list.size() < repeatLimit) {
        list.append(omValue(element, depth));
        parent[lists[name]] = list;
    }
}

} // namespace

void readOpenMembership(const Element& element, FeedDraft& draft)
{
    addMember(draft.feed.membership, element, 0);
}

void readOpenMembership(const Element& element, ItemDraft& draft)
{
    if (element.is("preview"))
        draft.membership["preview"] = QString::fromUtf8(element.markup().html);
    else
        addMember(draft.membership, element, 0);
}

} // namespace latchkey::feed
