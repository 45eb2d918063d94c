#pragma once

#include "core/base/Result.h"
#include "core/base/Task.h"
#include "core/http/Message.h"

namespace latchkey::http {

struct Hop {
    QByteArray method;
    QUrl url;
    /// An earlier hop of this request was HTTPS.
    bool followsHttps = false;
};

/// Says who the listener is. It is asked afresh at each hop, so it decides where its credential goes.
class Authoriser {
public:
    virtual ~Authoriser() = default;

    /// No headers for a hop that is none of its business; an error for one that must not happen.
    virtual Task<Result<Headers>> authorise(Hop hop) = 0;

    /// Sees every response to a hop, with the body if it is a refusal. True asks for the hop to be sent again.
    virtual Task<Result<bool>> answer(Response /*response*/, int /*earlierRetries*/) { co_return false; }
};

} // namespace latchkey::http
