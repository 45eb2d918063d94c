#pragma once

#include <QUrl>

class QSslCertificate;

namespace latchkey::http {

/// One certificate that the user trusts at one origin, whoever has signed it.
struct Pin {
    QString origin;
    QString fingerprint;

    bool appliesTo(const QUrl& url) const;
    /// Empty without a fingerprint.
    QString toText() const { return fingerprint.isEmpty() ? QString() : origin + u' ' + fingerprint; }
    static Pin fromText(const QString& text) { return {text.section(u' ', 0, 0), text.section(u' ', 1)}; }
};

/// SHA-256, as `AB:CD:…`.
QString fingerprintOf(const QSslCertificate& certificate);
/// The same form of what someone has typed, with or without colons. Empty if it is no fingerprint.
QString parseFingerprint(const QString& typed);

} // namespace latchkey::http
