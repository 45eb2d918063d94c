#include "tests/app/Cli.h"
#include "tests/sandbox/PlainPublisher.h"
#include "tests/support/Samples.h"
#include "tests/support/Suite.h"

using namespace latchkey;
using namespace latchkey::test;
namespace {

QString shipped(const QString& name)
{
    return QFINDTESTDATA("../../packaging/linux/" + name);
}

QString completions(const QString& line)
{
    const QString script =
        R"(source "$1"; read -ra COMP_WORDS <<<"$2"; [[ $2 == *" " ]] && COMP_WORDS+=(""); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _latchkey "$0"; echo "${COMPREPLY[*]}")";
    return runProgram("bash", {"-c", script, cliProgram(), shipped("completion.bash"), line}).output.trimmed();
}

} // namespace

class InstallationTest : public QObject {
    Q_OBJECT

private slots:
    void theManualsNameEveryCommandAndOption()
    {
        const QString page = readFile(shipped("latchkey-cli.1")).replace("\\-", "-");
        const QString manual = readFile(shipped("../../docs/command-line.md"));
        const QString help = runProgram(cliProgram(), {"--help"}).output;
        int count = 0;
        for (const QRegularExpressionMatch& match :
             QRegularExpression(R"(\n  ([a-z]+( [a-z]+)?|--[a-z-]+))").globalMatch(help)) {
            QVERIFY2(page.contains(match.captured(1)) && manual.contains(match.captured(1)),
                     qPrintable(match.captured(1)));
            ++count;
        }
        QVERIFY(count > 40);
    }

    void bashCompletesCommandsAndOptions()
    {
        QCOMPARE(completions("latchkey-cli --data-dir x re"), "refresh remove restore");
        QCOMPARE(completions("latchkey-cli queue "), "add list remove");
        QCOMPARE(completions("latchkey-cli mark 1 un"), "unread unstarred");
        QCOMPARE(completions("latchkey-cli add --pr"), "--private");
    }

    void theWindowTellsItsVersionWithoutADisplay()
    {
        QCOMPARE(runProgram(cliProgram().chopped(4), {"--version"}).output, "Latchkey " LATCHKEY_VERSION "\n");
    }

    void theLibraryLivesInTheXdgDataFolder()
    {
        const QTemporaryDir data;
        QCOMPARE(runProgram("env", {"XDG_DATA_HOME=" + data.path(), cliProgram(), "list"}).status, 0);
        QVERIFY(QFile::exists(data.filePath("latchkey/library.sqlite")));
    }

    void theCommandLineSpeaksTheUsersLanguage()
    {
        VERIFY_CONTAINS(runProgram("env", {"LANGUAGE=de", cliProgram(), "--help"}).output, "Befehle:");
    }
};

LATCHKEY_TEST(InstallationTest)
#include "InstallationTest.moc"
