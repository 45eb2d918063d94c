#pragma once

#include "app/Services.h"
#include "app/cli/Output.h"

#include <QCommandLineParser>

namespace latchkey::cli {

enum class Exit { Done = 0, Failed = 1, WrongUsage = 2 };

Exit fail(const Error& error);
void noteReviewPage(const Error& error);
Exit wrongUsage(const QString& message);
/// Opens the page in the browser, and prints its address for when there is none here.
Result<> showLoginPage(const QUrl& page);

/// What a command has to work with.
class Context {
public:
    Context(const QCommandLineParser& parser, qsizetype commandWords)
        : m_parser(parser), m_commandWords(commandWords), m_output(parser.isSet(QStringLiteral("json")))
    {}

    QString dataFolder() const { return has("data-dir") ? option("data-dir") : app::defaultDataFolder(); }
    Result<> openLibrary();
    app::Services& services() { return *m_services; }
    library::Library& library() { return *m_library; }
    const Clock& clock() const { return m_clock; }
    /// Whether a read of the library has failed, so that a result may be incomplete.
    bool hadTrouble() const { return m_hadTrouble; }

    /// Counted from the first one after the command.
    QString argument(int index) const { return m_parser.positionalArguments().value(index + m_commandWords); }
    QString allArguments() const { return m_parser.positionalArguments().mid(m_commandWords).join(u' '); }
    qint64 id(int index) const { return argument(index).toLongLong(); }
    bool has(const char* option) const { return m_parser.isSet(QString::fromLatin1(option)); }
    QString option(const char* name) const { return m_parser.value(QString::fromLatin1(name)); }

    /// What `--user`, `--password-file`, `--private`, `--public` and `--allow-http` ask for.
    Result<refresh::Wish> wishFor(const Secret& address) const;

    const Output& output() const { return m_output; }
    Exit printFeeds(const QList<library::FeedRecord>& feeds, bool asList) const;
    Exit printFeed(library::FeedId id);

private:
    const QCommandLineParser& m_parser;
    qsizetype m_commandWords;
    Output m_output;
    Clock m_clock;
    std::unique_ptr<library::Library> m_library;
    std::unique_ptr<app::Services> m_services;
    bool m_hadTrouble = false;
};

} // namespace latchkey::cli
