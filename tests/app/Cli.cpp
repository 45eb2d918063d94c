#include "tests/app/Cli.h"

QString latchkey::test::cliProgram()
{
    return QStringLiteral(LATCHKEY_CLI);
}
