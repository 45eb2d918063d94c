#include "app/InputFile.h"
#include "app/cli/Commands.h"
#include "core/base/Tr.h"

#include <QRegularExpression>

using namespace latchkey;
using namespace latchkey::cli;

namespace {

Task<Exit> runWithVault(const Command& command, Context& context)
{
    if (command.usesLibrary && context.has("vault-passphrase-file")) {
        const auto passphrase = app::readSecret(context.option("vault-passphrase-file"));
        if (!passphrase)
            co_return fail(passphrase.error());
        if (const auto opened = co_await context.services().secrets.vault().open(*passphrase); !opened)
            co_return fail(opened.error());
    }
    if (command.usesLibrary) {
        if (const auto cleaned = co_await context.services().cleaner.cleanIfDue(); !cleaned)
            Output::note(cleaned.error().message);
    }
    co_return co_await command.run(context);
}

Task<> runAndQuit(const Command& command, Context& context)
{
    const Exit outcome = co_await runWithVault(command, context);
    if (command.usesLibrary && outcome == Exit::Done) {
        if (const auto made = co_await context.library().backUpIfDue(); !made)
            Output::note(made.error().message);
    }
    const int status = int(outcome == Exit::Done && context.hadTrouble() ? Exit::Failed : outcome);
    QTimer::singleShot(0, [status] { QCoreApplication::exit(status); });
}

/// A word to search for may start with a hyphen, where it would pass for an unknown option.
QStringList withSearchAsText(QStringList arguments)
{
    QCommandLineParser trial;
    trial.addOptions(options());
    trial.parse(arguments);
    if (trial.positionalArguments().value(0) != u"search")
        return arguments;
    static const QRegularExpression unlikeAnOption(u"^-(?!h$|-$|-[a-z][a-z-]*(=|$))"_s);
    for (QString& argument : arguments)
        argument.replace(unlikeAnOption, u" "_s);
    return arguments;
}

Exit run(const QCommandLineParser& parser)
{
    const QList<Command> known = commands();
    const auto command = std::find_if(known.begin(), known.end(), [&](const Command& each) {
        return each.name == parser.positionalArguments().mid(0, each.words()).join(u' ');
    });
    if (command == known.end())
        return wrongUsage(Tr::tr("Expected a command. “latchkey-cli --help” lists them."));
    if (const QString problem = usageProblem(*command, parser); !problem.isEmpty())
        return wrongUsage(problem);

    Context context(parser, command->words());
    if (command->usesLibrary) {
        if (const auto opened = context.openLibrary(); !opened)
            return fail(opened.error());
    }
    const Task<> running = runAndQuit(*command, context);
    return Exit(QCoreApplication::exec());
}

} // namespace

int main(int argc, char** argv)
{
    // Cron jobs run in the C locale, where Qt would warn and mangle file names.
    if (qEnvironmentVariableIsEmpty("LC_ALL") && qEnvironmentVariableIsEmpty("LC_CTYPE") &&
        qEnvironmentVariableIsEmpty("LANG"))
        qputenv("LC_CTYPE", "C.UTF-8");
    const QCoreApplication application(argc, argv);
    app::installTranslations();

    QCommandLineParser parser;
    parser.addOptions(options());
    if (!parser.parse(withSearchAsText(QCoreApplication::arguments())))
        return int(wrongUsage(parser.errorText()));
    if (parser.isSet(u"help"_s) || parser.isSet(u"version"_s)) {
        std::fputs(parser.isSet(u"help"_s) ? qUtf8Printable(helpText()) : "Latchkey " LATCHKEY_VERSION "\n", stdout);
        return 0;
    }
    return int(run(parser));
}
