#pragma once

#include "tests/app/Cli.h"
#include "tests/sandbox/Federation.h"
#include "tests/sandbox/HomeServer.h"
#include "tests/sandbox/PlainPublisher.h"
#include "tests/sandbox/PodPassPublisher.h"
#include "tests/sandbox/sync/SyncServer.h"

#include <QJsonObject>

namespace latchkey::test {

/// Runs every command, on one feed of each kind, and notes which JSON members each prints.
class Tour {
public:
    static inline const QByteArray passphrase = "released passphrase";

    /// `options` go with every command.
    explicit Tour(QStringList options = {});

    /// Fills the library, and exports it in each format into `exports`.
    void furnish(const QString& exports);
    /// The commands that undo some of that.
    void dismantle(const QString& exports);
    QJsonValue run(const QString& command, const QStringList& arguments = {}, const QByteArray& input = {});

    Cli cli;
    /// Paths such as `access.state`, by command.
    QMap<QString, QSet<QString>> members;
    sandbox::PlainPublisher plain;
    sandbox::PodPassPublisher network;
    sandbox::MemberPublisher keyed{{.method = "dpop", .policy = {"advisory", 1}, .title = "Keyed"}};
    sandbox::MemberPublisher addressed{{.method = "url-token", .title = "Addressed"}};
    sandbox::MemberPublisher certified{{.method = "vc-presentation", .title = "Certified"}};
    sandbox::Federation federation{keyed, sandbox::Federation::Pattern::Presentation};
    sandbox::HomeServer home;
    sandbox::SyncServer syncServer{sandbox::SyncServer::Kind::Gpodder};

private:
    QStringList m_options;
};

} // namespace latchkey::test
