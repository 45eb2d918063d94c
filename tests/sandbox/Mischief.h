#pragma once

#include "tests/sandbox/MemberPublisher.h"

#include <QRandomGenerator>

namespace latchkey::sandbox {

/// Bad habits and tricks for publishers, drawn from a seed.
class Mischief {
public:
    explicit Mischief(quint32 seed);

    /// From now on `site` repeats what `secrets` gives in every field of its members' feeds and replies, in any
    /// spelling, and sends some of what is asked for on to `third`.
    void makeCareless(Server& site, const std::function<QStringList()>& secrets);
    QJsonObject withEchoes(QJsonObject reply, const Server& site, const QStringList& secrets);
    /// Has the documents of `stranger` name `victim` in some of their addresses.
    void setAgainst(MemberPublisher& stranger, MemberPublisher& victim);
    bool chance(int percent) { return m_random.bounded(100) < percent; }

    /// Serves a feed with an enclosure and a transcript, a sound for any other path, and is nobody's publisher.
    Server third;

private:
    QString spell(const QStringList& secrets);
    QString link(const Server& site, const QString& path, const QStringList& secrets);
    QByteArray withEchoes(QByteArray feed, const Server& site, const QStringList& secrets);

    QRandomGenerator m_random;
};

} // namespace latchkey::sandbox
