#pragma once

#include "core/base/Result.h"
#include "core/base/Task.h"

#include <QTimer>

#include <memory>

namespace latchkey {

/// Joins a callback to a coroutine: one side awaits `wait()`, the other calls `resolve()`. Copies share their state.
/// The first value wins, and resolving after the waiter has gone does nothing.
template <typename T = Done>
class Completion {
    struct State {
        std::optional<T> value;
        std::coroutine_handle<> waiter;
    };

public:
    class Awaiter {
    public:
        explicit Awaiter(std::shared_ptr<State> state) : m_state(std::move(state)) {}
        Awaiter(const Awaiter&) = delete;
        ~Awaiter() { m_state->waiter = {}; }

        bool await_ready() const noexcept { return m_state->value.has_value(); }
        void await_suspend(std::coroutine_handle<> waiter) noexcept { m_state->waiter = waiter; }
        T await_resume() { return std::move(*m_state->value); }

    private:
        std::shared_ptr<State> m_state;
    };

    Awaiter wait() const { return Awaiter(m_state); }

    void resolve(T value = {}) const
    {
        const auto state = m_state; // The waiter may destroy this copy.
        if (state->value)
            return;
        state->value.emplace(std::move(value));
        if (const auto waiter = std::exchange(state->waiter, {}))
            waiter.resume();
    }

private:
    std::shared_ptr<State> m_state = std::make_shared<State>();
};

inline Task<> delay(std::chrono::milliseconds time)
{
    const Completion<> elapsed;
    QTimer::singleShot(time, [elapsed] { elapsed.resolve(); });
    co_await elapsed.wait();
}

} // namespace latchkey
