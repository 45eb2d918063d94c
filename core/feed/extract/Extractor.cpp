#include "core/feed/extract/Extractor.h"

#include "core/feed/Address.h"
#include "core/feed/extract/Body.h"
#include "core/feed/extract/Trimming.h"
#include "core/feed/extract/Walls.h"
#include "core/feed/html/SafeWriter.h"

namespace latchkey::feed {

namespace {

QString baseOf(const GumboNode& root, const QString& address)
{
    const GumboNode* base = findElement(*childrenOf(root).front(), GUMBO_TAG_BASE);
    const QString stated = base ? resolveAddress(address, attributeOf(*base, "href")) : QString();
    return isWebAddress(stated) ? stated : address;
}

/// A front page or an archive has a few lines under each of many headlines.
bool isIndex(const QList<const Part*>& blocks, double prose)
{
    const auto headlines =
        std::ranges::count_if(blocks, [](const Part* block) { return block->isHeading() && block->headlines > 0; });
    return headlines >= 4 && prose < 200.0 * double(headlines);
}

} // namespace

Extraction extractArticle(const QByteArray& utf8, const QString& address)
{
    using Outcome = Extraction::Outcome;
    constexpr double shortestArticle = 120;
    const HtmlDocument document(utf8.left(pageSizeLimit));
    const Page page(document.root(), address);
    SafeWriter writer(document.root(), baseOf(document.root(), address));
    writer.leftOut = {page.unseen.begin(), page.unseen.end()};
    QList<const Part*> blocks;
    for (const Part* part : findBody(page)) {
        const Trimmed trimmed = trim(page, *part);
        writer.leftOut += trimmed.leftOut;
        writer.writeAsBlock(*part->node);
        blocks += trimmed.blocks;
    }
    double prose = 0;
    for (const Part* block : std::as_const(blocks))
        prose += block->ownProse;
    if (isBotWall(page, int(prose)))
        return {Outcome::BotWall};
    if (isPaywall(page, utf8, int(prose)))
        return {Outcome::Paywall, writer.html()};
    if (prose < shortestArticle || isIndex(blocks, prose))
        return {Outcome::NoArticle};
    return {Outcome::Article, writer.html()};
}

} // namespace latchkey::feed
