#pragma once

#include "tests/support/Programs.h"
#include "tests/support/Samples.h"

#include <QSslConfiguration>
#include <QSslKey>
#include <QTemporaryDir>

namespace latchkey::test {

inline QSslConfiguration selfSigned(const QString& name)
{
    const QTemporaryDir folder;
    runProgram("openssl",
               {"req", "-x509", "-newkey", "rsa:2048", "-nodes", "-subj", "/CN=Test", "-addext",
                "subjectAltName=" + name, "-keyout", folder.filePath("key"), "-out", folder.filePath("certificate")});
    QSslConfiguration tls = QSslConfiguration::defaultConfiguration();
    tls.setLocalCertificate(QSslCertificate(readFile(folder.filePath("certificate"))));
    tls.setPrivateKey(QSslKey(readFile(folder.filePath("key")), QSsl::Rsa));
    tls.setPeerVerifyMode(QSslSocket::VerifyNone);
    return tls;
}

inline void trust(const QSslConfiguration& server)
{
    QSslConfiguration client = QSslConfiguration::defaultConfiguration();
    client.addCaCertificate(server.localCertificate());
    QSslConfiguration::setDefaultConfiguration(client);
}

} // namespace latchkey::test
