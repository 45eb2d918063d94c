#pragma once

#include <QUrl>

namespace latchkey::http {

/// HTTP or HTTPS, with a host.
bool isWebAddress(const QUrl& url);

/// Names this machine, without asking DNS.
bool isLoopback(const QUrl& url);

/// May carry a credential: HTTPS, or HTTP to this machine.
bool isSecure(const QUrl& url);

/// Scheme, host and, unless it is the default, port.
QString originOf(const QUrl& url);

/// Whether a credential meant for `granted` may go to `target`: the same origin, or its upgrade to HTTPS.
bool isWithinOrigin(const QUrl& granted, const QUrl& target);

/// Whether content from `source` may lead to `target`. An empty source is the user, who may go anywhere on the web.
bool mayLeadTo(const QUrl& source, const QUrl& target);

/// A `mailto:` link with no more than recipients, a subject and a body. Some mail programs would attach a local file.
QUrl plainMailLink(const QUrl& link);

/// The origin, with an ellipsis for the rest.
QString redact(const QUrl& url);

} // namespace latchkey::http
