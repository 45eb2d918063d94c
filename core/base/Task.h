#pragma once

#include <coroutine>
#include <exception>
#include <optional>
#include <utility>

namespace latchkey {

namespace detail {

template <typename T>
struct TaskValue {
    std::optional<T> value;
    void return_value(T result) { value.emplace(std::move(result)); }
    T take() { return std::move(*value); }
};

template <>
struct TaskValue<void> {
    void return_void() {}
    void take() {}
};

} // namespace detail

/// A coroutine on the main thread that starts at once and ends with its owner: destroying the task destroys the
/// suspended frame, and with it whatever the frame was waiting for.
///
/// Take arguments by value. GCC 12 destroys a lambda or a braced aggregate twice when it is a temporary inside a
/// `co_await` expression, so give those a name first.
template <typename T = void>
class [[nodiscard]] Task {
public:
    struct promise_type;
    using Handle = std::coroutine_handle<promise_type>;

    struct ResumeWaiter {
        bool await_ready() const noexcept { return false; }
        std::coroutine_handle<> await_suspend(Handle finished) noexcept { return finished.promise().waiter; }
        void await_resume() const noexcept {}
    };

    struct promise_type : detail::TaskValue<T> {
        std::coroutine_handle<> waiter = std::noop_coroutine();

        Task get_return_object() { return Task(Handle::from_promise(*this)); }
        std::suspend_never initial_suspend() const noexcept { return {}; }
        ResumeWaiter final_suspend() const noexcept { return {}; }
        void unhandled_exception() const noexcept { std::terminate(); }
    };

    struct Awaiter {
        Handle handle;

        bool await_ready() const noexcept { return handle.done(); }
        void await_suspend(std::coroutine_handle<> waiter) const noexcept { handle.promise().waiter = waiter; }
        T await_resume() const { return handle.promise().take(); }
    };

    Task() = default;
    Task(Task&& other) noexcept : m_handle(std::exchange(other.m_handle, {})) {}
    Task& operator=(Task other) noexcept
    {
        std::swap(m_handle, other.m_handle);
        return *this;
    }
    ~Task()
    {
        if (m_handle)
            m_handle.destroy();
    }

    bool isRunning() const { return m_handle && !m_handle.done(); }
    /// The result of a task that has finished.
    T take() { return m_handle.promise().take(); }
    Awaiter operator co_await() const noexcept { return {m_handle}; }

private:
    explicit Task(Handle handle) : m_handle(handle) {}

    Handle m_handle;
};

} // namespace latchkey
