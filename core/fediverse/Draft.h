#pragma once

#include <QString>

namespace latchkey::fediverse {

/// A post that is being written.
struct Draft {
    /// What it is kept under: there is one for a new post, and one for each reply, edit and share.
    QString name;
    QString text;
    QString warning;
    /// `public`, `unlisted`, `private` or `direct`; empty for the account's usual one.
    QString visibility;
    /// The status that it answers, or that it takes the place of.
    QString parentId;
    QString editedId;
    bool isLocalOnly = false;
};

struct LengthRule {
    qint64 limit = 500;
    qint64 perLink = 23;

    /// As Mastodon counts: in characters as a reader sees them, with links of one length and handles without a host.
    qint64 lengthOf(const Draft& draft) const;
};

/// Whether a server's HTML could be what it made of this text.
bool couldBeRenderingOf(const QString& html, const QString& text);

} // namespace latchkey::fediverse
