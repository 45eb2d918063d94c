#include "core/secrets/Keychain.h"

#include "core/base/Completion.h"
#include "core/base/Tr.h"
#include "core/secrets/SecretService.h"

#include <qt6keychain/keychain.h>

namespace latchkey::secrets {

namespace {

struct Outcome {
    QKeychain::Error error = QKeychain::NoError;
    QString text;
};

template <typename Job>
Job* makeJob(const QString& installationId, const QString& name)
{
    auto* job = new Job(u"Latchkey"_s);
    job->setKey(installationId + u'/' + name);
    job->setInsecureFallback(false);
    return job;
}

Task<Outcome> run(QKeychain::Job* job)
{
    const Completion<Outcome> finished;
    QObject::connect(job, &QKeychain::Job::finished, [finished](QKeychain::Job* done) {
        const auto* reading = qobject_cast<QKeychain::ReadPasswordJob*>(done);
        finished.resolve({done->error(), reading ? reading->textData() : QString()});
    });
    job->start();
    co_return co_await finished.wait();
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
    const Outcome outcome = co_await run(makeJob<QKeychain::ReadPasswordJob>(m_installationId, name));
    if (outcome.error == QKeychain::NoError && !outcome.text.isEmpty())
        co_return Secret(outcome.text);
    const KeychainState state = co_await secretServiceState();
    if (outcome.error == QKeychain::EntryNotFound && state != KeychainState::Locked)
        co_return Error{Cause::SecretMissing, Tr::tr("This login is not in the keychain. Connect again.")};
    co_return unavailable(state);
}

Task<Result<>> Keychain::write(QString name, Secret secret) const
{
    auto* job = makeJob<QKeychain::WritePasswordJob>(m_installationId, name);
    job->setTextData(secret.reveal());
    const Outcome outcome = co_await run(job);
    if (outcome.error == QKeychain::NoError)
        co_return Done();
    co_return unavailable(co_await secretServiceState());
}

Task<Result<>> Keychain::remove(QString name) const
{
    const Outcome outcome = co_await run(makeJob<QKeychain::DeletePasswordJob>(m_installationId, name));
    const KeychainState state = co_await secretServiceState();
    const bool gone = outcome.error == QKeychain::NoError || outcome.error == QKeychain::EntryNotFound;
    if (gone && state != KeychainState::Locked)
        co_return Done();
    co_return unavailable(state);
}

} // namespace latchkey::secrets
