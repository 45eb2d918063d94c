#pragma once

#include <utility>

namespace latchkey::secrets {

class Concealer;

/// What a publisher sent, with the listener's secrets taken out. Only a `Concealer` makes one and nothing changes it
/// afterwards, so a function that takes this type cannot be handed anything that has not passed the gate.
template <typename T>
class Cleared {
public:
    Cleared() = default;

    const T& operator*() const { return m_value; }
    const T* operator->() const { return &m_value; }

private:
    friend class Concealer;
    explicit Cleared(T value) : m_value(std::move(value)) {}

    T m_value{};
};

} // namespace latchkey::secrets
