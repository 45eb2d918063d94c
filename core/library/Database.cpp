#include "core/library/Database.h"

#include "core/base/Tr.h"
#include "core/base/Utc.h"

#include <sqlite3.h>

namespace latchkey::library {

namespace {

constexpr int busyTimeoutMilliseconds = 30'000;

DatabaseError lastError(sqlite3* connection)
{
    const int code = sqlite3_errcode(connection);
    const bool lacksRoom =
        (code == SQLITE_IOERR || code == SQLITE_CANTOPEN) &&
        (sqlite3_system_errno(connection) == ENOSPC || sqlite3_extended_errcode(connection) == SQLITE_IOERR_SHMSIZE);
    switch (lacksRoom ? SQLITE_FULL : code) {
    case SQLITE_FULL:
        return {Tr::tr("The disk is full, so the library was left as it was.")};
    case SQLITE_BUSY:
        return {Tr::tr("Another program is holding the library. Try again when it has finished.")};
    case SQLITE_CORRUPT:
    case SQLITE_NOTADB:
        return damageError();
    default:
        return {
            Tr::tr("The library cannot be read or written: %1.").arg(QString::fromUtf8(sqlite3_errmsg(connection)))};
    }
}

} // namespace

DatabaseError damageError()
{
    return {Tr::tr("The library file is damaged. At the next start it is set aside, and a backup is offered."), true};
}

Rows::~Rows()
{
    sqlite3_reset(m_statement);
}

bool Rows::next()
{
    m_column = 0;
    const int status = sqlite3_step(m_statement);
    if (status != SQLITE_ROW && status != SQLITE_DONE)
        throw lastError(sqlite3_db_handle(m_statement));
    return status == SQLITE_ROW;
}

void Rows::bind(qint64 number)
{
    sqlite3_bind_int64(m_statement, ++m_bound, number);
}

void Rows::bind(double number)
{
    sqlite3_bind_double(m_statement, ++m_bound, number);
}

void Rows::bind(QByteArray utf8)
{
    sqlite3_bind_text64(m_statement, ++m_bound, utf8.constData(), utf8.size(), SQLITE_STATIC, SQLITE_UTF8);
    if (!utf8.isNull())
        m_texts.append(std::move(utf8));
}

void Rows::bind(const QDateTime& time)
{
    time.isValid() ? bind(time.toSecsSinceEpoch()) : bindNull();
}

void Rows::bindNull()
{
    sqlite3_bind_null(m_statement, ++m_bound);
}

bool Rows::skipNull()
{
    const bool isNull = sqlite3_column_type(m_statement, m_column) == SQLITE_NULL;
    m_column += isNull ? 1 : 0;
    return isNull;
}

void Rows::take(qint64& number)
{
    number = sqlite3_column_int64(m_statement, m_column++);
}

void Rows::take(double& number)
{
    number = sqlite3_column_double(m_statement, m_column++);
}

void Rows::take(QString& text)
{
    text = QString::fromUtf8(value<QByteArray>());
}

void Rows::take(QByteArray& utf8)
{
    const auto* bytes = reinterpret_cast<const char*>(sqlite3_column_text(m_statement, m_column));
    utf8 = QByteArray(bytes, sqlite3_column_bytes(m_statement, m_column++));
}

void Rows::take(QDateTime& time)
{
    time = skipNull() ? QDateTime() : QDateTime::fromSecsSinceEpoch(value<qint64>(), utc);
}

Database::Database(const QString& path)
{
    // Counting its memory makes SQLite take a lock for each allocation.
    [[maybe_unused]] static const int configured = sqlite3_config(SQLITE_CONFIG_MEMSTATUS, 0);
    constexpr int flags = SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE | SQLITE_OPEN_NOMUTEX;
    if (sqlite3_open_v2(path.toUtf8().constData(), &m_connection, flags, nullptr) != SQLITE_OK) {
        const QString message = lastError(m_connection).message;
        sqlite3_close(m_connection);
        throw DatabaseError{message};
    }
    sqlite3_busy_timeout(m_connection, busyTimeoutMilliseconds);
}

Database::Database(Image image) : Database(u":memory:"_s)
{
    // These two bytes say that there is a write-ahead log, which a database in memory cannot have.
    constexpr qsizetype journalVersions = 18;
    if (image.bytes.size() > journalVersions + 2)
        image.bytes.replace(journalVersions, 2, "\1\1");
    sqlite3_db_config(m_connection, SQLITE_DBCONFIG_TRUSTED_SCHEMA, 0, nullptr);
    if (sqlite3_deserialize(m_connection, "main", reinterpret_cast<unsigned char*>(image.bytes.data()),
                            image.bytes.size(), image.bytes.size(), SQLITE_DESERIALIZE_READONLY) != SQLITE_OK)
        throw lastError(m_connection);
}

Database::~Database()
{
    for (const auto& [sql, statement] : m_statements)
        sqlite3_finalize(statement);
    sqlite3_close(m_connection);
}

void Database::runScript(const char* sql)
{
    if (sqlite3_exec(m_connection, sql, nullptr, nullptr, nullptr) != SQLITE_OK)
        throw lastError(m_connection);
}

void Database::leaveAsItIs()
{
    sqlite3_db_config(m_connection, SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 1, nullptr);
}

qint64 Database::lastInsertedId() const
{
    return sqlite3_last_insert_rowid(m_connection);
}

sqlite3_stmt* Database::prepared(const char* sql)
{
    sqlite3_stmt*& statement = m_statements[sql];
    if (!statement &&
        sqlite3_prepare_v3(m_connection, sql, -1, SQLITE_PREPARE_PERSISTENT, &statement, nullptr) != SQLITE_OK)
        throw lastError(m_connection);
    return statement;
}

int Database::changedRows() const
{
    return sqlite3_changes(m_connection);
}

Interruption::Interruption(Database& database, std::weak_ptr<void> waiter)
    : m_database(database), m_waiter(std::move(waiter))
{
    constexpr int stepsBetweenLooks = 1000;
    const auto isUnwanted = [](void* self) { return int(static_cast<Interruption*>(self)->m_waiter.expired()); };
    sqlite3_progress_handler(m_database.m_connection, stepsBetweenLooks, isUnwanted, this);
}

Interruption::~Interruption()
{
    sqlite3_progress_handler(m_database.m_connection, 0, nullptr, nullptr);
}

Transaction::Transaction(Database& database, Kind kind) : m_database(database)
{
    kind == Kind::Writing ? m_database.run("BEGIN IMMEDIATE") : m_database.run("BEGIN");
}

Transaction::~Transaction()
{
    try {
        if (!m_committed)
            m_database.run("ROLLBACK");
    } catch (const DatabaseError&) {
        // After some failures, a full disk among them, SQLite has already rolled back.
    }
}

void Transaction::commit()
{
    m_database.run("COMMIT");
    m_committed = true;
}

} // namespace latchkey::library
