#pragma once

#include <QProcess>
#include <QTemporaryDir>

namespace latchkey::test {

/// A real gnome-keyring, empty and unlocked, for as long as this lives.
class Keyring {
public:
    Keyring() { start(); }
    ~Keyring() { stop(); }

    /// Also unlocks it. What it held before it was stopped is still there.
    void start();
    void stop();
    void lock();

    /// Every secret in it, as `secret-tool` prints them.
    QString contents() const;
    qsizetype count() const;

private:
    QTemporaryDir m_home;
    QProcess m_daemon;
};

} // namespace latchkey::test
