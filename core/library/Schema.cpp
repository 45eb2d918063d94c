#include "core/library/Migrations.h"

#include <array>

namespace latchkey::library {

namespace {

// A released script never changes: a change to the schema is a new script at the end.
// Times are seconds since 1970. Any column that holds an address may hold a sealed one.
constexpr std::array scripts{
    R"sql(
CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID;
INSERT INTO settings VALUES ('installation', lower(hex(randomblob(16))));

CREATE TABLE feeds (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    url TEXT NOT NULL DEFAULT '',            -- the public address, or a redacted one
    address_key INTEGER NOT NULL,            -- a salted digest of the real address
    secret_address INTEGER NOT NULL DEFAULT 0,
    allows_http INTEGER NOT NULL DEFAULT 0,
    credential TEXT NOT NULL DEFAULT '',     -- the name of the keychain entry
    access TEXT NOT NULL DEFAULT '{}',
    publisher TEXT NOT NULL DEFAULT '',
    membership TEXT NOT NULL DEFAULT '',
    folder TEXT NOT NULL DEFAULT '',         -- a line for each level
    preferences TEXT NOT NULL DEFAULT '',
    internal INTEGER NOT NULL DEFAULT 0,
    title TEXT NOT NULL DEFAULT '',
    link TEXT NOT NULL DEFAULT '',
    description TEXT NOT NULL DEFAULT '',
    author TEXT NOT NULL DEFAULT '',
    image TEXT NOT NULL DEFAULT '',
    identify_url TEXT NOT NULL DEFAULT '',
    adopt_url TEXT NOT NULL DEFAULT '',
    manage_url TEXT NOT NULL DEFAULT '',
    public_label TEXT NOT NULL DEFAULT '',
    public_label_image TEXT NOT NULL DEFAULT '',
    etag TEXT NOT NULL DEFAULT '',
    last_modified TEXT NOT NULL DEFAULT '',
    body_hash INTEGER NOT NULL DEFAULT 0,
    refreshed_at INTEGER,
    error TEXT NOT NULL DEFAULT '',
    gone INTEGER NOT NULL DEFAULT 0,
    unread INTEGER NOT NULL DEFAULT 0,
    removed_at INTEGER                       -- set while a removal can be undone
);
CREATE UNIQUE INDEX feeds_by_address ON feeds (address_key);

CREATE TABLE items (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    feed_id INTEGER NOT NULL REFERENCES feeds ON DELETE CASCADE,
    hidden INTEGER NOT NULL DEFAULT 0,
    private_only INTEGER NOT NULL,           -- never seen without a login
    published INTEGER NOT NULL,              -- or else when it was first seen
    guid_key INTEGER NOT NULL,
    enclosure_key INTEGER NOT NULL,
    title_key INTEGER NOT NULL,
    fingerprint INTEGER NOT NULL,
    guid TEXT NOT NULL,
    title TEXT NOT NULL,
    link TEXT NOT NULL,
    author TEXT NOT NULL,
    image TEXT NOT NULL,
    excerpt TEXT NOT NULL,
    duration REAL,
    season INTEGER,
    episode INTEGER,
    enclosure_url TEXT NOT NULL,
    enclosure_type TEXT NOT NULL,
    enclosure_length INTEGER,
    gating TEXT NOT NULL,
    public_enclosure_url TEXT                -- what a login replaced, to go back to
);
CREATE INDEX items_by_feed ON items (feed_id, hidden, published);

CREATE TABLE item_text (
    item_id INTEGER PRIMARY KEY REFERENCES items ON DELETE CASCADE,
    content TEXT NOT NULL,                   -- as published; sanitised when shown
    content_base TEXT NOT NULL,
    chapters TEXT NOT NULL
);

-- What om:unlock gave, which no refresh overwrites with the teaser.
CREATE TABLE unlocked_items (
    item_id INTEGER PRIMARY KEY REFERENCES items ON DELETE CASCADE,
    full_url TEXT,
    full_type TEXT,
    full_content TEXT
);

CREATE TABLE item_state (
    item_id INTEGER PRIMARY KEY REFERENCES items ON DELETE CASCADE,
    read INTEGER NOT NULL DEFAULT 0,
    starred INTEGER NOT NULL DEFAULT 0,
    position REAL NOT NULL DEFAULT 0,
    changed_at INTEGER,
    unsent INTEGER NOT NULL DEFAULT 0,       -- changes that no sync server has had
    measured_duration REAL,
    file TEXT NOT NULL DEFAULT ''            -- relative to the data folder
);

CREATE TABLE queue (item_id INTEGER PRIMARY KEY REFERENCES items ON DELETE CASCADE, place INTEGER NOT NULL);

-- Public addresses only, until a sync server has had them.
CREATE TABLE subscription_changes (url TEXT PRIMARY KEY, added INTEGER NOT NULL, changed_at INTEGER) WITHOUT ROWID;

CREATE TABLE posts (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    entry TEXT NOT NULL UNIQUE,
    uri TEXT NOT NULL,                       -- the same for a post and its boosts
    source TEXT NOT NULL,
    published INTEGER NOT NULL,
    body TEXT NOT NULL
);
CREATE INDEX posts_by_time ON posts (published);

CREATE TABLE post_checks (
    uri TEXT PRIMARY KEY,
    feed_id INTEGER NOT NULL REFERENCES feeds ON DELETE CASCADE,
    gated INTEGER NOT NULL,
    checked_until INTEGER,
    opened_at INTEGER,
    opened TEXT NOT NULL
);

CREATE TABLE compatible_feeds (
    source_id INTEGER NOT NULL REFERENCES feeds ON DELETE CASCADE,
    url TEXT NOT NULL,
    title TEXT NOT NULL,
    image TEXT NOT NULL,
    UNIQUE (source_id, url)
);

-- Keychain entries to delete, once they are due and the keychain is open.
CREATE TABLE stale_secrets (name TEXT PRIMARY KEY, due INTEGER NOT NULL) WITHOUT ROWID;

CREATE TABLE device_keys (publisher TEXT PRIMARY KEY, entry TEXT NOT NULL, thumbprint TEXT NOT NULL) WITHOUT ROWID;
CREATE TABLE wallet (entry TEXT NOT NULL UNIQUE, kind INTEGER NOT NULL, publisher TEXT NOT NULL, details TEXT NOT NULL);

CREATE TABLE waits (origin TEXT PRIMARY KEY, until INTEGER, strikes INTEGER NOT NULL) WITHOUT ROWID;
)sql",
    R"sql(
ALTER TABLE feeds ADD COLUMN podcast TEXT NOT NULL DEFAULT '';
ALTER TABLE feeds ADD COLUMN serial INTEGER NOT NULL DEFAULT 0;
ALTER TABLE feeds ADD COLUMN fresh_until INTEGER;
ALTER TABLE item_text ADD COLUMN podcast TEXT NOT NULL DEFAULT '';
ALTER TABLE item_state ADD COLUMN was_fetched INTEGER NOT NULL DEFAULT 0;  -- so that it is not fetched twice by itself
UPDATE feeds SET etag = '', last_modified = '', body_hash = iif(body_hash, 2, 0);  -- to be read again for the new columns

-- There is no index by time alone: each feed's items would touch all of its pages, which costs a first fetch a third.
CREATE INDEX hidden_items ON items (id) WHERE hidden;
CREATE INDEX items_by_season ON items (feed_id, season, hidden) WHERE season NOT NULL;
CREATE VIEW shown_items AS
    SELECT id, feed_id, published FROM items WHERE hidden = 0 AND +feed_id NOT IN (SELECT id FROM feeds WHERE removed_at NOT NULL);

CREATE TABLE inbox (item_id INTEGER PRIMARY KEY REFERENCES items ON DELETE CASCADE);

-- Chapters and transcripts that came from files of their own.
CREATE TABLE item_documents (
    item_id INTEGER NOT NULL REFERENCES items ON DELETE CASCADE,
    kind INTEGER NOT NULL,
    body TEXT NOT NULL,
    UNIQUE (item_id, kind)
);

CREATE TABLE downloads (
    place INTEGER PRIMARY KEY,
    item_id INTEGER NOT NULL UNIQUE REFERENCES items ON DELETE CASCADE,
    paused INTEGER NOT NULL DEFAULT 0,
    automatic INTEGER NOT NULL,
    worth_retrying INTEGER NOT NULL DEFAULT 0,
    problem TEXT NOT NULL DEFAULT ''
);

CREATE TABLE problems (
    feed_id INTEGER NOT NULL REFERENCES feeds ON DELETE CASCADE,
    subject TEXT NOT NULL,
    message TEXT NOT NULL,
    time INTEGER NOT NULL,
    UNIQUE (feed_id, subject, message)
);

CREATE VIRTUAL TABLE search USING fts5 (words, content = '', columnsize = 0, detail = none, prefix = '1 2', tokenize = ascii);
CREATE TABLE search_entries (
    entry INTEGER PRIMARY KEY AUTOINCREMENT,  -- the row in `search`
    item_id INTEGER NOT NULL UNIQUE REFERENCES items ON DELETE CASCADE,
    published INTEGER NOT NULL,
    digest INTEGER NOT NULL
);
CREATE INDEX search_entries_by_time ON search_entries (published, item_id);
CREATE TABLE search_backlog (item_id INTEGER PRIMARY KEY);
INSERT INTO search_backlog SELECT id FROM items;
)sql",
    R"sql(
-- Each word in the index begins with a letter for its part, so that a search can read one part at a time.
DROP TABLE search;
CREATE VIRTUAL TABLE search USING fts5 (words, content = '', columnsize = 0, detail = none, prefix = '2 3', tokenize = ascii);
CREATE TABLE search_parts (part INTEGER PRIMARY KEY, newest INTEGER NOT NULL);
DROP INDEX search_entries_by_time;
DELETE FROM search_entries;
DELETE FROM sqlite_sequence WHERE name = 'search_entries';
INSERT OR IGNORE INTO search_backlog SELECT id FROM items;
)sql",
    R"sql(
-- Keychain entries whose tokens the publisher is to be told of before they are deleted.
CREATE TABLE revocations (name TEXT PRIMARY KEY) WITHOUT ROWID;
ALTER TABLE feeds ADD COLUMN shortfall TEXT NOT NULL DEFAULT '';
-- Until now a publisher could get a secret stored by repeating it. Finding those takes the keychain.
INSERT OR REPLACE INTO settings SELECT 'local/may-hold-secrets', '1' FROM feeds WHERE credential != '' LIMIT 1;
)sql",
    R"sql(
-- Each mark has a stamp, in milliseconds, by which sync merges it. `unsent` has a bit for each kind of sync.
ALTER TABLE item_state ADD COLUMN read_stamp INTEGER NOT NULL DEFAULT 0;
ALTER TABLE item_state ADD COLUMN position_stamp INTEGER NOT NULL DEFAULT 0;
ALTER TABLE item_state ADD COLUMN star_stamp INTEGER NOT NULL DEFAULT 0;
ALTER TABLE item_state ADD COLUMN queued INTEGER NOT NULL DEFAULT 0;
ALTER TABLE item_state ADD COLUMN queue_stamp INTEGER NOT NULL DEFAULT 0;
ALTER TABLE item_state ADD COLUMN queue_place REAL NOT NULL DEFAULT 0;
ALTER TABLE item_state ADD COLUMN place_stamp INTEGER NOT NULL DEFAULT 0;
INSERT OR IGNORE INTO item_state (item_id) SELECT item_id FROM queue;
-- At the end of their second, so that what was sent of them, and comes back, changes nothing.
UPDATE item_state SET read_stamp = ifnull(changed_at * 1000 + 999, read * 2), star_stamp = starred, unsent = unsent > 0,
    position_stamp = ifnull(changed_at * 1000 + 998, position > 0);
UPDATE item_state SET queued = 1, queue_stamp = 1, queue_place = place, place_stamp = 1
    FROM queue WHERE queue.item_id = item_state.item_id;
CREATE INDEX unsent_to_folder ON item_state (item_id) WHERE unsent & 2;

-- Marks from another machine for items that are not here.
CREATE TABLE parked_marks (
    feed_id INTEGER NOT NULL REFERENCES feeds ON DELETE CASCADE,
    guid_key INTEGER NOT NULL,
    enclosure_key INTEGER NOT NULL,
    title_key INTEGER NOT NULL,
    shares_guid INTEGER NOT NULL,
    read INTEGER NOT NULL,
    read_stamp INTEGER NOT NULL,
    position REAL NOT NULL,
    position_stamp INTEGER NOT NULL,
    starred INTEGER NOT NULL,
    star_stamp INTEGER NOT NULL,
    queued INTEGER NOT NULL,
    queue_stamp INTEGER NOT NULL,
    queue_place REAL NOT NULL,
    place_stamp INTEGER NOT NULL,
    outline TEXT NOT NULL,
    PRIMARY KEY (feed_id, guid_key, enclosure_key, title_key)
) WITHOUT ROWID;
CREATE INDEX parked_outlines ON parked_marks (feed_id) WHERE outline != '';

-- These two outlive their feed.
CREATE TABLE feed_names (feed_id INTEGER NOT NULL, name INTEGER NOT NULL, PRIMARY KEY (feed_id, name)) WITHOUT ROWID;
CREATE TABLE feed_fields (
    feed_id INTEGER NOT NULL,
    field TEXT NOT NULL,
    value TEXT NOT NULL,                     -- JSON
    stamp INTEGER NOT NULL,
    unsent INTEGER NOT NULL,
    PRIMARY KEY (feed_id, field)
) WITHOUT ROWID;
ALTER TABLE feeds ADD COLUMN has_fields INTEGER NOT NULL DEFAULT 0;
ALTER TABLE feeds ADD COLUMN login_elsewhere INTEGER NOT NULL DEFAULT 0;

CREATE TABLE heard (
    item_id INTEGER PRIMARY KEY REFERENCES items ON DELETE CASCADE,
    time INTEGER NOT NULL,
    agreed INTEGER NOT NULL,
    total INTEGER NOT NULL,
    podcast INTEGER NOT NULL
);

CREATE TABLE folder_files (
    name TEXT PRIMARY KEY,
    kind INTEGER NOT NULL,
    is_read INTEGER NOT NULL,
    size INTEGER NOT NULL,
    modified INTEGER NOT NULL
) WITHOUT ROWID;
)sql",
    R"sql(
ALTER TABLE item_text ADD COLUMN attachments TEXT NOT NULL DEFAULT '';
UPDATE feeds SET etag = '', last_modified = '', body_hash = iif(body_hash, 2, 0), fresh_until = NULL;  -- to be read again for it
)sql",
    R"sql(
ALTER TABLE feeds ADD COLUMN failures INTEGER NOT NULL DEFAULT 0;  -- in a row, while the network worked
ALTER TABLE feeds ADD COLUMN failed_at INTEGER;
ALTER TABLE feeds ADD COLUMN refused_certificate TEXT NOT NULL DEFAULT '';
ALTER TABLE feeds ADD COLUMN newest_item INTEGER;
ALTER TABLE parked_marks ADD COLUMN published INTEGER NOT NULL DEFAULT 0;
UPDATE items SET published = CAST(strftime('%s') AS INTEGER) WHERE published > CAST(strftime('%s') AS INTEGER);
UPDATE feeds SET newest_item = (SELECT max(published) FROM items WHERE feed_id = feeds.id);
CREATE INDEX feeds_by_guid ON feeds (json_extract(podcast, '$.guid')) WHERE podcast != '';

-- An item is hidden with 1 until a login, and with 2 once it is past the age limit.
DROP INDEX hidden_items;
CREATE INDEX hidden_items ON items (id) WHERE hidden = 1;

-- Without indexes of words' beginnings, which doubled the work, and with fewer merges.
DROP TABLE search;
CREATE VIRTUAL TABLE search USING fts5 (words, content = '', columnsize = 0, detail = none, tokenize = ascii);
INSERT INTO search (search, rank) VALUES ('hashsize', 16000000), ('automerge', 8), ('crisismerge', 32);
DELETE FROM search_entries;
DELETE FROM search_parts;
DELETE FROM sqlite_sequence WHERE name = 'search_entries';
INSERT OR IGNORE INTO search_backlog SELECT id FROM items;
)sql",
    R"sql(
-- A post that is not listed was only opened, in a conversation or a profile. A filter may hide one for a time.
ALTER TABLE posts ADD COLUMN listed INTEGER NOT NULL DEFAULT 1;
ALTER TABLE posts ADD COLUMN hidden_until INTEGER;
CREATE INDEX posts_by_uri ON posts (uri);
UPDATE settings SET name = 'local/timeline/account/older' WHERE name = 'local/timeline/older';
DELETE FROM settings WHERE name = 'local/timeline/newer';
INSERT INTO settings SELECT 'local/timeline/account/landmarks', json_object('oldest', published) FROM posts
    WHERE json_extract(body, '$.status') NOT NULL ORDER BY published DESC LIMIT 1;
)sql",
    R"sql(
-- Sittings with an episode, and bookmarks. They outlive their item, and know it again by its keys.
CREATE TABLE memories (
    id INTEGER PRIMARY KEY,  -- random, and the same on every machine
    kind INTEGER NOT NULL,
    stamp INTEGER NOT NULL,
    removed INTEGER NOT NULL,
    guid_key INTEGER NOT NULL,
    enclosure_key INTEGER NOT NULL,
    title_key INTEGER NOT NULL,
    time INTEGER,
    position REAL NOT NULL,
    seconds REAL NOT NULL,
    saved_by_speed REAL NOT NULL,
    saved_by_skipping REAL NOT NULL,
    show TEXT NOT NULL,
    title TEXT NOT NULL,
    link TEXT NOT NULL,
    note TEXT NOT NULL,
    passage TEXT NOT NULL,
    item_id INTEGER REFERENCES items ON DELETE SET NULL,
    unsent INTEGER NOT NULL
);
CREATE INDEX memories_by_item ON memories (item_id);
CREATE INDEX bookmarks ON memories (time) WHERE kind = 1 AND NOT removed;
-- To be read again for trailers, live items and other versions.
UPDATE feeds SET etag = '', last_modified = '', body_hash = iif(body_hash, 2, 0), fresh_until = NULL;
)sql",
    R"sql(
ALTER TABLE feeds ADD COLUMN in_account INTEGER NOT NULL DEFAULT 0;
ALTER TABLE feeds ADD COLUMN from_account INTEGER NOT NULL DEFAULT 0;
ALTER TABLE feeds ADD COLUMN served INTEGER NOT NULL DEFAULT 0;
-- The reader account's subscriptions and entries, each as the server and the library last agreed on it.
CREATE TABLE account_feeds (
    stream TEXT PRIMARY KEY,
    name INTEGER NOT NULL,
    feed_id INTEGER NOT NULL,  -- outlives the feed, until the server has heard of that; zero for one that is left alone
    title TEXT NOT NULL,
    label TEXT NOT NULL
) WITHOUT ROWID;
CREATE TABLE account_entries (
    id INTEGER PRIMARY KEY,
    item_id INTEGER REFERENCES items ON DELETE CASCADE,
    crawled INTEGER NOT NULL,
    read INTEGER NOT NULL,
    read_stamp INTEGER NOT NULL,
    starred INTEGER NOT NULL,
    star_stamp INTEGER NOT NULL
);
CREATE INDEX account_entries_by_item ON account_entries (item_id);
)sql",
};

} // namespace

std::span<const char* const> schemaMigrations()
{
    return scripts;
}

} // namespace latchkey::library
