#pragma once

#include "core/media/stream/Source.h"
#include "core/media/stream/Spool.h"

namespace latchkey::media {

/// Fills a spool from the network as the player reads and seeks. The player sees the spool alone, and so never an
/// address or a credential.
class Stream : public QObject {
    Q_OBJECT

public:
    Stream(std::unique_ptr<Source> reader, const QString& spoolFolder, bool mayUseRanges);
    ~Stream() override;

    const std::shared_ptr<Spool>& spool() const { return m_spool; }

    const std::optional<Error>& failure() const { return m_failure; }
    const Source& source() const { return *m_reader; }

signals:
    void failed();

private:
    void meetDemand();
    Task<> feed();

    std::unique_ptr<Source> m_reader;
    std::shared_ptr<Spool> m_spool;
    std::optional<Error> m_failure;
    Task<> m_feeding;
};

} // namespace latchkey::media
