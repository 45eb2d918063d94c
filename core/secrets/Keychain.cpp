#include "core/secrets/Keychain.h"

#include "core/base/Completion.h"
#include "core/base/Tr.h"
#include "core/secrets/SecretService.h"

#include <QLibrary>

#include <qt6keychain/keychain.h>

namespace latchkey::secrets {

namespace {

const QString service = u"Latchkey"_s;

struct Outcome {
    QKeychain::Error error = QKeychain::NoError;
    QString text;
};

template <typename Job>
Job* makeJob(const QString& key)
{
    auto* job = new Job(service);
    job->setKey(key);
    job->setInsecureFallback(false);
    return job;
}

Task<Outcome> runOnce(QKeychain::Job* job)
{
    const Completion<Outcome> finished;
    QObject::connect(job, &QKeychain::Job::finished, [finished](QKeychain::Job* done) {
        const auto* reading = qobject_cast<QKeychain::ReadPasswordJob*>(done);
        finished.resolve({done->error(), reading ? reading->textData() : QString()});
    });
    job->start();
    co_return co_await finished.wait();
}

Task<Outcome> run(std::function<QKeychain::Job*()> make)
{
    const Outcome first = co_await runOnce(make());
    if (first.error == QKeychain::NoError || first.error == QKeychain::EntryNotFound)
        co_return first;
    // libsecret holds on to its session with a keychain service that has since been restarted.
    if (const auto disconnect = QLibrary::resolve(u"secret-1"_s, 0, "secret_service_disconnect"))
        disconnect();
    const KeychainState state = co_await secretServiceState();
    if (state != KeychainState::Open)
        co_return first;
    co_return co_await runOnce(make());
}

Error unavailable(KeychainState state)
{
    if (state == KeychainState::Absent) {
        return {Cause::KeychainLocked,
                Tr::tr("No keychain is available. Latchkey keeps logins nowhere else: start GNOME Keyring, KWallet or "
                       "KeePassXC, and try again.")};
    }
    return {Cause::KeychainLocked, Tr::tr("The keychain is locked or refused access. Unlock it and try again.")};
}

} // namespace

Task<Result<Secret>> Keychain::read(QString name) const
{
    const QString key = m_installationId + u'/' + name;
    const std::function<QKeychain::Job*()> make = [&] { return makeJob<QKeychain::ReadPasswordJob>(key); };
    const Outcome outcome = co_await run(make);
    if (outcome.error == QKeychain::NoError && !outcome.text.isEmpty())
        co_return Secret(outcome.text);
    const KeychainState state = co_await secretServiceState();
    if (outcome.error == QKeychain::EntryNotFound && state != KeychainState::Locked) {
        if (const bool isWithheld = co_await secretServiceHolds(service, key); !isWithheld)
            co_return Error{Cause::SecretMissing, Tr::tr("This login is not in the keychain. Connect again.")};
    }
    co_return unavailable(state);
}

Task<Result<>> Keychain::write(QString name, Secret secret) const
{
    const QString key = m_installationId + u'/' + name;
    const std::function<QKeychain::Job*()> make = [&] {
        auto* job = makeJob<QKeychain::WritePasswordJob>(key);
        job->setTextData(secret.reveal());
        return job;
    };
    const Outcome outcome = co_await run(make);
    // When KeePassXC's prompt is dismissed, nothing is stored and libsecret reports no error.
    const KeychainState state = co_await secretServiceState();
    if (outcome.error == QKeychain::NoError && state == KeychainState::Open)
        co_return Done();
    if (outcome.error == QKeychain::NoError && state == KeychainState::Absent) {
        if (const auto stored = co_await read(name); stored && stored->reveal() == secret.reveal())
            co_return Done();
    }
    co_return unavailable(state);
}

Task<Result<>> Keychain::remove(QString name) const
{
    const QString key = m_installationId + u'/' + name;
    const std::function<QKeychain::Job*()> make = [&] { return makeJob<QKeychain::DeletePasswordJob>(key); };
    const Outcome outcome = co_await run(make);
    const KeychainState state = co_await secretServiceState();
    const bool gone = outcome.error == QKeychain::NoError || outcome.error == QKeychain::EntryNotFound;
    if (gone && state != KeychainState::Locked) {
        if (const bool isKept = co_await secretServiceHolds(service, key); !isKept)
            co_return Done();
    }
    co_return unavailable(state);
}

} // namespace latchkey::secrets
