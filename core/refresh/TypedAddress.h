#pragma once

#include "core/base/Result.h"
#include "core/base/Secret.h"

namespace latchkey::refresh {

struct TypedAddress {
    Secret address;
    /// From `user:password@host`, which `address` no longer holds.
    QString user;
    Secret password;
};

/// Makes a web address of what someone typed or pasted: with `feed:` or a podcast scheme, or with none.
Result<TypedAddress> parseTypedAddress(const Secret& typed);

} // namespace latchkey::refresh
