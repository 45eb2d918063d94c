#include <pugixml.hpp>
#include <sqlite3.h>

#include <array>
#include <filesystem>

namespace {

void store(const pugi::xml_node& item, sqlite3_stmt* insert)
{
    const pugi::xml_node enclosure = item.child("enclosure");
    const std::array values{item.child_value("guid"),
                            item.child_value("title"),
                            item.child_value("link"),
                            item.child_value("pubDate"),
                            item.child_value("description"),
                            item.child_value("content:encoded"),
                            item.child_value("itunes:duration"),
                            enclosure.attribute("url").value(),
                            enclosure.attribute("type").value()};
    for (int column = 0; const char* value : values)
        sqlite3_bind_text(insert, ++column, value, -1, SQLITE_STATIC);
    sqlite3_step(insert);
    sqlite3_reset(insert);
}

} // namespace

// The least that an import could do: one thread reads a folder of feeds into a table with no index, a feed to a
// transaction. The arguments are that folder and a new database.
int main(int argc, char** argv)
{
    sqlite3* database = nullptr;
    if (argc != 3 || sqlite3_open(argv[2], &database) != SQLITE_OK)
        return 1;
    const auto run = [&](const char* sql) { sqlite3_exec(database, sql, nullptr, nullptr, nullptr); };
    // As safe on the disk as the library, and tuned alike.
    run("PRAGMA page_size = 8192; PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL;"
        "PRAGMA wal_autocheckpoint = 3000;"
        "CREATE TABLE items (guid, title, link, published, description, content, duration, url, type)");
    sqlite3_stmt* insert = nullptr;
    sqlite3_prepare_v2(database, "INSERT INTO items VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)", -1, &insert, nullptr);
    for (const auto& file : std::filesystem::directory_iterator(argv[1])) {
        pugi::xml_document feed;
        feed.load_file(file.path().c_str());
        run("BEGIN");
        for (const pugi::xml_node& item : feed.child("rss").child("channel").children("item"))
            store(item, insert);
        run("COMMIT");
    }
    sqlite3_finalize(insert);
    return sqlite3_close(database);
}
