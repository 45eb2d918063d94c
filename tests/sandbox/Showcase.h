#pragma once

#include "tests/sandbox/Server.h"

namespace latchkey::sandbox {

/// A blog whose first article has all that authors put into one.
class Showcase {
public:
    Showcase();

    QString feed() const { return site.url("/feed"); }

    Server site;
    /// Where its video is.
    Server videoHost;
};

} // namespace latchkey::sandbox
