#pragma once

#include <QDateTime>
#include <QString>

#include <QVarLengthArray>
#include <memory>
#include <optional>
#include <unordered_map>

struct sqlite3;
struct sqlite3_stmt;

namespace latchkey::library {

/// Thrown inside this folder only: `Library` turns it into an `Error`.
struct DatabaseError {
    QString message;
    bool isDamage = false;
};

DatabaseError damageError();

/// A running statement. It is reset when this goes out of scope.
class Rows {
public:
    explicit Rows(sqlite3_stmt* statement) : m_statement(statement) {}
    Rows(Rows&& other) noexcept
        : m_statement(std::exchange(other.m_statement, nullptr)), m_bound(other.m_bound),
          m_texts(std::move(other.m_texts))
    {}
    ~Rows();

    bool next();

    /// Reads the columns that come next in this row.
    template <typename... Values>
    void read(Values&... values)
    {
        (take(values), ...);
    }

    template <typename T>
    T value()
    {
        T taken{};
        take(taken);
        return taken;
    }

    // A null string is bound as an empty one, and an invalid time or an empty optional as NULL.
    void bind(qint64 number);
    void bind(int number) { bind(qint64(number)); }
    void bind(bool flag) { bind(qint64(flag)); }
    void bind(double number);
    void bind(const QString& text) { bind(text.isEmpty() ? QByteArray() : text.toUtf8()); }
    void bind(QByteArray utf8);
    void bind(const QDateTime& time);
    void bind(const char*) = delete;

    template <typename T>
    void bind(const std::optional<T>& value)
    {
        value ? bind(*value) : bindNull();
    }

private:
    void bindNull();
    bool skipNull();
    void take(qint64& number);
    void take(int& number) { number = int(value<qint64>()); }
    void take(bool& flag) { flag = value<qint64>() != 0; }
    void take(double& number);
    void take(QString& text);
    void take(QByteArray& utf8);
    void take(QDateTime& time);

    template <typename T>
    void take(std::optional<T>& optional)
    {
        optional = skipNull() ? std::nullopt : std::optional(value<T>());
    }

    sqlite3_stmt* m_statement;
    int m_bound = 0;
    /// SQLite reads bound texts where they are.
    QVarLengthArray<QByteArray, 12> m_texts;
    int m_column = 0;
};

/// One SQLite connection, for one thread at a time.
class Database {
public:
    /// The bytes of a database file, which have to outlive the connection.
    struct Image {
        QByteArray& bytes;
    };

    explicit Database(const QString& path);
    /// For reading only.
    explicit Database(Image image);
    ~Database();
    Q_DISABLE_COPY_MOVE(Database)

    void runScript(const char* sql);
    /// Keeps closing from folding the log into the file.
    void leaveAsItIs();

    /// `sql` must be a literal: it is prepared once and remembered by its address. Values only ever travel bound.
    template <size_t size, typename... Values>
    Rows query(const char (&sql)[size], const Values&... values)
    {
        Rows rows(prepared(sql));
        (rows.bind(values), ...);
        return rows;
    }

    /// Returns how many rows changed.
    template <size_t size, typename... Values>
    int run(const char (&sql)[size], const Values&... values)
    {
        query(sql, values...).next();
        return changedRows();
    }

    /// The first column of every row.
    template <typename T, size_t size, typename... Values>
    QList<T> column(const char (&sql)[size], const Values&... values)
    {
        QList<T> found;
        for (Rows rows = query(sql, values...); rows.next();)
            found.append(rows.value<T>());
        return found;
    }

    qint64 lastInsertedId() const;

private:
    friend class Interruption;

    sqlite3_stmt* prepared(const char* sql);
    int changedRows() const;

    sqlite3* m_connection = nullptr;
    std::unordered_map<const char*, sqlite3_stmt*> m_statements;
};

/// While it lives, the connection's statements fail soon after `waiter` has gone.
class Interruption {
public:
    Interruption(Database& database, std::weak_ptr<void> waiter);
    ~Interruption();
    Q_DISABLE_COPY_MOVE(Interruption)

private:
    Database& m_database;
    std::weak_ptr<void> m_waiter;
};

/// Rolls back unless committed.
class Transaction {
public:
    enum class Kind { Writing, Reading };

    explicit Transaction(Database& database, Kind kind = Kind::Writing);
    ~Transaction();
    Q_DISABLE_COPY_MOVE(Transaction)

    void commit();

private:
    Database& m_database;
    bool m_committed = false;
};

} // namespace latchkey::library
