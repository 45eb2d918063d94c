#include "core/base/Tr.h"
#include "core/feed/Opml.h"
#include "core/http/Address.h"
#include "core/refresh/HostTurns.h"
#include "core/refresh/TypedAddress.h"
#include "core/transfer/Import.h"

namespace latchkey::transfer {

namespace {

class OpmlImport : public Import {
public:
    OpmlImport(Parts parts, const feed::Opml& opml) : m_parts(parts), m_outlines(opml.outlines)
    {
        warnings = opml.warnings;
        for (const feed::Outline& outline : opml.outlines) {
            const auto typed = refresh::parseTypedAddress(Secret(outline.feedUrl));
            const QString address = typed ? refresh::grantFor({typed->address}).feed().url : QString();
            // Some programs write the address where the title should be.
            const bool isTitled = !outline.title.isEmpty() && !outline.title.contains(u"://");
            ImportRecord& record =
                records.emplaceBack(ImportRecord{isTitled ? outline.title : QUrl(address).host(), address});
            if (!typed)
                record.end(ImportRecord::Status::Failed, typed.error().message);
            else if (parts.library.feed(parts.subscriber.find(typed->address)))
                record.end(ImportRecord::Status::Unchanged);
        }
    }

    Task<Result<>> apply(Progress progress) override
    {
        refresh::HostTurns turns;
        std::vector<Task<>> running;
        running.reserve(records.size());
        for (qsizetype index = 0; index < records.size(); ++index)
            running.push_back(add(index, turns, progress));
        for (const Task<>& task : running)
            co_await task;
        co_return Done();
    }

private:
    Task<> add(qsizetype index, refresh::HostTurns& turns, Progress progress)
    {
        ImportRecord& record = records[index];
        if (record.hasItsChoices()) {
            const Gate::Permit turn = co_await turns.enter(QUrl(record.address));
            const refresh::Wish wish{.address = Secret(m_outlines[index].feedUrl), .folder = m_outlines[index].folder};
            const auto added = co_await m_parts.subscriber.subscribeOrKeep(wish, record.title);
            const QString problem =
                added ? m_parts.library.feed(added->feed).value_or(library::FeedRecord()).error : added.error().message;
            if (!added)
                record.end(ImportRecord::Status::Failed, problem);
            else if (!added->wasFetched && !problem.isEmpty())
                record.end(ImportRecord::Status::Failed,
                           Tr::tr("Subscribed, but it could not be fetched. %1").arg(problem));
            else
                record.end(added->isNew ? ImportRecord::Status::Imported : ImportRecord::Status::Unchanged, problem);
        }
        progress(++m_done);
    }

    Parts m_parts;
    QList<feed::Outline> m_outlines;
    qsizetype m_done = 0;
};

} // namespace

Task<Result<std::unique_ptr<Import>>> openOpml(Parts parts, QByteArray text)
{
    const auto opml = feed::parseOpml(text);
    if (!opml)
        co_return opml.error();
    co_return std::make_unique<OpmlImport>(parts, *opml);
}

} // namespace latchkey::transfer
