#include "core/feed/html/Sources.h"

#include "core/base/Tr.h"
#include "core/feed/html/Styles.h"

#include <QRegularExpression>

namespace latchkey::feed {

namespace {

/// The smallest that fills the column at 200%, or else the largest.
QString bestOfSet(const QString& set, bool hasSize)
{
    static const QRegularExpression candidate(uR"([\s,]*+(\S*[^\s,])(?:\s+([\d.]+)([wx])|,|\s*,|\s*$))"_s);
    constexpr double enoughWidth = 1400;
    constexpr qsizetype longestSet = 10'000;
    QString best;
    double bestShare = 0;
    for (const QRegularExpressionMatch& match : candidate.globalMatch(set.size() > longestSet ? QString() : set)) {
        // Nothing else would say that a picture of double density is to be shown at half its size.
        const double enough = match.captured(3) == u"w" ? enoughWidth : hasSize ? 2 : 1;
        const double share = (match.hasCaptured(2) ? match.captured(2).toDouble() : 1) / enough;
        const bool isUsable = !match.captured(1).startsWith(u"data:") && !match.captured(1).endsWith(u'…');
        if (isUsable && (bestShare < 1 ? share > bestShare : share >= 1 && share < bestShare)) {
            best = match.captured(1);
            bestShare = share;
        }
    }
    return best;
}

QString bestInSets(const GumboNode& element, bool hasSize)
{
    for (const char* name : {"data-srcset", "data-lazy-srcset", "srcset"}) {
        if (QString best = bestOfSet(attributeOf(element, name), hasSize); !best.isEmpty())
            return best;
    }
    return {};
}

QString lazySourceOf(const GumboNode& element)
{
    for (const char* name : {"data-src", "data-lazy-src", "data-original", "data-original-src", "data-lazy",
                             "data-lazyload", "data-hi-res-src", "data-actualsrc", "data-echo"}) {
        if (QString source = attributeOf(element, name);
            (source.contains(u'/') || source.contains(u'.')) && !source.startsWith(u'{'))
            return source;
    }
    return {};
}

/// Each script has its own name for it.
QString sourceInAnyAttribute(const GumboNode& img)
{
    static const QRegularExpression picture(uR"(^\S*/\S*\.(jpe?g|png|gif|webp|avif|svg)(\?\S*)?$)"_s,
                                            QRegularExpression::CaseInsensitiveOption);
    const GumboVector& all = img.v.element.attributes;
    for (const void* each : std::span(all.data, all.length)) {
        const auto* attribute = static_cast<const GumboAttribute*>(each);
        if (QString value = QString::fromUtf8(attribute->value);
            QByteArrayView(attribute->name).contains('-') && value.contains(picture))
            return value;
    }
    return {};
}

QString sourceInPicture(const GumboNode& img, bool hasSize)
{
    static const QRegularExpression unreadable(u"jxl|jp2|hei[cf]"_s);
    QString found;
    if (nameOf(*img.parent) != "picture")
        return found;
    for (const GumboNode* source : childrenOf(*img.parent).first(std::min<size_t>(img.index_within_parent, 40))) {
        const QString best = tagOf(*source) == GUMBO_TAG_SOURCE ? bestInSets(*source, hasSize) : QString();
        const QString media = attributeOf(*source, "media");
        if (best.isEmpty() || attributeOf(*source, "type").contains(unreadable) || media.contains(u"dark"))
            continue;
        if (!media.contains(u"max-width"))
            return best;
        found = best;
    }
    return found;
}

} // namespace

QString pictureSourceOf(const GumboNode& img)
{
    static const QRegularExpression standIn(
        uR"((blank|spacer|placeholder|transparent|lazy|loading|pixel|1x1|gr[ae]y)[\w-]*\.(gif|png|svg)\b)"_s,
        QRegularExpression::CaseInsensitiveOption);
    const bool hasSize = pixelsOf(img, "width") > 0 || pixelsOf(img, "height") > 0;
    const QString plain = attributeOf(img, "src");
    const bool mayStandIn = plain.startsWith(u"data:") || plain.contains(standIn);
    if (!hasSize && !mayStandIn && !plain.isEmpty() && attributeOf(img, "srcset").endsWith(u'x') &&
        lazySourceOf(img).isEmpty())
        return plain;
    for (const QString& source :
         {bestInSets(img, hasSize), lazySourceOf(img), mayStandIn ? QString() : plain, sourceInPicture(img, hasSize)}) {
        if (!source.isEmpty())
            return source;
    }
    constexpr qsizetype longestStandIn = 1000;
    const QString other = plain.size() < longestStandIn ? sourceInAnyAttribute(img) : QString();
    return other.isEmpty() ? plain : other;
}

QString mediaSourceOf(const GumboNode& element)
{
    if (nameOf(element) == "lite-youtube")
        return u"https://www.youtube.com/embed/"_s + attributeOf(element, "videoid");
    const GumboNode* child = findElement(element, GUMBO_TAG_SOURCE);
    for (const QString& source : {lazySourceOf(element), attributeOf(element, "src"), attributeOf(element, "data"),
                                  child ? attributeOf(*child, "src") : QString()}) {
        if (!source.isEmpty())
            return source;
    }
    return {};
}

QString pageOfPlayer(const QString& address)
{
    static const QRegularExpression youTube(
        uR"(^https?://(?:www\.)?youtube(?:-nocookie)?\.com/(?:embed|v)/(?!videoseries)([\w-]+)(?:.*\bstart=(\d+))?)"_s);
    const QRegularExpressionMatch match = youTube.match(address);
    if (!match.hasMatch())
        return address;
    return u"https://www.youtube.com/watch?v="_s + match.captured(1) +
           (match.hasCaptured(2) ? u"&t="_s + match.captured(2) : QString());
}

} // namespace latchkey::feed
