#pragma once

#include "core/base/Task.h"

#include <QtGlobal>

#include <memory>

namespace latchkey {

/// Bounds the bytes that many coroutines hold between them. One at a time may go beyond the limit, so that there is
/// always progress and nothing is too large to pass.
class Budget {
    struct Ledger;

public:
    /// Holds nothing at first. Its bytes are given back when it is destroyed, which any thread may do.
    class Share {
    public:
        Share(std::shared_ptr<Ledger> ledger, qint64 number) : m_ledger(std::move(ledger)), m_number(number) {}
        ~Share();
        Q_DISABLE_COPY_MOVE(Share)

        /// Waits until there is room. Older shares go first.
        Task<> grow(qint64 bytes);
        /// For bytes that exist already, or with a negative count, that no longer do.
        void charge(qint64 bytes);

    private:
        std::shared_ptr<Ledger> m_ledger;
        qint64 m_number;
        qint64 m_held = 0;
    };

    explicit Budget(qint64 limit);

    std::shared_ptr<Share> share();

private:
    std::shared_ptr<Ledger> m_ledger;
    qint64 m_shares = 0;
};

} // namespace latchkey
