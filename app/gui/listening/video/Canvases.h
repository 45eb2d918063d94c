#pragma once

#include <QSize>

#include <algorithm>
#include <functional>
#include <memory>
#include <vector>

namespace latchkey::gui {

/// Hands out what no frame holds any more, and makes more as needed.
template <typename Canvas>
class Canvases {
public:
    std::pair<Canvas&, std::shared_ptr<void>> take(QSize size, const std::function<std::unique_ptr<Canvas>()>& make)
    {
        std::erase_if(m_all, [&](const Entry& each) { return each.hold.expired() && each.size != size; });
        // The window's thread may have let go of another since.
        auto spare =
            std::ranges::find_if(m_all, [&](const Entry& each) { return each.hold.expired() && each.size == size; });
        if (spare == m_all.end())
            spare = m_all.insert(spare, {make(), size});
        const auto hold = std::make_shared<bool>();
        spare->hold = hold;
        return {*spare->canvas, hold};
    }

private:
    struct Entry {
        std::unique_ptr<Canvas> canvas;
        QSize size;
        std::weak_ptr<void> hold;
    };

    std::vector<Entry> m_all;
};

} // namespace latchkey::gui
