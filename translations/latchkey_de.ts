<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>AboutDialog</name>
    <message>
        <source>About Latchkey</source>
        <translation>Über Latchkey</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Version %1</source>
        <translation>Version %1</translation>
    </message>
    <message>
        <source>A podcast player and feed reader that also opens the feeds you pay for.</source>
        <translation>Ein Podcast-Player und Feed-Reader, der auch die Feeds öffnet, für die Sie bezahlen.</translation>
    </message>
    <message>
        <source>Latchkey is free software under the GNU General Public License, version 3 or later. It comes with no warranty.</source>
        <translation>Latchkey ist freie Software unter der GNU General Public License, Version 3 oder später. Es gibt keine Gewährleistung.</translation>
    </message>
</context>
<context>
    <name>AccessCard</name>
    <message>
        <source>Reconnect</source>
        <translatorcomment>This whole catalogue is model-made. No native speaker has reviewed it.</translatorcomment>
        <translation>Neu verbinden</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Beitreten</translation>
    </message>
    <message>
        <source>Use my %1 login</source>
        <translation>Anmeldung von %1 nutzen</translation>
    </message>
    <message>
        <source>Manage</source>
        <translation>Verwalten</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Trennen</translation>
    </message>
</context>
<context>
    <name>AccountDialog</name>
    <message>
        <source>Log in again</source>
        <translation>Erneut anmelden</translation>
    </message>
    <message>
        <source>Add a reader account</source>
        <translation>Reader-Konto hinzufügen</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>Anmelden</translation>
    </message>
    <message>
        <source>What you have changed meanwhile is kept, and is sent afterwards.</source>
        <translation>Was Sie inzwischen geändert haben, bleibt erhalten und wird danach gesendet.</translation>
    </message>
    <message>
        <source>Read in step with your other devices through Miniflux or FreshRSS. Feeds with a login stay on this machine.</source>
        <translation>Lesen Sie über Miniflux oder FreshRSS im Gleichschritt mit Ihren anderen Geräten. Feeds mit Anmeldung bleiben auf diesem Rechner.</translation>
    </message>
    <message>
        <source>The address at which you open it</source>
        <translation>Die Adresse, unter der Sie es öffnen</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Benutzername</translation>
    </message>
    <message>
        <source>Password for its API</source>
        <translation>Passwort für die API</translation>
    </message>
</context>
<context>
    <name>AccountSettings</name>
    <message>
        <source>Reader account</source>
        <translation>Reader-Konto</translation>
    </message>
    <message>
        <source>Syncing as %1.</source>
        <translation>Synchronisiert als %1.</translation>
    </message>
    <message>
        <source>Read in step with your other devices through Miniflux or FreshRSS. Feeds with a login stay on this machine.</source>
        <translation>Lesen Sie über Miniflux oder FreshRSS im Gleichschritt mit Ihren anderen Geräten. Feeds mit Anmeldung bleiben auf diesem Rechner.</translation>
    </message>
    <message>
        <source>Log in again…</source>
        <translation>Erneut anmelden…</translation>
    </message>
    <message>
        <source>Add an account…</source>
        <translation>Konto hinzufügen…</translation>
    </message>
    <message>
        <source>Remove the account…</source>
        <translation>Konto entfernen…</translation>
    </message>
</context>
<context>
    <name>AddFeedDialog</name>
    <message>
        <source>Add a feed</source>
        <translation>Feed hinzufügen</translation>
    </message>
    <message>
        <source>Address of %1</source>
        <translation>Adresse von %1</translation>
    </message>
    <message>
        <source>Connect to %1</source>
        <translation>Mit %1 verbinden</translation>
    </message>
    <message>
        <source>Subscribe</source>
        <translation>Abonnieren</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Address of a feed or a website</source>
        <translation>Adresse eines Feeds oder einer Website</translation>
    </message>
    <message>
        <source>Your personal feed address</source>
        <translation>Ihre persönliche Feed-Adresse</translation>
    </message>
    <message>
        <source>This address is private</source>
        <translation>Diese Adresse ist privat</translation>
    </message>
    <message>
        <source>A personal address works like a password, so it goes into the keychain.</source>
        <translation>Eine persönliche Adresse wirkt wie ein Passwort und kommt deshalb in den Schlüsselbund.</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Benutzername</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>Send it unencrypted anyway, for this feed</source>
        <translation>Für diesen Feed trotzdem unverschlüsselt senden</translation>
    </message>
    <message>
        <source>Trust this certificate, for this feed</source>
        <translation>Diesem Zertifikat für diesen Feed vertrauen</translation>
    </message>
    <message>
        <source>In the account %1</source>
        <translation>Im Konto %1</translation>
    </message>
    <message>
        <source>A feed with a login stays on this machine.</source>
        <translation>Ein Feed mit Anmeldung bleibt auf diesem Rechner.</translation>
    </message>
</context>
<context>
    <name>AdoptDialog</name>
    <message>
        <source>Your login opens more shows</source>
        <translation>Ihre Anmeldung öffnet weitere Podcasts</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Jetzt nicht</translation>
    </message>
    <message>
        <source>%1 shares its membership with these shows. Tick those that you want to follow as a member.</source>
        <translation>%1 teilt seine Mitgliedschaft mit diesen Podcasts. Wählen Sie aus, welchen Sie als Mitglied folgen möchten.</translation>
    </message>
    <message>
        <source>Connected</source>
        <translation>Verbunden</translation>
    </message>
</context>
<context>
    <name>ArticleMenu</name>
    <message>
        <source>Open the link</source>
        <translation>Link öffnen</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>Link kopieren</translation>
    </message>
    <message>
        <source>Enlarge the picture</source>
        <translation>Bild vergrößern</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>Alles auswählen</translation>
    </message>
    <message>
        <source>Find in the text</source>
        <translation>Im Text suchen</translation>
    </message>
</context>
<context>
    <name>BookmarkCard</name>
    <message>
        <source>Play from %1</source>
        <translation>Ab %1 abspielen</translation>
    </message>
    <message>
        <source>Change the note</source>
        <translation>Notiz ändern</translation>
    </message>
    <message>
        <source>Remove the bookmark</source>
        <translation>Lesezeichen entfernen</translation>
    </message>
</context>
<context>
    <name>BookmarksPage</name>
    <message>
        <source>Bookmarks</source>
        <translation>Lesezeichen</translation>
    </message>
    <message>
        <source>Search the bookmarks</source>
        <translation>Lesezeichen durchsuchen</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>No bookmarks</source>
        <translation>Keine Lesezeichen</translation>
    </message>
    <message>
        <source>Nothing found</source>
        <translation>Nichts gefunden</translation>
    </message>
    <message>
        <source>Press Ctrl+B while listening to mark a moment.</source>
        <translation>Drücken Sie beim Hören Strg+B, um eine Stelle zu merken.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
</context>
<context>
    <name>BroadcastCard</name>
    <message>
        <source>Tune in</source>
        <translation>Einschalten</translation>
    </message>
    <message>
        <source>Open in the browser</source>
        <translation>Im Browser öffnen</translation>
    </message>
</context>
<context>
    <name>BulkBar</name>
    <message numerus="yes">
        <source>%Ln item(s) selected</source>
        <translation>
            <numerusform>%Ln Eintrag ausgewählt</numerusform>
            <numerusform>%Ln Einträge ausgewählt</numerusform>
        </translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Mark as unread</source>
        <translation>Als ungelesen markieren</translation>
    </message>
    <message>
        <source>Mark as read</source>
        <translation>Als gelesen markieren</translation>
    </message>
    <message>
        <source>Remove the star</source>
        <translation>Stern entfernen</translation>
    </message>
    <message>
        <source>Star</source>
        <translation>Stern setzen</translation>
    </message>
    <message>
        <source>Remove from queue</source>
        <translation>Aus der Warteschlange</translation>
    </message>
    <message>
        <source>Add to queue</source>
        <translation>In die Warteschlange</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>Herunterladen</translation>
    </message>
    <message>
        <source>Remove download</source>
        <translation>Download entfernen</translation>
    </message>
</context>
<context>
    <name>CheckoutDialog</name>
    <message>
        <source>Join %1</source>
        <translation>%1 beitreten</translation>
    </message>
    <message>
        <source>Pay in the browser</source>
        <translation>Im Browser bezahlen</translation>
    </message>
    <message>
        <source>Stop waiting</source>
        <translation>Nicht mehr warten</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Buy it as a gift</source>
        <translation>Als Geschenk kaufen</translation>
    </message>
    <message>
        <source>Only the person whom you name can redeem it.</source>
        <translation>Nur die Person, die Sie nennen, kann es einlösen.</translation>
    </message>
    <message>
        <source>The recipient&apos;s email address</source>
        <translation>E-Mail-Adresse der beschenkten Person</translation>
    </message>
    <message>
        <source>A message</source>
        <translation>Eine Nachricht</translation>
    </message>
    <message>
        <source>Waiting for the publisher to confirm your payment.</source>
        <translation>Warten auf die Bestätigung Ihrer Zahlung durch den Anbieter.</translation>
    </message>
</context>
<context>
    <name>ChooseImportDialog</name>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Libraries, memberships and feed lists (%1)</source>
        <translation>Bibliotheken, Mitgliedschaften und Feed-Listen (%1)</translation>
    </message>
    <message>
        <source>All files (%1)</source>
        <translation>Alle Dateien (%1)</translation>
    </message>
</context>
<context>
    <name>ComposeDialog</name>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Post</source>
        <translation>Veröffentlichen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Content warning, if it needs one</source>
        <translation>Inhaltswarnung, falls nötig</translation>
    </message>
    <message>
        <source>Text of the post</source>
        <translation>Text des Beitrags</translation>
    </message>
    <message numerus="yes">
        <source>%Ln character(s) too long</source>
        <translation>
            <numerusform>%Ln Zeichen zu lang</numerusform>
            <numerusform>%Ln Zeichen zu lang</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln character(s) left</source>
        <translation>
            <numerusform>Noch %Ln Zeichen</numerusform>
            <numerusform>Noch %Ln Zeichen</numerusform>
        </translation>
    </message>
    <message>
        <source>Discard the draft</source>
        <translation>Entwurf verwerfen</translation>
    </message>
    <message>
        <source>Who sees it</source>
        <translation>Wer ihn sieht</translation>
    </message>
    <message>
        <source>As usual</source>
        <translation>Wie üblich</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Everyone, unlisted</source>
        <translation>Alle, nicht gelistet</translation>
    </message>
    <message>
        <source>Followers only</source>
        <translation>Nur Follower</translation>
    </message>
    <message>
        <source>Only people mentioned</source>
        <translation>Nur erwähnte Personen</translation>
    </message>
</context>
<context>
    <name>ConfirmLoginDialog</name>
    <message>
        <source>Connect to %1?</source>
        <translation>Mit %1 verbinden?</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>The page at %1 has sent a login for the feed on %2.</source>
        <translation>Die Seite auf %1 hat eine Anmeldung für den Feed auf %2 gesendet.</translation>
    </message>
    <message>
        <source>While you are connected, the publisher can tell that it is you who fetches this feed and its episodes. You can disconnect at any time.</source>
        <translation>Solange Sie verbunden sind, erkennt der Anbieter, dass Sie diesen Feed und seine Folgen abrufen. Sie können die Verbindung jederzeit trennen.</translation>
    </message>
</context>
<context>
    <name>ConsentTicks</name>
    <message>
        <source>Let %1 have this login</source>
        <translation>%1 diese Anmeldung geben</translation>
    </message>
    <message>
        <source>Tell the publisher my fediverse account</source>
        <translation>Dem Anbieter mein Fediverse-Konto mitteilen</translation>
    </message>
</context>
<context>
    <name>CoverGrid</name>
    <message>
        <source>Shows</source>
        <translation>Sendungen</translation>
    </message>
</context>
<context>
    <name>CueView</name>
    <message>
        <source>Search the transcript</source>
        <translation>Transkript durchsuchen</translation>
    </message>
    <message>
        <source>Transcript</source>
        <translation>Transkript</translation>
    </message>
    <message>
        <source>Chapters</source>
        <translation>Kapitel</translation>
    </message>
    <message>
        <source>Nothing found</source>
        <translation>Nichts gefunden</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Open the chapter&apos;s link</source>
        <translation>Link des Kapitels öffnen</translation>
    </message>
    <message>
        <source>Play %1</source>
        <translation>%1 abspielen</translation>
    </message>
</context>
<context>
    <name>DirectoryDialog</name>
    <message>
        <source>Find a podcast</source>
        <translation>Podcast finden</translation>
    </message>
    <message>
        <source>Subscribe</source>
        <translation>Abonnieren</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Name of a show</source>
        <translation>Name eines Podcasts</translation>
    </message>
    <message>
        <source>What you search for is sent to %1.</source>
        <translation>Ihre Suche wird an %1 gesendet.</translation>
    </message>
    <message>
        <source>Popular in %1</source>
        <translation>Beliebt: %1</translation>
    </message>
    <message>
        <source>All genres</source>
        <translation>Alle Genres</translation>
    </message>
    <message>
        <source>Arts</source>
        <translation>Kunst</translation>
    </message>
    <message>
        <source>Business</source>
        <translation>Wirtschaft</translation>
    </message>
    <message>
        <source>Comedy</source>
        <translation>Comedy</translation>
    </message>
    <message>
        <source>Education</source>
        <translation>Bildung</translation>
    </message>
    <message>
        <source>Fiction</source>
        <translation>Fiktion</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>Gesundheit</translation>
    </message>
    <message>
        <source>History</source>
        <comment>genre</comment>
        <translation>Geschichte</translation>
    </message>
    <message>
        <source>Children and family</source>
        <translation>Kinder und Familie</translation>
    </message>
    <message>
        <source>Leisure</source>
        <translation>Freizeit</translation>
    </message>
    <message>
        <source>Music</source>
        <translation>Musik</translation>
    </message>
    <message>
        <source>News</source>
        <translation>Nachrichten</translation>
    </message>
    <message>
        <source>Religion</source>
        <translation>Religion</translation>
    </message>
    <message>
        <source>Science</source>
        <translation>Wissenschaft</translation>
    </message>
    <message>
        <source>Society and culture</source>
        <translation>Gesellschaft und Kultur</translation>
    </message>
    <message>
        <source>Sport</source>
        <translation>Sport</translation>
    </message>
    <message>
        <source>Technology</source>
        <translation>Technik</translation>
    </message>
    <message>
        <source>True crime</source>
        <translation>Wahre Verbrechen</translation>
    </message>
    <message>
        <source>TV and film</source>
        <translation>Fernsehen und Film</translation>
    </message>
</context>
<context>
    <name>DownloadSettings</name>
    <message>
        <source>Downloads</source>
        <translation>Downloads</translation>
    </message>
    <message>
        <source>Downloads at a time</source>
        <translation>Gleichzeitige Downloads</translation>
    </message>
    <message>
        <source>Disk space</source>
        <translation>Speicherplatz</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Unbegrenzt</translation>
    </message>
    <message>
        <source>%L1 GB</source>
        <translation>%L1 GB</translation>
    </message>
    <message>
        <source>At the limit, played episodes are deleted, oldest first. Starred and queued ones always stay. Automatic downloads are set for each show, in its settings.</source>
        <translation>Am Limit werden gehörte Folgen gelöscht, die ältesten zuerst. Folgen mit Stern oder in der Warteschlange bleiben immer. Automatische Downloads stellen Sie bei jedem Podcast einzeln ein.</translation>
    </message>
    <message>
        <source>Folder: %1</source>
        <translation>Ordner: %1</translation>
    </message>
    <message>
        <source>Choose a folder…</source>
        <translation>Ordner wählen…</translation>
    </message>
    <message>
        <source>Use the usual folder</source>
        <translation>Standardordner verwenden</translation>
    </message>
    <message>
        <source>Folder for downloads</source>
        <translation>Ordner für Downloads</translation>
    </message>
</context>
<context>
    <name>ExportDialog</name>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Everything, for another Latchkey</source>
        <translation>Alles, für ein anderes Latchkey</translation>
    </message>
    <message>
        <source>Subscriptions, progress, settings and every login, in one encrypted file.</source>
        <translation>Abos, Fortschritt, Einstellungen und alle Anmeldungen in einer verschlüsselten Datei.</translation>
    </message>
    <message>
        <source>Subscriptions, for any app</source>
        <translation>Abos, für jede App</translation>
    </message>
    <message>
        <source>An OPML list of public addresses.</source>
        <translation>Eine OPML-Liste öffentlicher Adressen.</translation>
    </message>
    <message>
        <source>Memberships, for another Open Membership app</source>
        <translation>Mitgliedschaften, für eine andere Open-Membership-App</translation>
    </message>
    <message>
        <source>Include personal addresses</source>
        <translation>Persönliche Adressen einschließen</translation>
    </message>
    <message>
        <source>Sign the file</source>
        <translation>Datei signieren</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>Verschlüsselung</translation>
    </message>
    <message>
        <source>age (recommended)</source>
        <translation>age (empfohlen)</translation>
    </message>
    <message>
        <source>JWE</source>
        <translation>JWE</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
</context>
<context>
    <name>FediverseDialog</name>
    <message>
        <source>What your timeline shows</source>
        <translation>Was Ihre Timeline zeigt</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Your account</source>
        <translation>Ihr Konto</translation>
    </message>
    <message>
        <source>Your server or handle</source>
        <translation>Ihr Server oder Ihr Kontoname</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>Anmelden</translation>
    </message>
    <message>
        <source>Log out</source>
        <translation>Abmelden</translation>
    </message>
    <message>
        <source>Publishers, without an account</source>
        <translation>Anbieter, ohne Konto</translation>
    </message>
    <message>
        <source>Stop following %1</source>
        <translation>%1 nicht mehr folgen</translation>
    </message>
    <message>
        <source>A handle or an address</source>
        <translation>Ein Kontoname oder eine Adresse</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>Folgen</translation>
    </message>
</context>
<context>
    <name>FeedHeader</name>
    <message>
        <source>Review devices</source>
        <translation>Geräte prüfen</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>See the certificate…</source>
        <translation>Zertifikat ansehen …</translation>
    </message>
</context>
<context>
    <name>FeedMenu</name>
    <message>
        <source>Rename the folder…</source>
        <translation>Ordner umbenennen…</translation>
    </message>
    <message>
        <source>Remove the folder</source>
        <translation>Ordner entfernen</translation>
    </message>
    <message>
        <source>Feed settings…</source>
        <translation>Feed-Einstellungen…</translation>
    </message>
    <message>
        <source>Open the website</source>
        <translation>Website öffnen</translation>
    </message>
    <message>
        <source>Connect other shows…</source>
        <translation>Weitere Podcasts verbinden…</translation>
    </message>
    <message>
        <source>Plans, gifts and licence…</source>
        <translation>Tarife, Geschenke und Lizenz…</translation>
    </message>
    <message>
        <source>Unsubscribe</source>
        <translation>Abbestellen</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>Link kopieren</translation>
    </message>
    <message>
        <source>Log in to the website…</source>
        <translation>Auf der Website anmelden …</translation>
    </message>
    <message>
        <source>Stop trusting its certificate</source>
        <translation>Dem Zertifikat nicht mehr vertrauen</translation>
    </message>
    <message>
        <source>About this feed</source>
        <translation>Über diesen Feed</translation>
    </message>
</context>
<context>
    <name>FeedSettingsDialog</name>
    <message>
        <source>Settings for %1</source>
        <translation>Einstellungen für %1</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>As the publisher has it</source>
        <translation>Wie vom Anbieter angegeben</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>Such as News/Local</source>
        <translation>Etwa Nachrichten/Lokales</translation>
    </message>
    <message>
        <source>Choose a folder…</source>
        <translation>Ordner wählen…</translation>
    </message>
    <message>
        <source>Change the address…</source>
        <translation>Adresse ändern…</translation>
    </message>
    <message>
        <source>The login is bound to this address. Disconnect to change it.</source>
        <translation>Die Anmeldung ist an diese Adresse gebunden. Trennen Sie die Verbindung, um sie zu ändern.</translation>
    </message>
    <message>
        <source>Notify me of new items</source>
        <translation>Bei neuen Einträgen benachrichtigen</translation>
    </message>
    <message>
        <source>Add a keyword rule</source>
        <translation>Stichwortregel hinzufügen</translation>
    </message>
    <message>
        <source>Fetch the full text of articles</source>
        <translation>Volltext der Artikel abrufen</translation>
    </message>
    <message>
        <source>Change its address on the server.</source>
        <translation>Ändern Sie die Adresse auf dem Server.</translation>
    </message>
    <message>
        <source>In the account %1</source>
        <translation>Im Konto %1</translation>
    </message>
    <message>
        <source>A feed with a login stays on this machine.</source>
        <translation>Ein Feed mit Anmeldung bleibt auf diesem Rechner.</translation>
    </message>
</context>
<context>
    <name>FindBar</name>
    <message>
        <source>Find in the text</source>
        <translation>Im Text suchen</translation>
    </message>
    <message>
        <source>Nothing found</source>
        <translation>Nichts gefunden</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Previous match</source>
        <translation>Vorheriger Treffer</translation>
    </message>
    <message>
        <source>Next match</source>
        <translation>Nächster Treffer</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>FolderSyncSettings</name>
    <message>
        <source>Sync between computers</source>
        <translation>Zwischen Computern synchronisieren</translation>
    </message>
    <message>
        <source>Choose a folder that Syncthing, Nextcloud or Dropbox mirrors, and give each computer the same passphrase. Subscriptions, their settings, marks, positions and the queue go through it, encrypted.</source>
        <translation>Wählen Sie einen Ordner, den Syncthing, Nextcloud oder Dropbox spiegelt, und geben Sie jedem Computer dieselbe Passphrase. Abos, ihre Einstellungen, Markierungen, Positionen und die Warteschlange gehen verschlüsselt darüber.</translation>
    </message>
    <message>
        <source>Folder: %1</source>
        <translation>Ordner: %1</translation>
    </message>
    <message>
        <source>Several random words make a good one. You are asked for it only this once, and it cannot be recovered.</source>
        <translation>Mehrere zufällige Wörter ergeben eine gute. Sie werden nur dieses eine Mal danach gefragt, und sie lässt sich nicht wiederherstellen.</translation>
    </message>
    <message>
        <source>Also sync logins</source>
        <translation>Auch Anmeldungen synchronisieren</translation>
    </message>
    <message>
        <source>Personal addresses, passwords and PodPass tokens, between the computers that have this on. A membership that is bound to a device has to be connected on each.</source>
        <translation>Persönliche Adressen, Passwörter und PodPass-Token, zwischen den Computern, auf denen dies eingeschaltet ist. Eine an ein Gerät gebundene Mitgliedschaft muss auf jedem verbunden werden.</translation>
    </message>
    <message>
        <source>Start syncing</source>
        <translation>Synchronisierung starten</translation>
    </message>
    <message>
        <source>Choose a folder…</source>
        <translation>Ordner wählen…</translation>
    </message>
    <message>
        <source>Stop syncing</source>
        <translation>Synchronisierung beenden</translation>
    </message>
    <message>
        <source>Folder for sync</source>
        <translation>Ordner für die Synchronisierung</translation>
    </message>
</context>
<context>
    <name>GalleryDialog</name>
    <message>
        <source>Previous picture</source>
        <translation>Vorheriges Bild</translation>
    </message>
    <message>
        <source>Next picture</source>
        <translation>Nächstes Bild</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>The picture could not be loaded.</source>
        <translation>Das Bild konnte nicht geladen werden.</translation>
    </message>
</context>
<context>
    <name>GateCard</name>
    <message>
        <source>Unlocking…</source>
        <translation>Wird freigeschaltet…</translation>
    </message>
    <message>
        <source>The full text could not be fetched.</source>
        <translation>Der vollständige Text konnte nicht abgerufen werden.</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Beitreten</translation>
    </message>
    <message>
        <source>See plans</source>
        <translation>Tarife ansehen</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>Anmelden</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
</context>
<context>
    <name>ImportDialog</name>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>The file&apos;s passphrase</source>
        <translation>Passphrase der Datei</translation>
    </message>
</context>
<context>
    <name>ImportRow</name>
    <message>
        <source>You already have a login for this. Tick to replace it.</source>
        <translation>Sie haben dafür schon eine Anmeldung. Ankreuzen, um sie zu ersetzen.</translation>
    </message>
    <message>
        <source>Keep the key</source>
        <translation>Schlüssel behalten</translation>
    </message>
    <message>
        <source>Choose this if the old machine is being retired. This one takes over its key and its place.</source>
        <translation>Wählen Sie dies, wenn der alte Rechner ausgemustert wird. Dieser übernimmt seinen Schlüssel und seinen Platz.</translation>
    </message>
    <message>
        <source>Rotate to a new key</source>
        <translation>Zu neuem Schlüssel wechseln</translation>
    </message>
    <message>
        <source>This machine gets a key of its own. The old machine loses its place, and counts as another device if it logs in again.</source>
        <translation>Dieser Rechner erhält einen eigenen Schlüssel. Der alte verliert seinen Platz und zählt als weiteres Gerät, wenn er sich wieder anmeldet.</translation>
    </message>
</context>
<context>
    <name>ItemHeader</name>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Remove from queue</source>
        <translation>Aus der Warteschlange</translation>
    </message>
    <message>
        <source>Add to queue</source>
        <translation>In die Warteschlange</translation>
    </message>
    <message>
        <source>Play next</source>
        <translation>Als Nächstes</translation>
    </message>
    <message>
        <source>Resume download</source>
        <translation>Download fortsetzen</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>Herunterladen</translation>
    </message>
    <message>
        <source>Cancel download</source>
        <translation>Download abbrechen</translation>
    </message>
    <message>
        <source>Remove download</source>
        <translation>Download entfernen</translation>
    </message>
</context>
<context>
    <name>ItemList</name>
    <message>
        <source>Items</source>
        <translation>Einträge</translation>
    </message>
</context>
<context>
    <name>ItemMenu</name>
    <message>
        <source>Mark as unread</source>
        <translation>Als ungelesen markieren</translation>
    </message>
    <message>
        <source>Mark as read</source>
        <translation>Als gelesen markieren</translation>
    </message>
    <message>
        <source>Remove the star</source>
        <translation>Stern entfernen</translation>
    </message>
    <message>
        <source>Star</source>
        <translation>Stern setzen</translation>
    </message>
    <message>
        <source>Remove from queue</source>
        <translation>Aus der Warteschlange</translation>
    </message>
    <message>
        <source>Add to queue</source>
        <translation>In die Warteschlange</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>Herunterladen</translation>
    </message>
    <message>
        <source>Pause download</source>
        <translation>Download anhalten</translation>
    </message>
    <message>
        <source>Remove download</source>
        <translation>Download entfernen</translation>
    </message>
    <message>
        <source>Open in the browser</source>
        <translation>Im Browser öffnen</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>Link kopieren</translation>
    </message>
    <message>
        <source>Share as a post…</source>
        <translation>Als Beitrag teilen …</translation>
    </message>
</context>
<context>
    <name>ItemPage</name>
    <message>
        <source>Mark as unread</source>
        <translation>Als ungelesen markieren</translation>
    </message>
    <message>
        <source>Mark as read</source>
        <translation>Als gelesen markieren</translation>
    </message>
    <message>
        <source>Remove the star</source>
        <translation>Stern entfernen</translation>
    </message>
    <message>
        <source>Star</source>
        <translation>Stern setzen</translation>
    </message>
    <message>
        <source>Open in the browser</source>
        <translation>Im Browser öffnen</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>Chapters</source>
        <translation>Kapitel</translation>
    </message>
    <message>
        <source>Transcript</source>
        <translation>Transkript</translation>
    </message>
    <message>
        <source>Show the feed&apos;s text</source>
        <translation>Text des Feeds zeigen</translation>
    </message>
    <message>
        <source>Show the full text</source>
        <translation>Volltext zeigen</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>Link kopieren</translation>
    </message>
    <message>
        <source>Share as a post</source>
        <translation>Als Beitrag teilen</translation>
    </message>
</context>
<context>
    <name>ItemRow</name>
    <message>
        <source>Unread. %1</source>
        <translation>Ungelesen. %1</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Play from %1</source>
        <translation>Ab %1 abspielen</translation>
    </message>
</context>
<context>
    <name>KeychainDialog</name>
    <message>
        <source>Unlock your logins</source>
        <translation>Anmeldungen entsperren</translation>
    </message>
    <message>
        <source>Keep logins in a vault file</source>
        <translation>Anmeldungen in einer Tresordatei speichern</translation>
    </message>
    <message>
        <source>The login cannot be stored</source>
        <translation>Die Anmeldung kann nicht gespeichert werden</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Entsperren</translation>
    </message>
    <message>
        <source>Make the vault</source>
        <translation>Tresor anlegen</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>The vault is an encrypted file beside your library. Latchkey asks for its passphrase at each start.</source>
        <translation>Der Tresor ist eine verschlüsselte Datei neben Ihrer Bibliothek. Latchkey fragt bei jedem Start nach seiner Passphrase.</translation>
    </message>
    <message>
        <source>The vault&apos;s passphrase</source>
        <translation>Passphrase des Tresors</translation>
    </message>
    <message>
        <source>They last, under a passphrase of your choice.</source>
        <translation>Sie bleiben erhalten, geschützt durch eine Passphrase Ihrer Wahl.</translation>
    </message>
    <message>
        <source>Use until Latchkey closes</source>
        <translation>Nur bis zum Beenden verwenden</translation>
    </message>
    <message>
        <source>The subscription stays, and asks you to connect again next time.</source>
        <translation>Das Abo bleibt, und Sie verbinden sich beim nächsten Mal neu.</translation>
    </message>
</context>
<context>
    <name>LatestShows</name>
    <message>
        <source>Latest shows</source>
        <translation>Neueste Sendungen</translation>
    </message>
</context>
<context>
    <name>ListBar</name>
    <message>
        <source>Forget this search</source>
        <translation>Diese Suche vergessen</translation>
    </message>
    <message>
        <source>Save this search</source>
        <translation>Diese Suche speichern</translation>
    </message>
    <message>
        <source>Filter and order</source>
        <translation>Filtern und sortieren</translation>
    </message>
    <message>
        <source>Mark all as read</source>
        <translation>Alle als gelesen markieren</translation>
    </message>
    <message>
        <source>Refresh this feed</source>
        <translation>Diesen Feed aktualisieren</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Statistik</translation>
    </message>
</context>
<context>
    <name>ListMenu</name>
    <message>
        <source>Oldest first</source>
        <translation>Älteste zuerst</translation>
    </message>
    <message>
        <source>Season %1</source>
        <translation>Staffel %1</translation>
    </message>
</context>
<context>
    <name>ListNotices</name>
    <message>
        <source>Show all</source>
        <translation>Alle zeigen</translation>
    </message>
    <message>
        <source>Pause all</source>
        <translation>Alle anhalten</translation>
    </message>
    <message>
        <source>Resume all</source>
        <translation>Alle fortsetzen</translation>
    </message>
    <message>
        <source>Downloads wait, because the limit on disk space is reached. Remove some, or raise it in the settings.</source>
        <translation>Downloads warten, weil das Speicherlimit erreicht ist. Entfernen Sie einige oder erhöhen Sie es in den Einstellungen.</translation>
    </message>
</context>
<context>
    <name>LoginBrowser</name>
    <message>
        <source>Close pop-up</source>
        <translation>Pop-up schließen</translation>
    </message>
    <message>
        <source>Paste a login link from an e-mail</source>
        <translation>Anmeldelink aus einer E-Mail einfügen</translation>
    </message>
    <message>
        <source>Open the link</source>
        <translation>Link öffnen</translation>
    </message>
</context>
<context>
    <name>LoginProblem</name>
    <message>
        <source>Review devices</source>
        <translation>Geräte prüfen</translation>
    </message>
</context>
<context>
    <name>Main</name>
    <message>
        <source>%1 – Latchkey</source>
        <translation>%1 – Latchkey</translation>
    </message>
    <message>
        <source>Latchkey</source>
        <translation>Latchkey</translation>
    </message>
</context>
<context>
    <name>MainMenu</name>
    <message>
        <source>Find a podcast…</source>
        <translation>Podcast finden…</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importieren…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Recent errors</source>
        <translation>Letzte Fehler</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Tastenkürzel</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>About Latchkey</source>
        <translation>Über Latchkey</translation>
    </message>
    <message>
        <source>Stale feeds…</source>
        <translation>Inaktive Feeds …</translation>
    </message>
    <message>
        <source>Bookmarks</source>
        <translation>Lesezeichen</translation>
    </message>
</context>
<context>
    <name>MemberDialog</name>
    <message>
        <source>Connect to %1</source>
        <translation>Mit %1 verbinden</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Waiting for the browser. Open it again</source>
        <translation>Warten auf den Browser. Erneut öffnen</translation>
    </message>
    <message>
        <source>Log in with your browser</source>
        <translation>Im Browser anmelden</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Benutzername</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>Use a credential file…</source>
        <translation>Nachweisdatei verwenden…</translation>
    </message>
    <message>
        <source>Or, if you have one:</source>
        <translation>Oder, falls vorhanden:</translation>
    </message>
    <message>
        <source>Personal feed address or token</source>
        <translation>Persönliche Feed-Adresse oder Token</translation>
    </message>
    <message>
        <source>Gift code</source>
        <translation>Geschenkcode</translation>
    </message>
    <message>
        <source>Choose a credential</source>
        <translation>Nachweis wählen</translation>
    </message>
</context>
<context>
    <name>MembershipCard</name>
    <message>
        <source>Reconnect</source>
        <translation>Neu verbinden</translation>
    </message>
    <message>
        <source>Open the feed</source>
        <translation>Feed öffnen</translation>
    </message>
    <message>
        <source>Manage</source>
        <translation>Verwalten</translation>
    </message>
    <message>
        <source>Review devices</source>
        <translation>Geräte prüfen</translation>
    </message>
    <message>
        <source>Rotate key</source>
        <translation>Schlüssel wechseln</translation>
    </message>
    <message>
        <source>Stop telling my account</source>
        <translation>Konto nicht mehr mitteilen</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Trennen</translation>
    </message>
</context>
<context>
    <name>MembershipsPage</name>
    <message>
        <source>Memberships</source>
        <translation>Mitgliedschaften</translation>
    </message>
    <message>
        <source>No memberships yet</source>
        <translation>Noch keine Mitgliedschaften</translation>
    </message>
    <message>
        <source>Connect to a show that has members, and its login appears here.</source>
        <translation>Verbinden Sie sich mit einem Podcast mit Mitgliedern, dann erscheint die Anmeldung hier.</translation>
    </message>
    <message>
        <source>Check again</source>
        <translation>Erneut prüfen</translation>
    </message>
    <message>
        <source>Check now</source>
        <translation>Jetzt prüfen</translation>
    </message>
    <message>
        <source>Copy the code</source>
        <translation>Code kopieren</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
</context>
<context>
    <name>NewPassphrase</name>
    <message>
        <source>Passphrase</source>
        <translation>Passphrase</translation>
    </message>
    <message>
        <source>The same again</source>
        <translation>Noch einmal</translation>
    </message>
    <message>
        <source>The two differ.</source>
        <translation>Die beiden stimmen nicht überein.</translation>
    </message>
    <message>
        <source>Several random words make a good one. It is not stored, and cannot be recovered.</source>
        <translation>Mehrere zufällige Wörter ergeben eine gute. Sie wird nicht gespeichert und lässt sich nicht wiederherstellen.</translation>
    </message>
</context>
<context>
    <name>Notes</name>
    <message>
        <source>Load the pictures</source>
        <translation>Bilder laden</translation>
    </message>
    <message>
        <source>Log in to the website…</source>
        <translation>Auf der Website anmelden …</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Show the comments</source>
        <translation>Kommentare anzeigen</translation>
    </message>
</context>
<context>
    <name>NowPlaying</name>
    <message>
        <source>Now playing</source>
        <translation>Aktuelle Wiedergabe</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>The picture is in a format that cannot be shown, so there is sound only.</source>
        <translation>Das Bild hat ein Format, das sich nicht anzeigen lässt; daher gibt es nur Ton.</translation>
    </message>
    <message>
        <source>Show the episode %1</source>
        <translation>Folge %1 anzeigen</translation>
    </message>
    <message>
        <source>The sound of this video cannot be played.</source>
        <translation>Der Ton dieses Videos lässt sich nicht abspielen.</translation>
    </message>
</context>
<context>
    <name>OutputMenu</name>
    <message>
        <source>Volume</source>
        <translation>Lautstärke</translation>
    </message>
</context>
<context>
    <name>PageDialog</name>
    <message>
        <source>The page cannot be shown</source>
        <translation>Die Seite kann nicht angezeigt werden</translation>
    </message>
    <message>
        <source>Logging in needs Qt WebEngine, which could not be loaded. Press Escape to go back.</source>
        <translation>Die Anmeldung braucht Qt WebEngine, das nicht geladen werden konnte. Mit Escape geht es zurück.</translation>
    </message>
</context>
<context>
    <name>PaneBar</name>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
</context>
<context>
    <name>PictureDialog</name>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>The picture could not be loaded.</source>
        <translation>Das Bild konnte nicht geladen werden.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>PlacesMenu</name>
    <message>
        <source>Bookmarks</source>
        <translation>Lesezeichen</translation>
    </message>
</context>
<context>
    <name>PlayerBar</name>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Lautstärke</translation>
    </message>
    <message>
        <source>Playing %1</source>
        <translation>Wiedergabe: %1</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Pausiert</translation>
    </message>
    <message>
        <source>Now playing: %1</source>
        <translation>Aktuelle Wiedergabe: %1</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Live</translation>
    </message>
    <message>
        <source>Sound output</source>
        <translation>Tonausgabe</translation>
    </message>
</context>
<context>
    <name>PlayingSettings</name>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Playing</source>
        <translation>Wiedergabe</translation>
    </message>
    <message>
        <source>Skip back</source>
        <translation>Zurückspringen</translation>
    </message>
    <message>
        <source>Skip forward</source>
        <translation>Vorspringen</translation>
    </message>
    <message>
        <source>Rewind a little after a long pause</source>
        <translation>Nach einer langen Pause etwas zurückspulen</translation>
    </message>
    <message>
        <source>Skip silence</source>
        <translation>Stille überspringen</translation>
    </message>
    <message>
        <source>Level the volume</source>
        <translation>Lautstärke ausgleichen</translation>
    </message>
    <message>
        <source>Keep a history and statistics</source>
        <translation>Verlauf und Statistik führen</translation>
    </message>
    <message>
        <source>Best quality of streamed video</source>
        <translation>Höchste Qualität gestreamter Videos</translation>
    </message>
    <message>
        <source>%1p</source>
        <translation>%1× {1p?}</translation>
    </message>
    <message>
        <source>Draw video with OpenGL, from the next start</source>
        <translation>Video mit OpenGL zeichnen, ab dem nächsten Start</translation>
    </message>
    <message>
        <source>With a graphics card</source>
        <translation>Mit einer Grafikkarte</translation>
    </message>
    <message>
        <source>Always</source>
        <translation>Immer</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nie</translation>
    </message>
</context>
<context>
    <name>PlayingTabs</name>
    <message>
        <source>Chapters</source>
        <translation>Kapitel</translation>
    </message>
    <message>
        <source>Transcript</source>
        <translation>Transkript</translation>
    </message>
    <message>
        <source>Up next</source>
        <translation>Als Nächstes</translation>
    </message>
    <message>
        <source>Nothing comes next</source>
        <translation>Danach kommt nichts</translation>
    </message>
    <message>
        <source>Episodes that you add play one after another.</source>
        <translation>Folgen, die Sie hinzufügen, laufen nacheinander.</translation>
    </message>
</context>
<context>
    <name>PodPassBrowser</name>
    <message>
        <source>Manage your membership of %1</source>
        <translation>Mitgliedschaft bei %1 verwalten</translation>
    </message>
    <message>
        <source>Log in to %1</source>
        <translation>Bei %1 anmelden</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>PostActions</name>
    <message>
        <source>Undo the boost</source>
        <translation>Nicht mehr teilen</translation>
    </message>
    <message>
        <source>Boost</source>
        <translation>Teilen</translation>
    </message>
    <message>
        <source>Undo the favourite</source>
        <translation>Favorit entfernen</translation>
    </message>
    <message>
        <source>Favourite</source>
        <translation>Favorisieren</translation>
    </message>
    <message>
        <source>Remove the bookmark</source>
        <translation>Lesezeichen entfernen</translation>
    </message>
    <message>
        <source>Bookmark</source>
        <translation>Lesezeichen setzen</translation>
    </message>
    <message>
        <source>Reply</source>
        <translation>Antworten</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message numerus="yes">
        <source>%Ln reply(s)</source>
        <translation>
            <numerusform>%Ln Antwort</numerusform>
            <numerusform>%Ln Antworten</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>PostBody</name>
    <message>
        <source>Show sensitive pictures</source>
        <translation>Heikle Bilder zeigen</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Open the attachment</source>
        <translation>Anhang öffnen</translation>
    </message>
</context>
<context>
    <name>PostGate</name>
    <message>
        <source>Review devices</source>
        <translation>Geräte prüfen</translation>
    </message>
    <message>
        <source>Opened with your membership</source>
        <translation>Mit Ihrer Mitgliedschaft geöffnet</translation>
    </message>
    <message>
        <source>A preview of a post for members</source>
        <translation>Vorschau eines Beitrags für Mitglieder</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>Anmelden</translation>
    </message>
    <message>
        <source>Subscribe</source>
        <translation>Abonnieren</translation>
    </message>
    <message>
        <source>Try with my account…</source>
        <translation>Mit meinem Konto versuchen…</translation>
    </message>
</context>
<context>
    <name>PostItem</name>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Remove from queue</source>
        <translation>Aus der Warteschlange</translation>
    </message>
    <message>
        <source>Add to queue</source>
        <translation>In die Warteschlange</translation>
    </message>
    <message>
        <source>Read here</source>
        <translation>Hier lesen</translation>
    </message>
</context>
<context>
    <name>PostList</name>
    <message>
        <source>Posts</source>
        <translation>Beiträge</translation>
    </message>
</context>
<context>
    <name>PostMenu</name>
    <message>
        <source>Show the conversation</source>
        <translation>Unterhaltung anzeigen</translation>
    </message>
    <message>
        <source>Show the profile</source>
        <translation>Profil anzeigen</translation>
    </message>
    <message>
        <source>Open in the browser</source>
        <translation>Im Browser öffnen</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>Link kopieren</translation>
    </message>
    <message>
        <source>Open with my membership</source>
        <translation>Mit meiner Mitgliedschaft öffnen</translation>
    </message>
    <message>
        <source>Check for membership</source>
        <translation>Auf Mitgliedschaft prüfen</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Bearbeiten …</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Löschen …</translation>
    </message>
</context>
<context>
    <name>PostPoll</name>
    <message>
        <source>%L1%</source>
        <translation>%L1 %</translation>
    </message>
    <message>
        <source>Vote</source>
        <translation>Abstimmen</translation>
    </message>
</context>
<context>
    <name>PostQuote</name>
    <message>
        <source>Quote of %1</source>
        <translation>Zitat von %1</translation>
    </message>
</context>
<context>
    <name>PostRow</name>
    <message>
        <source>Boosted by %1</source>
        <translation>Geteilt von %1</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Trennen</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>Verbergen</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Zeigen</translation>
    </message>
</context>
<context>
    <name>ProblemsPage</name>
    <message>
        <source>Recent errors</source>
        <translation>Letzte Fehler</translation>
    </message>
    <message>
        <source>No errors</source>
        <translation>Keine Fehler</translation>
    </message>
    <message>
        <source>Failed refreshes, downloads and playback are listed here.</source>
        <translation>Fehler beim Aktualisieren, Herunterladen und Abspielen stehen hier.</translation>
    </message>
    <message>
        <source>Clear the list</source>
        <translation>Liste leeren</translation>
    </message>
    <message>
        <source>Show the feed</source>
        <translation>Feed anzeigen</translation>
    </message>
</context>
<context>
    <name>ProfileHeader</name>
    <message>
        <source>Unfollow</source>
        <translation>Nicht mehr folgen</translation>
    </message>
    <message>
        <source>Withdraw the request</source>
        <translation>Anfrage zurückziehen</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>Folgen</translation>
    </message>
    <message>
        <source>Unmute</source>
        <translation>Stummschaltung aufheben</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>Stummschalten</translation>
    </message>
    <message>
        <source>Unblock</source>
        <translation>Blockierung aufheben</translation>
    </message>
    <message>
        <source>Block…</source>
        <translation>Blockieren …</translation>
    </message>
</context>
<context>
    <name>RemoveAccountDialog</name>
    <message>
        <source>Remove the account %1?</source>
        <translation>Das Konto %1 entfernen?</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Its password is deleted from the keychain. Nothing changes on the server.</source>
        <translation>Das Passwort wird aus dem Schlüsselbund gelöscht. Auf dem Server ändert sich nichts.</translation>
    </message>
    <message>
        <source>Keep its feeds as local ones</source>
        <translation>Die Feeds als lokale behalten</translation>
    </message>
</context>
<context>
    <name>RuleRow</name>
    <message>
        <source>If a new item</source>
        <translation>Wenn ein neuer Eintrag</translation>
    </message>
    <message>
        <source>has the words</source>
        <translation>die Wörter enthält</translation>
    </message>
    <message>
        <source>lacks the words</source>
        <translation>die Wörter nicht enthält</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Wörter</translation>
    </message>
    <message>
        <source>Remove the rule</source>
        <translation>Regel entfernen</translation>
    </message>
    <message>
        <source>Then</source>
        <translation>Dann</translation>
    </message>
    <message>
        <source>Mark as read</source>
        <translation>Als gelesen markieren</translation>
    </message>
    <message>
        <source>Star</source>
        <translation>Stern setzen</translation>
    </message>
    <message>
        <source>Add to queue</source>
        <translation>In die Warteschlange</translation>
    </message>
</context>
<context>
    <name>SearchField</name>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
</context>
<context>
    <name>SettingsPage</name>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Appearance</source>
        <translation>Darstellung</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Farben</translation>
    </message>
    <message>
        <source>Follow the system</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>Size of articles&apos; text</source>
        <translation>Schriftgröße in Artikeln</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Load pictures in articles</source>
        <translation>Bilder in Artikeln laden</translation>
    </message>
    <message>
        <source>Show an icon in the tray</source>
        <translation>Symbol im Systemabschnitt zeigen</translation>
    </message>
    <message>
        <source>Closing the window then leaves Latchkey running.</source>
        <translation>Latchkey läuft dann weiter, wenn Sie das Fenster schließen.</translation>
    </message>
    <message>
        <source>This desktop has no tray at the moment.</source>
        <translation>Dieser Desktop hat derzeit keinen Systemabschnitt.</translation>
    </message>
    <message>
        <source>Refreshing</source>
        <translation>Aktualisierung</translation>
    </message>
    <message>
        <source>Look for new items</source>
        <translation>Nach neuen Einträgen suchen</translation>
    </message>
    <message>
        <source>Only when I ask</source>
        <translation>Nur auf Wunsch</translation>
    </message>
    <message numerus="yes">
        <source>Every %n minute(s)</source>
        <translation>
            <numerusform>Alle %n Min.</numerusform>
            <numerusform>Alle %n Minuten</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Every %n hour(s)</source>
        <translation>
            <numerusform>Alle %n Std.</numerusform>
            <numerusform>Alle %n Stunden</numerusform>
        </translation>
    </message>
    <message>
        <source>On a metered connection this happens a quarter as often, and automatic downloads wait.</source>
        <translation>Bei einer getakteten Verbindung geschieht das ein Viertel so oft, und automatische Downloads warten.</translation>
    </message>
    <message>
        <source>Notify me of new items</source>
        <translation>Bei neuen Einträgen benachrichtigen</translation>
    </message>
    <message>
        <source>Podcast directory</source>
        <translation>Podcast-Verzeichnis</translation>
    </message>
    <message>
        <source>The address of a service that answers as Apple&apos;s does. Leave it empty for Apple&apos;s.</source>
        <translation>Die Adresse eines Dienstes, der wie der von Apple antwortet. Leer lassen für den von Apple.</translation>
    </message>
    <message>
        <source>Typeface of articles</source>
        <translation>Schriftart der Artikel</translation>
    </message>
    <message>
        <source>Sans serif</source>
        <translation>Serifenlos</translation>
    </message>
    <message>
        <source>Serif</source>
        <translation>Mit Serifen</translation>
    </message>
    <message>
        <source>Mark articles as read when they scroll out of the list</source>
        <translation>Artikel als gelesen markieren, wenn sie aus der Liste scrollen</translation>
    </message>
    <message>
        <source>Thumbnails and sites&apos; icons too. Whoever hosts a picture learns that it was fetched.</source>
        <translation>Auch Vorschaubilder und Website-Symbole. Wer ein Bild bereitstellt, erfährt von dessen Abruf.</translation>
    </message>
    <message>
        <source>Keep read articles</source>
        <translation>Gelesene Artikel behalten</translation>
    </message>
    <message>
        <source>Forever</source>
        <translation>Für immer</translation>
    </message>
    <message numerus="yes">
        <source>For %n day(s)</source>
        <translation>
            <numerusform>%n Tag lang</numerusform>
            <numerusform>%n Tage lang</numerusform>
        </translation>
    </message>
    <message>
        <source>Counted from when they were published. Starred articles and all episodes stay.</source>
        <translation>Gezählt ab der Veröffentlichung. Artikel mit Stern und alle Folgen bleiben.</translation>
    </message>
    <message>
        <source>Lists in the sidebar</source>
        <translation>Listen in der Seitenleiste</translation>
    </message>
    <message>
        <source>Country, if not the desktop&apos;s: two letters, such as DE</source>
        <translation>Land, falls nicht das des Systems: zwei Buchstaben, etwa DE</translation>
    </message>
</context>
<context>
    <name>Sheet</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>Shortcuts</name>
    <message>
        <source>Next item</source>
        <translation>Nächster Eintrag</translation>
    </message>
    <message>
        <source>Previous item</source>
        <translation>Voriger Eintrag</translation>
    </message>
    <message>
        <source>Read on, then go to the next unread item</source>
        <translation>Weiterlesen, dann zum nächsten ungelesenen Eintrag</translation>
    </message>
    <message>
        <source>Extend the selection</source>
        <translation>Auswahl erweitern</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>Alles auswählen</translation>
    </message>
    <message>
        <source>Next feed</source>
        <translation>Nächster Feed</translation>
    </message>
    <message>
        <source>Previous feed</source>
        <translation>Voriger Feed</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Mark as read or unread</source>
        <translation>Als gelesen oder ungelesen markieren</translation>
    </message>
    <message>
        <source>Mark all as read</source>
        <translation>Alle als gelesen markieren</translation>
    </message>
    <message>
        <source>Star, or remove the star</source>
        <translation>Stern setzen oder entfernen</translation>
    </message>
    <message>
        <source>Open in the browser</source>
        <translation>Im Browser öffnen</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Abspielen oder anhalten</translation>
    </message>
    <message>
        <source>Play the selected episode</source>
        <translation>Ausgewählte Folge abspielen</translation>
    </message>
    <message>
        <source>Skip back</source>
        <translation>Zurückspringen</translation>
    </message>
    <message>
        <source>Skip forward</source>
        <translation>Vorspringen</translation>
    </message>
    <message>
        <source>Previous chapter</source>
        <translation>Voriges Kapitel</translation>
    </message>
    <message>
        <source>Next chapter</source>
        <translation>Nächstes Kapitel</translation>
    </message>
    <message>
        <source>Slower</source>
        <translation>Langsamer</translation>
    </message>
    <message>
        <source>Faster</source>
        <translation>Schneller</translation>
    </message>
    <message>
        <source>Quieter</source>
        <translation>Leiser</translation>
    </message>
    <message>
        <source>Louder</source>
        <translation>Lauter</translation>
    </message>
    <message>
        <source>Notes, chapters or transcript</source>
        <translation>Notizen, Kapitel oder Transkript</translation>
    </message>
    <message>
        <source>Download, or pause the download</source>
        <translation>Herunterladen oder Download anhalten</translation>
    </message>
    <message>
        <source>Remove download</source>
        <translation>Download entfernen</translation>
    </message>
    <message>
        <source>Next in the queue</source>
        <translation>Nächste Folge der Warteschlange</translation>
    </message>
    <message>
        <source>Add to the queue, or take out</source>
        <translation>In die Warteschlange oder heraus</translation>
    </message>
    <message>
        <source>Play next</source>
        <translation>Als Nächstes</translation>
    </message>
    <message>
        <source>Move up in the queue</source>
        <translation>In der Warteschlange nach oben</translation>
    </message>
    <message>
        <source>Move down in the queue</source>
        <translation>In der Warteschlange nach unten</translation>
    </message>
    <message>
        <source>Add a feed</source>
        <translation>Feed hinzufügen</translation>
    </message>
    <message>
        <source>Find a podcast</source>
        <translation>Podcast finden</translation>
    </message>
    <message>
        <source>This feed&apos;s settings</source>
        <translation>Einstellungen dieses Feeds</translation>
    </message>
    <message>
        <source>Larger text</source>
        <translation>Größere Schrift</translation>
    </message>
    <message>
        <source>Smaller text</source>
        <translation>Kleinere Schrift</translation>
    </message>
    <message>
        <source>Usual text size</source>
        <translation>Normale Schriftgröße</translation>
    </message>
    <message>
        <source>Refresh all</source>
        <translation>Alle aktualisieren</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Tastenkürzel</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Links, times, footnotes and pictures in the text</source>
        <translation>Links, Zeiten, Fußnoten und Bilder im Text</translation>
    </message>
    <message>
        <source>Find in the text</source>
        <translation>Im Text suchen</translation>
    </message>
    <message>
        <source>Full text, or the feed&apos;s own</source>
        <translation>Volltext oder Text des Feeds</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>Link kopieren</translation>
    </message>
    <message>
        <source>Write a post, in the timeline</source>
        <translation>Beitrag schreiben, in der Timeline</translation>
    </message>
    <message>
        <source>Reply to the post</source>
        <translation>Auf den Beitrag antworten</translation>
    </message>
    <message>
        <source>Boost the post</source>
        <translation>Den Beitrag teilen</translation>
    </message>
    <message>
        <source>Now playing</source>
        <translation>Aktuelle Wiedergabe</translation>
    </message>
    <message>
        <source>Video, or sound only</source>
        <translation>Video oder nur Ton</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Vollbild</translation>
    </message>
    <message>
        <source>Bookmark this moment</source>
        <translation>Diese Stelle merken</translation>
    </message>
</context>
<context>
    <name>ShortcutsDialog</name>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Tastenkürzel</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>ShowCover</name>
    <message>
        <source>Untitled</source>
        <translation>Ohne Titel</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Live</translation>
    </message>
</context>
<context>
    <name>ShowPane</name>
    <message>
        <source>Website</source>
        <translation>Website</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Mitwirkende</translation>
    </message>
    <message>
        <source>This show recommends</source>
        <translation>Diese Sendung empfiehlt</translation>
    </message>
</context>
<context>
    <name>ShowSettings</name>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>As for other shows</source>
        <translation>Wie bei anderen Podcasts</translation>
    </message>
    <message>
        <source>%L1×</source>
        <translation>%L1×</translation>
    </message>
    <message>
        <source>Skip the intro</source>
        <translation>Intro überspringen</translation>
    </message>
    <message>
        <source>Skip the outro</source>
        <translation>Outro überspringen</translation>
    </message>
    <message>
        <source>Download automatically</source>
        <translation>Automatisch herunterladen</translation>
    </message>
    <message>
        <source>The newest %1</source>
        <translation>Neueste: %1</translation>
    </message>
    <message>
        <source>Keep downloads</source>
        <translation>Downloads behalten</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Delete downloads once played</source>
        <translation>Gehörte Downloads löschen</translation>
    </message>
    <message>
        <source>Starred and queued episodes always stay.</source>
        <translation>Folgen mit Stern oder in der Warteschlange bleiben immer.</translation>
    </message>
    <message>
        <source>Skip chapters with these words, such as: ad, sponsor</source>
        <translation>Kapitel mit diesen Wörtern überspringen, etwa: Werbung, Sponsor</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Video</translation>
    </message>
    <message>
        <source>As published</source>
        <translation>Wie veröffentlicht</translation>
    </message>
    <message>
        <source>Whenever there is one</source>
        <translation>Immer, wenn es eines gibt</translation>
    </message>
    <message>
        <source>Sound only</source>
        <translation>Nur Ton</translation>
    </message>
</context>
<context>
    <name>ShowsMenu</name>
    <message>
        <source>By name</source>
        <translation>Nach Name</translation>
    </message>
    <message>
        <source>Newest first</source>
        <translation>Neueste zuerst</translation>
    </message>
    <message>
        <source>Most unread first</source>
        <translation>Meiste ungelesene zuerst</translation>
    </message>
    <message>
        <source>Most listened to first</source>
        <translation>Meistgehörte zuerst</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Podcasts</source>
        <translation>Podcasts</translation>
    </message>
    <message>
        <source>Blogs and news</source>
        <translation>Blogs und Nachrichten</translation>
    </message>
    <message>
        <source>With something unread</source>
        <translation>Mit Ungelesenem</translation>
    </message>
    <message>
        <source>With a membership</source>
        <translation>Mit Mitgliedschaft</translation>
    </message>
</context>
<context>
    <name>ShowsPage</name>
    <message>
        <source>Shows</source>
        <translation>Sendungen</translation>
    </message>
    <message>
        <source>Filter by name</source>
        <translation>Nach Name filtern</translation>
    </message>
    <message>
        <source>Filter and order</source>
        <translation>Filtern und sortieren</translation>
    </message>
    <message>
        <source>Nothing found</source>
        <translation>Nichts gefunden</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Alle zeigen</translation>
    </message>
</context>
<context>
    <name>Sidebar</name>
    <message>
        <source>Latchkey</source>
        <translation>Latchkey</translation>
    </message>
    <message>
        <source>Refresh all</source>
        <translation>Alle aktualisieren</translation>
    </message>
    <message>
        <source>Add a feed</source>
        <translation>Feed hinzufügen</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menü</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Offline. Refreshing waits for a connection.</source>
        <translation>Offline. Die Aktualisierung wartet auf eine Verbindung.</translation>
    </message>
    <message>
        <source>The login of %1 no longer works.</source>
        <translation>Die Anmeldung von %1 funktioniert nicht mehr.</translation>
    </message>
    <message>
        <source>Log in again…</source>
        <translation>Erneut anmelden…</translation>
    </message>
</context>
<context>
    <name>SidebarHeading</name>
    <message>
        <source>Library</source>
        <translation>Bibliothek</translation>
    </message>
    <message>
        <source>Saved searches</source>
        <translation>Gespeicherte Suchen</translation>
    </message>
    <message>
        <source>Subscriptions</source>
        <translation>Abos</translation>
    </message>
    <message>
        <source>Expand</source>
        <translation>Aufklappen</translation>
    </message>
    <message>
        <source>Collapse</source>
        <translation>Zuklappen</translation>
    </message>
</context>
<context>
    <name>SidebarList</name>
    <message>
        <source>Feeds</source>
        <translation>Feeds</translation>
    </message>
</context>
<context>
    <name>SidebarRow</name>
    <message numerus="yes">
        <source>%Ln item(s)</source>
        <translation>
            <numerusform>%Ln Eintrag</numerusform>
            <numerusform>%Ln Einträge</numerusform>
        </translation>
    </message>
    <message>
        <source>Expand</source>
        <translation>Aufklappen</translation>
    </message>
    <message>
        <source>Collapse</source>
        <translation>Zuklappen</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Trennen</translation>
    </message>
    <message>
        <source>Stale</source>
        <translation>Inaktiv</translation>
    </message>
    <message>
        <source>Live now</source>
        <translation>Jetzt live</translation>
    </message>
</context>
<context>
    <name>SleepButton</name>
    <message>
        <source>Sleep timer</source>
        <translation>Einschlaftimer</translation>
    </message>
    <message numerus="yes">
        <source>Sleep in %n minute(s)</source>
        <translation>
            <numerusform>In %n Minute anhalten</numerusform>
            <numerusform>In %n Minuten anhalten</numerusform>
        </translation>
    </message>
    <message>
        <source>At the end of the episode</source>
        <translation>Am Ende der Folge</translation>
    </message>
    <message>
        <source>Turn the timer off</source>
        <translation>Timer ausschalten</translation>
    </message>
</context>
<context>
    <name>SmallVideo</name>
    <message>
        <source>Sound only</source>
        <translation>Nur Ton</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>SpeedButton</name>
    <message>
        <source>Speed: %1</source>
        <translation>Tempo: %1</translation>
    </message>
</context>
<context>
    <name>SpeedMenu</name>
    <message>
        <source>For this show only</source>
        <translation>Nur für diesen Podcast</translation>
    </message>
    <message>
        <source>Skip silence</source>
        <translation>Stille überspringen</translation>
    </message>
    <message>
        <source>Level the volume</source>
        <translation>Lautstärke ausgleichen</translation>
    </message>
</context>
<context>
    <name>Spinner</name>
    <message>
        <source>Working</source>
        <translation>In Arbeit</translation>
    </message>
</context>
<context>
    <name>Stage</name>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
</context>
<context>
    <name>StageButtons</name>
    <message>
        <source>Sound only</source>
        <translation>Nur Ton</translation>
    </message>
    <message>
        <source>Watch</source>
        <translation>Ansehen</translation>
    </message>
    <message>
        <source>Hide the captions</source>
        <translation>Untertitel ausblenden</translation>
    </message>
    <message>
        <source>Show captions</source>
        <translation>Untertitel zeigen</translation>
    </message>
    <message>
        <source>Other versions</source>
        <translation>Andere Fassungen</translation>
    </message>
    <message>
        <source>Bookmark this moment</source>
        <translation>Diese Stelle merken</translation>
    </message>
    <message>
        <source>Leave full screen</source>
        <translation>Vollbild verlassen</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Vollbild</translation>
    </message>
</context>
<context>
    <name>StaleFeedsDialog</name>
    <message>
        <source>Stale feeds</source>
        <translation>Inaktive Feeds</translation>
    </message>
    <message>
        <source>Unsubscribe</source>
        <translation>Abbestellen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>These have had nothing new for a year, or cannot be reached. Tick those to unsubscribe from.</source>
        <translation>Diese haben seit einem Jahr nichts Neues oder sind nicht erreichbar. Kreuzen Sie an, welche Sie abbestellen möchten.</translation>
    </message>
    <message>
        <source>Every feed answers, and has had something new within a year.</source>
        <translation>Alle Feeds antworten und hatten im letzten Jahr etwas Neues.</translation>
    </message>
</context>
<context>
    <name>StartFailure</name>
    <message>
        <source>Latchkey</source>
        <translation>Latchkey</translation>
    </message>
    <message>
        <source>Latchkey cannot start</source>
        <translation>Latchkey kann nicht starten</translation>
    </message>
    <message>
        <source>Restore the backup</source>
        <translation>Sicherung wiederherstellen</translation>
    </message>
    <message>
        <source>Start with an empty library</source>
        <translation>Mit leerer Bibliothek starten</translation>
    </message>
</context>
<context>
    <name>StatisticsPane</name>
    <message>
        <source>Statistics</source>
        <translation>Statistik</translation>
    </message>
    <message>
        <source>Your hours of listening appear here. They stay on this machine.</source>
        <translation>Hier erscheinen Ihre Hörstunden. Sie bleiben auf diesem Rechner.</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Zeitraum</translation>
    </message>
    <message>
        <source>The last twelve months</source>
        <translation>Die letzten zwölf Monate</translation>
    </message>
    <message>
        <source>Listened</source>
        <translation>Gehört</translation>
    </message>
    <message>
        <source>Time saved</source>
        <translation>Gesparte Zeit</translation>
    </message>
    <message>
        <source>Hours by month</source>
        <translation>Stunden pro Monat</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Clear the history…</source>
        <translation>Verlauf löschen…</translation>
    </message>
</context>
<context>
    <name>SyncSettings</name>
    <message>
        <source>Syncing as %1.</source>
        <translation>Synchronisiert als %1.</translation>
    </message>
    <message>
        <source>Keep subscriptions and positions in step with your phone through a gPodder server or Nextcloud. Personal addresses and logins are never sent.</source>
        <translation>Halten Sie Abos und Positionen über einen gPodder-Server oder Nextcloud mit Ihrem Telefon im Gleichschritt. Persönliche Adressen und Anmeldungen werden nie gesendet.</translation>
    </message>
    <message>
        <source>Server, such as gpodder.net</source>
        <translation>Server, etwa gpodder.net</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Benutzername</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>Anmelden</translation>
    </message>
    <message>
        <source>Stop syncing</source>
        <translation>Nicht mehr synchronisieren</translation>
    </message>
    <message>
        <source>Sync with a phone</source>
        <translation>Mit einem Telefon synchronisieren</translation>
    </message>
    <message>
        <source>Log in to Nextcloud in your browser, and grant access.</source>
        <translation>Melden Sie sich im Browser bei Nextcloud an und gewähren Sie den Zugriff.</translation>
    </message>
    <message>
        <source>Stars, folders and the queue do not travel this way. AntennaPod does not take “unplayed” from other apps: it only goes back to the start.</source>
        <translation>Sterne, Ordner und die Warteschlange werden so nicht übertragen. AntennaPod übernimmt „ungespielt“ nicht von anderen Apps: Es springt nur an den Anfang.</translation>
    </message>
    <message>
        <source>For Nextcloud, the server is enough.</source>
        <translation>Für Nextcloud genügt der Server.</translation>
    </message>
    <message>
        <source>Log in to Nextcloud in the browser</source>
        <translation>Im Browser bei Nextcloud anmelden</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>SyncStatus</name>
    <message>
        <source>Syncing…</source>
        <translation>Wird synchronisiert…</translation>
    </message>
    <message>
        <source>Sync now</source>
        <translation>Jetzt synchronisieren</translation>
    </message>
</context>
<context>
    <name>TimelinePage</name>
    <message>
        <source>Timeline</source>
        <translation>Timeline</translation>
    </message>
    <message>
        <source>To the newest post</source>
        <translation>Zum neuesten Beitrag</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>Aktualisieren</translation>
    </message>
    <message>
        <source>Account and publishers</source>
        <translation>Konto und Anbieter</translation>
    </message>
    <message>
        <source>Log in again</source>
        <translation>Erneut anmelden</translation>
    </message>
    <message>
        <source>No posts yet</source>
        <translation>Noch keine Beiträge</translation>
    </message>
    <message>
        <source>Your fediverse timeline</source>
        <translation>Ihre Fediverse-Timeline</translation>
    </message>
    <message>
        <source>Log in to Mastodon, or follow a publisher without an account. Posts for members open in full.</source>
        <translation>Melden Sie sich bei Mastodon an oder folgen Sie einem Anbieter ohne Konto. Beiträge für Mitglieder öffnen sich vollständig.</translation>
    </message>
    <message>
        <source>Set it up</source>
        <translation>Einrichten</translation>
    </message>
    <message>
        <source>Write a post</source>
        <translation>Beitrag schreiben</translation>
    </message>
    <message>
        <source>Bookmarks and lists</source>
        <translation>Lesezeichen und Listen</translation>
    </message>
</context>
<context>
    <name>Toast</name>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
</context>
<context>
    <name>Tr</name>
    <message>
        <source>This login&apos;s keychain entry is damaged. Connect again.</source>
        <translation>Der Schlüsselbundeintrag dieser Anmeldung ist beschädigt. Verbinden Sie sich neu.</translation>
    </message>
    <message>
        <source>This feed needs its personal address. Connect again.</source>
        <translation>Dieser Feed braucht seine persönliche Adresse. Verbinden Sie sich neu.</translation>
    </message>
    <message>
        <source>This is for members. Connect to the show first.</source>
        <translation>Dies ist für Mitglieder. Verbinden Sie sich zuerst mit dem Podcast.</translation>
    </message>
    <message>
        <source>This came with an earlier login, and the feed no longer lists it.</source>
        <translation>Dies kam mit einer früheren Anmeldung, und der Feed führt es nicht mehr.</translation>
    </message>
    <message>
        <source>%1 uses plain HTTP instead of HTTPS, so anyone on the network could read your login. It was not sent.</source>
        <translation>%1 nutzt HTTP statt HTTPS, sodass jeder im Netz Ihre Anmeldung mitlesen könnte. Sie wurde nicht gesendet.</translation>
    </message>
    <message>
        <source>This device&apos;s key for %1 cannot be read from the keychain. Latchkey does not replace it by itself, as a new key counts as a new device. Restore the keychain, or disconnect and connect again.</source>
        <translation>Der Schlüssel dieses Geräts für %1 lässt sich nicht aus dem Schlüsselbund lesen. Latchkey ersetzt ihn nicht von selbst, da ein neuer Schlüssel als neues Gerät zählt. Stellen Sie den Schlüsselbund wieder her, oder trennen und verbinden Sie neu.</translation>
    </message>
    <message>
        <source>The publisher points to an address that is not on the web, which is not allowed.</source>
        <translation>Der Anbieter verweist auf eine Adresse außerhalb des Webs, was nicht erlaubt ist.</translation>
    </message>
    <message>
        <source>The %1 from %2 is malformed: it is not a JSON object.</source>
        <translation>Fehlerhafte Antwort von %2 (%1): Sie ist kein JSON-Objekt.</translation>
    </message>
    <message>
        <source>This feed names no Open Membership provider.</source>
        <translation>Dieser Feed nennt keinen Open-Membership-Dienst.</translation>
    </message>
    <message>
        <source>discovery document</source>
        <translation>Discovery-Dokument</translation>
    </message>
    <message>
        <source>The discovery document from %1 is malformed: it names no provider.</source>
        <translation>Das Discovery-Dokument von %1 ist fehlerhaft: Es nennt keinen Dienst.</translation>
    </message>
    <message>
        <source>Provider mismatch: the feed names %1, but its discovery document names %2. Latchkey will not log in to it.</source>
        <translation>Widerspruch beim Dienst: Der Feed nennt %1, sein Discovery-Dokument aber %2. Latchkey meldet sich dort nicht an.</translation>
    </message>
    <message>
        <source>This is not a credential with its key: it needs credential_jsonld and holder_key_jwk.</source>
        <translation>Dies ist kein Nachweis mit Schlüssel: credential_jsonld und holder_key_jwk sind nötig.</translation>
    </message>
    <message>
        <source>The credential&apos;s holder key is missing, or is not an Ed25519 or P-256 key.</source>
        <translation>Der Inhaberschlüssel des Nachweises fehlt oder ist kein Ed25519- oder P-256-Schlüssel.</translation>
    </message>
    <message>
        <source>This credential needs selective disclosure (BBS), which Latchkey cannot do. It is kept and can be exported, but it cannot be presented.</source>
        <translation>Dieser Nachweis braucht selektive Offenlegung (BBS), die Latchkey nicht beherrscht. Er wird aufbewahrt und lässt sich exportieren, aber nicht vorlegen.</translation>
    </message>
    <message>
        <source>This publisher takes only pseudonymous credentials, so this one was not sent.</source>
        <translation>Dieser Anbieter nimmt nur pseudonyme Nachweise an, daher wurde dieser nicht gesendet.</translation>
    </message>
    <message>
        <source>This publisher is not part of the bundle, so it was not sent.</source>
        <translation>Dieser Anbieter gehört nicht zum Paket, daher wurde es nicht gesendet.</translation>
    </message>
    <message>
        <source>This credential is for %1, so it was not sent.</source>
        <translation>Dieser Nachweis gilt für %1 und wurde daher nicht gesendet.</translation>
    </message>
    <message>
        <source>This credential expired on %1.</source>
        <translation>Dieser Nachweis ist am %1 abgelaufen.</translation>
    </message>
    <message>
        <source>This credential has been revoked by its issuer.</source>
        <translation>Dieser Nachweis wurde vom Aussteller widerrufen.</translation>
    </message>
    <message>
        <source>This credential has been suspended by its issuer.</source>
        <translation>Dieser Nachweis wurde vom Aussteller ausgesetzt.</translation>
    </message>
    <message>
        <source>The publisher names no token endpoint.</source>
        <translation>Der Anbieter nennt keinen Token-Endpunkt.</translation>
    </message>
    <message>
        <source>The answer from %1 holds no token that can be used.</source>
        <translation>Die Antwort von %1 enthält kein verwendbares Token.</translation>
    </message>
    <message>
        <source>The bundle behind this login has been removed.</source>
        <translation>Das Paket hinter dieser Anmeldung wurde entfernt.</translation>
    </message>
    <message>
        <source>The feed&apos;s provider could not be verified, so the credential was not sent.</source>
        <translation>Der Dienst des Feeds ließ sich nicht bestätigen, daher wurde der Nachweis nicht gesendet.</translation>
    </message>
    <message>
        <source>The publisher names no endpoint of its own to present a credential to.</source>
        <translation>Der Anbieter nennt keinen eigenen Endpunkt, um einen Nachweis vorzulegen.</translation>
    </message>
    <message>
        <source>%1 refused the request (%2).</source>
        <translation>%1 hat die Anfrage abgelehnt (%2).</translation>
    </message>
    <message numerus="yes">
        <source>%1 seems to be at its limit of %n device(s), and is slowing this one down. You can remove a device that you no longer use, or carry on at this pace. Next try at %2.</source>
        <translation>
            <numerusform>%1 scheint am Limit von %n Gerät zu sein und bremst dieses. Sie können ein Gerät entfernen, das Sie nicht mehr nutzen, oder in diesem Tempo weitermachen. Nächster Versuch: %2.</numerusform>
            <numerusform>%1 scheint am Limit von %n Geräten zu sein und bremst dieses. Sie können ein Gerät entfernen, das Sie nicht mehr nutzen, oder in diesem Tempo weitermachen. Nächster Versuch: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 refuses this device, because your membership is at its device limit.</source>
        <translation>%1 weist dieses Gerät ab, weil Ihre Mitgliedschaft ihr Gerätelimit erreicht hat.</translation>
    </message>
    <message>
        <source>Devices in use: %1. Allowed: %2.</source>
        <translation>Genutzte Geräte: %1. Erlaubt: %2.</translation>
    </message>
    <message>
        <source>Allowed: %1.</source>
        <translation>Erlaubt: %1.</translation>
    </message>
    <message>
        <source>Your login is kept, and downloaded episodes still play.</source>
        <translation>Ihre Anmeldung bleibt erhalten, und heruntergeladene Folgen lassen sich weiter abspielen.</translation>
    </message>
    <message>
        <source>The publisher no longer accepts this login.</source>
        <translation>Der Anbieter nimmt diese Anmeldung nicht mehr an.</translation>
    </message>
    <message>
        <source>%1 does not offer device rotation.</source>
        <translation>%1 bietet keinen Schlüsselwechsel an.</translation>
    </message>
    <message>
        <source>login description</source>
        <translation>Anmeldebeschreibung</translation>
    </message>
    <message>
        <source>This publisher has no login in the browser. Use a token or your personal address.</source>
        <translation>Dieser Anbieter hat keine Anmeldung im Browser. Verwenden Sie ein Token oder Ihre persönliche Adresse.</translation>
    </message>
    <message>
        <source>registration</source>
        <translation>Registrierung</translation>
    </message>
    <message>
        <source>%1 did not register this app.</source>
        <translation>%1 hat diese App nicht registriert.</translation>
    </message>
    <message>
        <source>Latchkey cannot listen for the browser&apos;s answer: %1.</source>
        <translation>Latchkey kann die Antwort des Browsers nicht empfangen: %1.</translation>
    </message>
    <message>
        <source>The login in the browser was not finished in time.</source>
        <translation>Die Anmeldung im Browser wurde nicht rechtzeitig abgeschlossen.</translation>
    </message>
    <message>
        <source>The login was cancelled in the browser.</source>
        <translation>Die Anmeldung wurde im Browser abgebrochen.</translation>
    </message>
    <message>
        <source>%1 did not allow the login (%2).</source>
        <translation>%1 hat die Anmeldung nicht erlaubt (%2).</translation>
    </message>
    <message>
        <source>You can close this tab and go back to Latchkey.</source>
        <translation>Sie können diesen Tab schließen und zu Latchkey zurückkehren.</translation>
    </message>
    <message>
        <source>%1 does not accept your login for this show.</source>
        <translation>%1 nimmt Ihre Anmeldung für diesen Podcast nicht an.</translation>
    </message>
    <message>
        <source>The publisher&apos;s login message cannot be used: %1.</source>
        <translation>Die Anmeldenachricht des Anbieters ist unbrauchbar: %1.</translation>
    </message>
    <message>
        <source>it is larger than 256 KB</source>
        <translation>sie ist größer als 256 KB</translation>
    </message>
    <message>
        <source>it is not a JSON object</source>
        <translation>sie ist kein JSON-Objekt</translation>
    </message>
    <message>
        <source>its podPassID is not an object</source>
        <translation>ihre podPassID ist kein Objekt</translation>
    </message>
    <message>
        <source>its token (auth) is blank</source>
        <translation>ihr Token (auth) ist leer</translation>
    </message>
    <message>
        <source>its token (auth) holds control characters</source>
        <translation>ihr Token (auth) enthält Steuerzeichen</translation>
    </message>
    <message>
        <source>its feed address (url) is blank</source>
        <translation>ihre Feed-Adresse (url) ist leer</translation>
    </message>
    <message>
        <source>its feed address (url) is not a web address</source>
        <translation>ihre Feed-Adresse (url) ist keine Webadresse</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>%1 kann nicht geschrieben werden: %2.</translation>
    </message>
    <message>
        <source>There is not enough memory to work out the key from the passphrase.</source>
        <translation>Der Arbeitsspeicher reicht nicht, um den Schlüssel aus der Passphrase zu berechnen.</translation>
    </message>
    <message>
        <source>The encrypted file is cut off or damaged.</source>
        <translation>Die verschlüsselte Datei ist abgeschnitten oder beschädigt.</translation>
    </message>
    <message>
        <source>The passphrase is empty, which would protect nothing.</source>
        <translation>Die Passphrase ist leer und würde nichts schützen.</translation>
    </message>
    <message>
        <source>This age file is encrypted to a key, and not with a passphrase.</source>
        <translation>Diese age-Datei ist mit einem Schlüssel verschlüsselt, nicht mit einer Passphrase.</translation>
    </message>
    <message>
        <source>The header of the encrypted file is cut off or damaged.</source>
        <translation>Der Kopf der verschlüsselten Datei ist abgeschnitten oder beschädigt.</translation>
    </message>
    <message>
        <source>The file asks for an excessive work factor: %1, where the limit is %2.</source>
        <translation>Die Datei verlangt einen überhöhten Arbeitsfaktor: %1, das Limit ist %2.</translation>
    </message>
    <message>
        <source>The passphrase is wrong.</source>
        <translation>Die Passphrase ist falsch.</translation>
    </message>
    <message>
        <source>This JWE file is not encrypted with PBES2-HS512+A256KW and A256GCM.</source>
        <translation>Diese JWE-Datei ist nicht mit PBES2-HS512+A256KW und A256GCM verschlüsselt.</translation>
    </message>
    <message>
        <source>%1 is not a Mastodon-compatible server.</source>
        <translation>%1 ist kein Mastodon-kompatibler Server.</translation>
    </message>
    <message>
        <source>The token is blank or has several lines.</source>
        <translation>Das Token ist leer oder hat mehrere Zeilen.</translation>
    </message>
    <message>
        <source>account</source>
        <translation>Konto</translation>
    </message>
    <message>
        <source>%1 did not accept this token.</source>
        <translation>%1 hat dieses Token nicht angenommen.</translation>
    </message>
    <message>
        <source>%1 no longer accepts your login. Log in again; what you have read stays here.</source>
        <translation>%1 nimmt Ihre Anmeldung nicht mehr an. Melden Sie sich erneut an; was Sie gelesen haben, bleibt hier.</translation>
    </message>
    <message>
        <source>%1 is still putting your timeline together. Try again in a moment.</source>
        <translation>%1 stellt Ihre Timeline noch zusammen. Versuchen Sie es gleich noch einmal.</translation>
    </message>
    <message>
        <source>The timeline from %1 is malformed.</source>
        <translation>Die Timeline von %1 ist fehlerhaft.</translation>
    </message>
    <message>
        <source>%1 points to posts on another host, which Latchkey does not follow.</source>
        <translation>%1 verweist auf Beiträge eines anderen Hosts, denen Latchkey nicht folgt.</translation>
    </message>
    <message>
        <source>%1 answers only other servers. Follow it from a Mastodon account instead.</source>
        <translation>%1 antwortet nur anderen Servern. Folgen Sie stattdessen mit einem Mastodon-Konto.</translation>
    </message>
    <message>
        <source>%1 does not speak ActivityPub at this address.</source>
        <translation>%1 spricht unter dieser Adresse kein ActivityPub.</translation>
    </message>
    <message>
        <source>%1 sent a post that claims to be from somewhere else, and it was refused.</source>
        <translation>%1 hat einen Beitrag gesendet, der vorgibt, von woanders zu stammen; er wurde abgelehnt.</translation>
    </message>
    <message>
        <source>This is not an account with public posts.</source>
        <translation>Dies ist kein Konto mit öffentlichen Beiträgen.</translation>
    </message>
    <message>
        <source>The publisher&apos;s presentation endpoint is on another host, so nothing was sent there.</source>
        <translation>Der Vorlage-Endpunkt des Anbieters liegt auf einem anderen Host, daher wurde nichts dorthin gesendet.</translation>
    </message>
    <message>
        <source>This post has no sound.</source>
        <translation>Dieser Beitrag hat keinen Ton.</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Timeline</translation>
    </message>
    <message>
        <source>%1 offers no membership.</source>
        <translation>%1 bietet keine Mitgliedschaft an.</translation>
    </message>
    <message>
        <source>WebFinger answer</source>
        <translation>WebFinger-Antwort</translation>
    </message>
    <message>
        <source>%1 knows no account called %2.</source>
        <translation>%1 kennt kein Konto namens %2.</translation>
    </message>
    <message>
        <source>This is not a feed: it is empty.</source>
        <translation>Dies ist kein Feed: Es ist leer.</translation>
    </message>
    <message>
        <source>This is not a feed, but a list of feeds (OPML).</source>
        <translation>Dies ist kein Feed, sondern eine Liste von Feeds (OPML).</translation>
    </message>
    <message>
        <source>This is a web page, not a feed.</source>
        <translation>Dies ist eine Webseite, kein Feed.</translation>
    </message>
    <message>
        <source>This is not a feed (RSS, Atom or JSON Feed). It seems to be %1.</source>
        <translation>Dies ist kein Feed (RSS, Atom oder JSON Feed). Es scheint %1 zu sein.</translation>
    </message>
    <message>
        <source>The feed is cut off before the end of its first item.</source>
        <translation>Der Feed bricht vor dem Ende seines ersten Eintrags ab.</translation>
    </message>
    <message>
        <source>The feed is not well-formed XML, and parts of it could not be read.</source>
        <translation>Der Feed ist kein wohlgeformtes XML, und Teile davon ließen sich nicht lesen.</translation>
    </message>
    <message>
        <source>The feed is not well-formed XML, and was repaired.</source>
        <translation>Der Feed ist kein wohlgeformtes XML und wurde repariert.</translation>
    </message>
    <message>
        <source>The feed has more items than the limit of %L1.</source>
        <translation>Der Feed hat mehr Einträge als das Limit von %L1.</translation>
    </message>
    <message>
        <source>The feed is cut off. The items before the cut were read.</source>
        <translation>Der Feed ist abgeschnitten. Die Einträge davor wurden gelesen.</translation>
    </message>
    <message>
        <source>The document is nested deeper than the limit of %L1 levels.</source>
        <translation>Das Dokument ist tiefer verschachtelt als das Limit von %L1 Ebenen.</translation>
    </message>
    <message>
        <source>This JSON is cut off or damaged at byte %1, and holds no whole item.</source>
        <translation>Dieses JSON ist bei Byte %1 abgeschnitten oder beschädigt und enthält keinen vollständigen Eintrag.</translation>
    </message>
    <message>
        <source>This is JSON, but not a JSON Feed.</source>
        <translation>Dies ist JSON, aber kein JSON Feed.</translation>
    </message>
    <message>
        <source>Media on %1</source>
        <translation>Medien auf %1</translation>
    </message>
    <message>
        <source>This is not an OPML file.</source>
        <translation>Dies ist keine OPML-Datei.</translation>
    </message>
    <message>
        <source>The file is cut off. The feeds before the cut were read.</source>
        <translation>Die Datei ist abgeschnitten. Die Feeds davor wurden gelesen.</translation>
    </message>
    <message>
        <source>The file is not well-formed XML, and was repaired.</source>
        <translation>Die Datei ist kein wohlgeformtes XML und wurde repariert.</translation>
    </message>
    <message>
        <source>The publisher&apos;s chapter file is damaged, or is not JSON chapters.</source>
        <translation>Die Kapiteldatei des Anbieters ist beschädigt oder enthält keine JSON-Kapitel.</translation>
    </message>
    <message>
        <source>This stream is copy-protected, and cannot be played.</source>
        <translation>Dieser Stream ist kopiergeschützt und lässt sich nicht abspielen.</translation>
    </message>
    <message>
        <source>The stream&apos;s playlist is damaged or empty.</source>
        <translation>Die Wiedergabeliste des Streams ist beschädigt oder leer.</translation>
    </message>
    <message>
        <source>The document has far too many elements for its size.</source>
        <translation>Das Dokument hat für seine Größe viel zu viele Elemente.</translation>
    </message>
    <message>
        <source>Latchkey only follows web addresses (HTTP and HTTPS).</source>
        <translation>Latchkey folgt nur Webadressen (HTTP und HTTPS).</translation>
    </message>
    <message>
        <source>%1 points to this computer, which is not allowed.</source>
        <translation>%1 verweist auf diesen Rechner, was nicht erlaubt ist.</translation>
    </message>
    <message>
        <source>%1 redirects too many times.</source>
        <translation>%1 leitet zu oft weiter.</translation>
    </message>
    <message>
        <source>%1 asks for a login (HTTP %2).</source>
        <translation>%1 verlangt eine Anmeldung (HTTP %2).</translation>
    </message>
    <message>
        <source>Not found: %1 has nothing at this address (HTTP 404).</source>
        <translation>Nicht gefunden: %1 hat unter dieser Adresse nichts (HTTP 404).</translation>
    </message>
    <message>
        <source>%1 says that this address is gone for good (HTTP 410).</source>
        <translation>%1 meldet, dass es diese Adresse nicht mehr gibt (HTTP 410).</translation>
    </message>
    <message>
        <source>%1 has a server error (HTTP %2). Try again later.</source>
        <translation>%1 hat einen Serverfehler (HTTP %2). Versuchen Sie es später erneut.</translation>
    </message>
    <message>
        <source>%1 refused the request (HTTP %2).</source>
        <translation>%1 hat die Anfrage abgelehnt (HTTP %2).</translation>
    </message>
    <message>
        <source>%1 sent a redirect that cannot be followed (HTTP %2).</source>
        <translation>%1 hat eine Weiterleitung gesendet, der nicht gefolgt werden kann (HTTP %2).</translation>
    </message>
    <message>
        <source>The certificate of %1 cannot be trusted, so nothing was sent. %2.</source>
        <translation>Dem Zertifikat von %1 kann nicht vertraut werden, daher wurde nichts gesendet. %2.</translation>
    </message>
    <message>
        <source>The host %1 was not found. Check the address and your connection.</source>
        <translation>Der Host %1 wurde nicht gefunden. Prüfen Sie die Adresse und Ihre Verbindung.</translation>
    </message>
    <message>
        <source>Could not connect to %1: the connection was refused.</source>
        <translation>Keine Verbindung zu %1: Sie wurde abgelehnt.</translation>
    </message>
    <message>
        <source>%1 closed the connection before its answer was complete.</source>
        <translation>%1 hat die Verbindung geschlossen, bevor die Antwort vollständig war.</translation>
    </message>
    <message>
        <source>No secure (TLS) connection to %1 could be set up.</source>
        <translation>Es ließ sich keine sichere (TLS-)Verbindung zu %1 aufbauen.</translation>
    </message>
    <message>
        <source>%1 did not answer in HTTP.</source>
        <translation>%1 hat nicht in HTTP geantwortet.</translation>
    </message>
    <message>
        <source>Could not reach %1. Check your connection.</source>
        <translation>%1 ist nicht erreichbar. Prüfen Sie Ihre Verbindung.</translation>
    </message>
    <message>
        <source>The request timed out: %1 did not answer.</source>
        <translation>Zeitüberschreitung: %1 hat nicht geantwortet.</translation>
    </message>
    <message>
        <source>%1 asked Latchkey to slow down. Next try at %2.</source>
        <translation>%1 hat Latchkey gebeten, langsamer zu machen. Nächster Versuch: %2.</translation>
    </message>
    <message>
        <source>The answer from %1 is larger than the limit of %2.</source>
        <translation>Die Antwort von %1 ist größer als das Limit von %2.</translation>
    </message>
    <message>
        <source>The server&apos;s compressed answer is damaged.</source>
        <translation>Die komprimierte Antwort des Servers ist beschädigt.</translation>
    </message>
    <message>
        <source>The library could not be backed up.</source>
        <translation>Die Bibliothek konnte nicht gesichert werden.</translation>
    </message>
    <message>
        <source>The latest backup is from %1.</source>
        <translation>Die letzte Sicherung stammt vom %1.</translation>
    </message>
    <message>
        <source>There is no backup.</source>
        <translation>Es gibt keine Sicherung.</translation>
    </message>
    <message>
        <source>The library was damaged, and has been set aside in %1.</source>
        <translation>Die Bibliothek war beschädigt und wurde in %1 beiseitegelegt.</translation>
    </message>
    <message>
        <source>The library is damaged, and could not be set aside. It was left as it is.</source>
        <translation>Die Bibliothek ist beschädigt und ließ sich nicht beiseitelegen. Sie blieb unverändert.</translation>
    </message>
    <message>
        <source>The library is not known to be damaged, so it was left as it is.</source>
        <translation>An der Bibliothek ist kein Schaden bekannt, daher blieb sie unverändert.</translation>
    </message>
    <message>
        <source>The backup could not be put in place.</source>
        <translation>Die Sicherung ließ sich nicht einsetzen.</translation>
    </message>
    <message>
        <source>There is no sound backup.</source>
        <translation>Es gibt keine intakte Sicherung.</translation>
    </message>
    <message>
        <source>The disk is full, so the library was left as it was.</source>
        <translation>Der Datenträger ist voll, daher blieb die Bibliothek unverändert.</translation>
    </message>
    <message>
        <source>Another program is holding the library. Try again when it has finished.</source>
        <translation>Ein anderes Programm belegt die Bibliothek. Versuchen Sie es erneut, wenn es fertig ist.</translation>
    </message>
    <message>
        <source>The library file is damaged. At the next start it is set aside, and a backup is offered.</source>
        <translation>Die Bibliotheksdatei ist beschädigt. Beim nächsten Start wird sie beiseitegelegt und eine Sicherung angeboten.</translation>
    </message>
    <message>
        <source>The library cannot be read or written: %1.</source>
        <translation>Die Bibliothek lässt sich nicht lesen oder schreiben: %1.</translation>
    </message>
    <message>
        <source>The data folder %1 cannot be created.</source>
        <translation>Der Datenordner %1 lässt sich nicht anlegen.</translation>
    </message>
    <message>
        <source>There is no feed %1 in the library.</source>
        <translation>In der Bibliothek gibt es keinen Feed %1.</translation>
    </message>
    <message>
        <source>There is no item %1 in the library.</source>
        <translation>In der Bibliothek gibt es keinen Eintrag %1.</translation>
    </message>
    <message>
        <source>This library was written by a newer version of Latchkey, and was left untouched.</source>
        <translation>Diese Bibliothek stammt von einer neueren Latchkey-Version und blieb unberührt.</translation>
    </message>
    <message>
        <source>The publisher does not sell this in the app. Try its website.</source>
        <translation>Der Anbieter verkauft dies nicht in der App. Versuchen Sie es auf seiner Website.</translation>
    </message>
    <message>
        <source>checkout reply</source>
        <translation>Kaufantwort</translation>
    </message>
    <message>
        <source>The publisher sent no payment page.</source>
        <translation>Der Anbieter hat keine Zahlungsseite gesendet.</translation>
    </message>
    <message>
        <source>This publisher does not report payments to apps. When you have paid, log in or paste your personal address.</source>
        <translation>Dieser Anbieter meldet Zahlungen nicht an Apps. Melden Sie sich nach der Zahlung an oder fügen Sie Ihre persönliche Adresse ein.</translation>
    </message>
    <message>
        <source>entitlement</source>
        <translation>Berechtigung</translation>
    </message>
    <message>
        <source>The payment page has expired.</source>
        <translation>Die Zahlungsseite ist abgelaufen.</translation>
    </message>
    <message>
        <source>The publisher says that the payment failed.</source>
        <translation>Laut Anbieter ist die Zahlung fehlgeschlagen.</translation>
    </message>
    <message>
        <source>The payment has not arrived yet. You can check again on the Memberships page.</source>
        <translation>Die Zahlung ist noch nicht eingegangen. Sie können auf der Seite „Mitgliedschaften“ erneut prüfen.</translation>
    </message>
    <message>
        <source>This publisher offers no gifts.</source>
        <translation>Dieser Anbieter bietet keine Geschenke an.</translation>
    </message>
    <message>
        <source>The publisher does not know this code, or it has been used.</source>
        <translation>Der Anbieter kennt diesen Code nicht, oder er wurde schon verwendet.</translation>
    </message>
    <message>
        <source>The publisher did not accept this login. %1</source>
        <translation>Der Anbieter hat diese Anmeldung nicht angenommen. %1</translation>
    </message>
    <message>
        <source>The login of “%1” is for that feed alone.</source>
        <translation>Die Anmeldung von „%1“ gilt nur für diesen Feed.</translation>
    </message>
    <message>
        <source>Disconnected, but the keychain is locked or absent. Latchkey will delete the login from it when it can.</source>
        <translation>Getrennt, aber der Schlüsselbund ist gesperrt oder fehlt. Latchkey löscht die Anmeldung daraus, sobald es kann.</translation>
    </message>
    <message>
        <source>This feed offers no Open Membership login.</source>
        <translation>Dieser Feed bietet keine Open-Membership-Anmeldung an.</translation>
    </message>
    <message>
        <source>This is not a token, an address or a credential: it is blank, has several lines, or is broken JSON.</source>
        <translation>Dies ist weder Token noch Adresse noch Nachweis: Es ist leer, mehrzeilig oder fehlerhaftes JSON.</translation>
    </message>
    <message>
        <source>The publisher sent no login along. Log in, or paste your personal address.</source>
        <translation>Der Anbieter hat keine Anmeldung mitgeschickt. Melden Sie sich an oder fügen Sie Ihre persönliche Adresse ein.</translation>
    </message>
    <message>
        <source>The publisher has no feed for this token. Use your whole personal address.</source>
        <translation>Der Anbieter hat keinen Feed für dieses Token. Verwenden Sie Ihre ganze persönliche Adresse.</translation>
    </message>
    <message>
        <source>No login or bundle in the library opens this feed.</source>
        <translation>Keine Anmeldung und kein Paket in der Bibliothek öffnet diesen Feed.</translation>
    </message>
    <message>
        <source>This feed has no device key.</source>
        <translation>Dieser Feed hat keinen Geräteschlüssel.</translation>
    </message>
    <message>
        <source>A new key beside the old pseudonym would protect nothing, and Latchkey cannot make a new pseudonym.</source>
        <translation>Ein neuer Schlüssel neben dem alten Pseudonym würde nichts schützen, und Latchkey kann kein neues Pseudonym erzeugen.</translation>
    </message>
    <message>
        <source>This feed offers no PodPass login.</source>
        <translation>Dieser Feed bietet keine PodPass-Anmeldung an.</translation>
    </message>
    <message>
        <source>This feed has no page for managing the membership.</source>
        <translation>Dieser Feed hat keine Seite zum Verwalten der Mitgliedschaft.</translation>
    </message>
    <message>
        <source>“%1” is not connected with PodPass.</source>
        <translation>„%1“ ist nicht über PodPass verbunden.</translation>
    </message>
    <message>
        <source>The login of “%1” does not list this show as compatible.</source>
        <translation>Die Anmeldung von „%1“ führt diesen Podcast nicht als kompatibel.</translation>
    </message>
    <message>
        <source>This show does not take logins from other shows.</source>
        <translation>Dieser Podcast nimmt keine Anmeldungen anderer Podcasts an.</translation>
    </message>
    <message>
        <source>No sound output could be opened.</source>
        <translation>Es ließ sich keine Tonausgabe öffnen.</translation>
    </message>
    <message>
        <source>This item has no enclosure to play or download.</source>
        <translation>Dieser Eintrag hat keinen Anhang zum Abspielen oder Herunterladen.</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Ohne Titel</translation>
    </message>
    <message>
        <source>%1 replaced the file while it was being read.</source>
        <translation>%1 hat die Datei während des Lesens ersetzt.</translation>
    </message>
    <message>
        <source>%1 sent an empty file.</source>
        <translation>%1 hat eine leere Datei gesendet.</translation>
    </message>
    <message>
        <source>%1 sent a web page instead of the episode.</source>
        <translation>%1 hat statt der Folge eine Webseite gesendet.</translation>
    </message>
    <message>
        <source>%1 sent only part of the file.</source>
        <translation>%1 hat nur einen Teil der Datei gesendet.</translation>
    </message>
    <message>
        <source>%1 sent the wrong part of the file.</source>
        <translation>%1 hat den falschen Teil der Datei gesendet.</translation>
    </message>
    <message>
        <source>Playing needs libmpv, which could not be loaded: %1</source>
        <translation>Zum Abspielen wird libmpv gebraucht, das nicht geladen werden konnte: %1</translation>
    </message>
    <message>
        <source>The player (libmpv) could not be started.</source>
        <translation>Der Player (libmpv) ließ sich nicht starten.</translation>
    </message>
    <message>
        <source>The disk is full, so the download has paused.</source>
        <translation>Der Datenträger ist voll, daher wurde der Download angehalten.</translation>
    </message>
    <message>
        <source>The download could not be saved: %1.</source>
        <translation>Der Download ließ sich nicht speichern: %1.</translation>
    </message>
    <message>
        <source>This episode is already being downloaded.</source>
        <translation>Diese Folge wird bereits heruntergeladen.</translation>
    </message>
    <message>
        <source>%1 sent something else instead of a part of the episode.</source>
        <translation>%1 hat statt eines Teils der Folge etwas anderes gesendet.</translation>
    </message>
    <message>
        <source>The stream&apos;s key does not fit.</source>
        <translation>Der Schlüssel des Streams passt nicht.</translation>
    </message>
    <message>
        <source>The episode cannot be buffered. The disk may be full.</source>
        <translation>Die Folge lässt sich nicht puffern. Vielleicht ist der Datenträger voll.</translation>
    </message>
    <message>
        <source>Apple Podcasts lists no feed for this show.</source>
        <translation>Apple Podcasts führt für diesen Podcast keinen Feed.</translation>
    </message>
    <message>
        <source>%1 did not answer as a podcast directory.</source>
        <translation>%1 hat nicht wie ein Podcast-Verzeichnis geantwortet.</translation>
    </message>
    <message>
        <source>A user name cannot contain a colon.</source>
        <translation>Ein Benutzername darf keinen Doppelpunkt enthalten.</translation>
    </message>
    <message numerus="yes">
        <source>The archive is past Latchkey&apos;s limits, so only its first %n page(s) could be read.</source>
        <translation>
            <numerusform>Das Archiv übersteigt die Limits von Latchkey, daher wurde nur %n Seite gelesen.</numerusform>
            <numerusform>Das Archiv übersteigt die Limits von Latchkey, daher wurden nur die ersten %n Seiten gelesen.</numerusform>
        </translation>
    </message>
    <message>
        <source>The membership has lapsed, so the publisher sends only what is public.</source>
        <translation>Die Mitgliedschaft ist abgelaufen, daher sendet der Anbieter nur Öffentliches.</translation>
    </message>
    <message>
        <source>Another feed in the library already has this address.</source>
        <translation>Ein anderer Feed in der Bibliothek hat diese Adresse schon.</translation>
    </message>
    <message>
        <source>This is not a web address. Latchkey follows feeds over HTTP and HTTPS.</source>
        <translation>Dies ist keine Webadresse. Latchkey folgt Feeds über HTTP und HTTPS.</translation>
    </message>
    <message>
        <source>Your membership does not include this.</source>
        <translation>Ihre Mitgliedschaft umfasst dies nicht.</translation>
    </message>
    <message>
        <source>%1 sent nothing for this item.</source>
        <translation>%1 hat für diesen Eintrag nichts gesendet.</translation>
    </message>
    <message>
        <source>No keychain is available. Latchkey keeps logins nowhere else: start GNOME Keyring, KWallet or KeePassXC, and try again.</source>
        <translation>Es ist kein Schlüsselbund verfügbar. Latchkey speichert Anmeldungen nirgends sonst: Starten Sie GNOME Keyring, KWallet oder KeePassXC und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The keychain is locked or refused access. Unlock it and try again.</source>
        <translation>Der Schlüsselbund ist gesperrt oder hat den Zugriff verweigert. Entsperren Sie ihn und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>This login is not in the keychain. Connect again.</source>
        <translation>Diese Anmeldung ist nicht im Schlüsselbund. Verbinden Sie sich neu.</translation>
    </message>
    <message>
        <source>This login is not in the vault. Connect again.</source>
        <translation>Diese Anmeldung ist nicht im Tresor. Verbinden Sie sich neu.</translation>
    </message>
    <message>
        <source>The vault cannot be read: %1.</source>
        <translation>Der Tresor lässt sich nicht lesen: %1.</translation>
    </message>
    <message>
        <source>Your logins are in a vault file, which is locked. It needs its passphrase.</source>
        <translation>Ihre Anmeldungen liegen in einer gesperrten Tresordatei. Sie braucht ihre Passphrase.</translation>
    </message>
    <message>
        <source>The file is in version %1 of the format, and Latchkey knows version 1.</source>
        <translation>Die Datei hat Version %1 des Formats, Latchkey kennt Version 1.</translation>
    </message>
    <message>
        <source>The library in this file is cut off or damaged.</source>
        <translation>Die Bibliothek in dieser Datei ist abgeschnitten oder beschädigt.</translation>
    </message>
    <message>
        <source>This device already has another key for this publisher. Connect this feed with that login instead.</source>
        <translation>Dieses Gerät hat für diesen Anbieter schon einen anderen Schlüssel. Verbinden Sie den Feed stattdessen mit jener Anmeldung.</translation>
    </message>
    <message>
        <source>Imported with the old key, which could not be rotated. %1</source>
        <translation>Mit dem alten Schlüssel importiert, der sich nicht wechseln ließ. %1</translation>
    </message>
    <message>
        <source>Bundle from %1</source>
        <translation>Paket von %1</translation>
    </message>
    <message>
        <source>Gift for %1</source>
        <translation>Geschenk für %1</translation>
    </message>
    <message>
        <source>These publishers know you under separate pseudonyms, and this one file links them: %1.</source>
        <translation>Diese Anbieter kennen Sie unter getrennten Pseudonymen, und diese eine Datei verknüpft sie: %1.</translation>
    </message>
    <message>
        <source>The file holds personal addresses in the clear. Whoever has it can use your memberships.</source>
        <translation>Die Datei enthält persönliche Adressen im Klartext. Wer sie hat, kann Ihre Mitgliedschaften nutzen.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Tokens and keys are never written in plain text, and there are some for %1. Export to .ommem.age instead.</source>
        <translation>Token und Schlüssel werden nie im Klartext geschrieben, und für %1 gibt es welche. Exportieren Sie stattdessen nach .ommem.age.</translation>
    </message>
    <message>
        <source>The login of “%1” cannot be read, so the feed goes without it.</source>
        <translation>Die Anmeldung von „%1“ lässt sich nicht lesen, daher geht der Feed ohne sie mit.</translation>
    </message>
    <message>
        <source>The library already has a login for this, which was kept.</source>
        <translation>Die Bibliothek hat dafür schon eine Anmeldung, die erhalten blieb.</translation>
    </message>
    <message>
        <source>Choose whether to keep the key or to rotate it.</source>
        <translation>Wählen Sie, ob der Schlüssel behalten oder gewechselt wird.</translation>
    </message>
    <message numerus="yes">
        <source>This publisher allows %n device(s), and may slow down or refuse one more.</source>
        <translation>
            <numerusform>Dieser Anbieter erlaubt %n Gerät und kann ein weiteres bremsen oder abweisen.</numerusform>
            <numerusform>Dieser Anbieter erlaubt %n Geräte und kann ein weiteres bremsen oder abweisen.</numerusform>
        </translation>
    </message>
    <message>
        <source>This file is encrypted, and needs its passphrase.</source>
        <translation>Diese Datei ist verschlüsselt und braucht ihre Passphrase.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>The file is cut off or damaged: its JSON breaks at byte %1.</source>
        <translation>Die Datei ist abgeschnitten oder beschädigt: Ihr JSON bricht bei Byte %1 ab.</translation>
    </message>
    <message>
        <source>This is JSON, but not a membership export.</source>
        <translation>Dies ist JSON, aber kein Mitgliedschaftsexport.</translation>
    </message>
    <message>
        <source>The file&apos;s checksum is missing or wrong, so it has been changed or damaged.</source>
        <translation>Die Prüfsumme der Datei fehlt oder ist falsch; sie wurde also verändert oder beschädigt.</translation>
    </message>
    <message>
        <source>This file is not encrypted, and so may hold personal addresses only. It has tokens or keys for %1.</source>
        <translation>Diese Datei ist nicht verschlüsselt und darf daher nur persönliche Adressen enthalten. Sie hat Token oder Schlüssel für %1.</translation>
    </message>
    <message>
        <source>The file&apos;s signature could not be verified. Its checksum is right.</source>
        <translation>Die Signatur der Datei ließ sich nicht bestätigen. Ihre Prüfsumme stimmt.</translation>
    </message>
    <message>
        <source>The memberships of %1 and %2 share an identifier, which would link them. Export them in separate files.</source>
        <translation>Die Mitgliedschaften bei %1 und %2 teilen eine Kennung, die sie verknüpfen würde. Exportieren Sie sie in getrennte Dateien.</translation>
    </message>
    <message>
        <source>The library has a newer login for this, which was kept.</source>
        <translation>Die Bibliothek hat dafür eine neuere Anmeldung, die erhalten blieb.</translation>
    </message>
    <message>
        <source>Kept, to be checked when its publisher can be reached. %1</source>
        <translation>Aufbewahrt; wird geprüft, sobald der Anbieter erreichbar ist. %1</translation>
    </message>
    <message>
        <source>It opened %1.</source>
        <translation>Es hat %1 geöffnet.</translation>
    </message>
    <message>
        <source>Follow one of its publishers to use it.</source>
        <translation>Folgen Sie einem seiner Anbieter, um es zu nutzen.</translation>
    </message>
    <message>
        <source>The publisher no longer accepts this login, so you need to join or log in again. %1</source>
        <translation>Der Anbieter nimmt diese Anmeldung nicht mehr an; Sie müssen neu beitreten oder sich neu anmelden. %1</translation>
    </message>
    <message>
        <source>The record&apos;s provider or feed_url is not a web address.</source>
        <translation>provider oder feed_url des Datensatzes ist keine Webadresse.</translation>
    </message>
    <message>
        <source>The record&apos;s DPoP key is missing, or is not an Ed25519 or P-256 key.</source>
        <translation>Der DPoP-Schlüssel des Datensatzes fehlt oder ist kein Ed25519- oder P-256-Schlüssel.</translation>
    </message>
    <message>
        <source>The record has no usable token.</source>
        <translation>Der Datensatz hat kein verwendbares Token.</translation>
    </message>
    <message>
        <source>The format has no shape for this record&apos;s method of login.</source>
        <translation>Das Format sieht die Anmeldemethode dieses Datensatzes nicht vor.</translation>
    </message>
    <message>
        <source>Subscribed, but it could not be fetched. %1</source>
        <translation>Abonniert, aber nicht abrufbar. %1</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 auf %2</translation>
    </message>
    <message>
        <source>“%1” was removed on another device. It stays here, because removing it would delete its login.</source>
        <translation>„%1“ wurde auf einem anderen Gerät entfernt. Hier bleibt es, weil sonst seine Anmeldung gelöscht würde.</translation>
    </message>
    <message>
        <source>%1 is neither a gPodder server nor a Nextcloud with the gpoddersync app.</source>
        <translation>%1 ist weder ein gPodder-Server noch eine Nextcloud mit der App gpoddersync.</translation>
    </message>
    <message>
        <source>%1 did not accept this user name and password.</source>
        <translation>%1 hat diesen Benutzernamen und dieses Passwort nicht angenommen.</translation>
    </message>
    <message>
        <source>The answer from %1 is not that of a sync server.</source>
        <translation>Die Antwort von %1 ist nicht die eines Synchronisierungsservers.</translation>
    </message>
    <message>
        <source>No browser could be started.</source>
        <translation>Es ließ sich kein Browser starten.</translation>
    </message>
    <message>
        <source>%1 must be an id, as “list” and “items” print them.</source>
        <translation>%1 muss eine ID sein, wie „list“ und „items“ sie ausgeben.</translation>
    </message>
    <message>
        <source>Expected one of %1.</source>
        <translation>Erwartet wird eines von %1.</translation>
    </message>
    <message>
        <source>Parse a feed and store nothing.</source>
        <translation>Einen Feed auswerten, ohne etwas zu speichern.</translation>
    </message>
    <message>
        <source>Subscribe to a feed, or to the one that a page links. With -, the address is read from standard input.</source>
        <translation>Einen Feed abonnieren, oder den, auf den eine Seite verweist. Mit - kommt die Adresse von der Standardeingabe.</translation>
    </message>
    <message>
        <source>Unsubscribe, and delete the feed&apos;s downloads and login.</source>
        <translation>Abbestellen und die Downloads und die Anmeldung des Feeds löschen.</translation>
    </message>
    <message>
        <source>List the feeds.</source>
        <translation>Die Feeds auflisten.</translation>
    </message>
    <message>
        <source>List a feed&apos;s items, newest first.</source>
        <translation>Die Einträge eines Feeds auflisten, die neuesten zuerst.</translation>
    </message>
    <message>
        <source>Print an item with its content.</source>
        <translation>Einen Eintrag mit seinem Inhalt ausgeben.</translation>
    </message>
    <message>
        <source>List the items that have all these words, newest first.</source>
        <translation>Die Einträge mit all diesen Wörtern auflisten, die neuesten zuerst.</translation>
    </message>
    <message>
        <source>Find shows in the podcast directory.</source>
        <translation>Podcasts im Verzeichnis finden.</translation>
    </message>
    <message>
        <source>Print the settings, or change one.</source>
        <translation>Die Einstellungen ausgeben oder eine ändern.</translation>
    </message>
    <message>
        <source>Fetch one feed or all, unless the server asked for a wait.</source>
        <translation>Einen Feed oder alle abrufen, sofern der Server nicht um eine Pause gebeten hat.</translation>
    </message>
    <message>
        <source>Save an episode.</source>
        <translation>Eine Folge speichern.</translation>
    </message>
    <message>
        <source>Mark an item.</source>
        <translation>Einen Eintrag markieren.</translation>
    </message>
    <message>
        <source>Put an episode at the end of the queue.</source>
        <translation>Eine Folge ans Ende der Warteschlange stellen.</translation>
    </message>
    <message>
        <source>Take it out.</source>
        <translation>Sie herausnehmen.</translation>
    </message>
    <message>
        <source>List the queue in its order.</source>
        <translation>Die Warteschlange der Reihe nach auflisten.</translation>
    </message>
    <message>
        <source>Log in to a feed: without an option, in the browser.</source>
        <translation>Bei einem Feed anmelden: ohne Option im Browser.</translation>
    </message>
    <message>
        <source>Connect the compatible show at URL with the PodPass login of FEED.</source>
        <translation>Den kompatiblen Podcast unter URL mit der PodPass-Anmeldung von FEED verbinden.</translation>
    </message>
    <message>
        <source>Swap this device&apos;s key for a new one at the publisher.</source>
        <translation>Den Schlüssel dieses Geräts beim Anbieter gegen einen neuen tauschen.</translation>
    </message>
    <message>
        <source>Delete a feed&apos;s login.</source>
        <translation>Die Anmeldung eines Feeds löschen.</translation>
    </message>
    <message>
        <source>Write a .opml, .ommem, .ommem.age, .ommem.jwe or .latchkey file.</source>
        <translation>Eine .opml-, .ommem-, .ommem.age-, .ommem.jwe- oder .latchkey-Datei schreiben.</translation>
    </message>
    <message>
        <source>Replace a damaged library with its latest backup.</source>
        <translation>Eine beschädigte Bibliothek durch ihre letzte Sicherung ersetzen.</translation>
    </message>
    <message>
        <source>Forget the sync server.</source>
        <translation>Den Synchronisierungsserver vergessen.</translation>
    </message>
    <message>
        <source>Log in to a Mastodon-compatible server.</source>
        <translation>Bei einem Mastodon-kompatiblen Server anmelden.</translation>
    </message>
    <message>
        <source>Revoke and delete that login.</source>
        <translation>Diese Anmeldung widerrufen und löschen.</translation>
    </message>
    <message>
        <source>Follow a publisher&apos;s public posts, without an account.</source>
        <translation>Den öffentlichen Beiträgen eines Anbieters ohne Konto folgen.</translation>
    </message>
    <message>
        <source>Stop following one.</source>
        <translation>Einem nicht mehr folgen.</translation>
    </message>
    <message>
        <source>Fetch and print the newest posts, unlocked where possible.</source>
        <translation>Die neuesten Beiträge abrufen und ausgeben, wo möglich freigeschaltet.</translation>
    </message>
    <message>
        <source>Use the library in this folder.</source>
        <translation>Die Bibliothek in diesem Ordner verwenden.</translation>
    </message>
    <message>
        <source>Print the result as one JSON value.</source>
        <translation>Das Ergebnis als einen JSON-Wert ausgeben.</translation>
    </message>
    <message>
        <source>Treat the address as a secret.</source>
        <translation>Die Adresse als Geheimnis behandeln.</translation>
    </message>
    <message>
        <source>Do not treat the address as a secret, even if it looks like one.</source>
        <translation>Die Adresse nicht als Geheimnis behandeln, auch wenn sie so aussieht.</translation>
    </message>
    <message>
        <source>The file that holds the password.</source>
        <translation>Die Datei mit dem Passwort.</translation>
    </message>
    <message>
        <source>Send this feed&apos;s password or personal address over plain HTTP.</source>
        <translation>Passwort oder persönliche Adresse dieses Feeds über unverschlüsseltes HTTP senden.</translation>
    </message>
    <message>
        <source>The file that holds a PodPass message.</source>
        <translation>Die Datei mit einer PodPass-Nachricht.</translation>
    </message>
    <message>
        <source>The file that holds a token, a personal address or a credential.</source>
        <translation>Die Datei mit einem Token, einer persönlichen Adresse oder einem Nachweis.</translation>
    </message>
    <message>
        <source>Use the login of another feed of this publisher, or a bundle.</source>
        <translation>Die Anmeldung eines anderen Feeds dieses Anbieters oder ein Paket verwenden.</translation>
    </message>
    <message>
        <source>Write personal addresses into the OPML file, in the clear.</source>
        <translation>Persönliche Adressen im Klartext in die OPML-Datei schreiben.</translation>
    </message>
    <message>
        <source>Leave out the memberships of these feeds.</source>
        <translation>Die Mitgliedschaften dieser Feeds weglassen.</translation>
    </message>
    <message>
        <source>Sign the membership file.</source>
        <translation>Die Mitgliedschaftsdatei signieren.</translation>
    </message>
    <message>
        <source>Where a publisher limits devices: keep-key or rotate.</source>
        <translation>Wo ein Anbieter Geräte begrenzt: keep-key oder rotate.</translation>
    </message>
    <message>
        <source>Let a newer imported login replace the one in the library.</source>
        <translation>Eine neuere importierte Anmeldung die in der Bibliothek ersetzen lassen.</translation>
    </message>
    <message>
        <source>Start with an empty library instead.</source>
        <translation>Stattdessen mit einer leeren Bibliothek starten.</translation>
    </message>
    <message>
        <source>Keep logins in a vault with this file&apos;s passphrase, making it if need be.</source>
        <translation>Anmeldungen in einem Tresor mit der Passphrase aus dieser Datei speichern und ihn bei Bedarf anlegen.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Diese Hilfe anzeigen.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Die Version anzeigen.</translation>
    </message>
    <message>
        <source>Usage: latchkey-cli %1</source>
        <translation>Aufruf: latchkey-cli %1</translation>
    </message>
    <message>
        <source>“%1” does not take --%2.</source>
        <translation>„%1“ kennt --%2 nicht.</translation>
    </message>
    <message>
        <source>--user and --password-file go together.</source>
        <translation>--user und --password-file gehören zusammen.</translation>
    </message>
    <message>
        <source>--private and --public exclude each other.</source>
        <translation>--private und --public schließen einander aus.</translation>
    </message>
    <message>
        <source>Usage: latchkey-cli [--data-dir DIR] [--json] COMMAND ...</source>
        <translation>Aufruf: latchkey-cli [--data-dir DIR] [--json] BEFEHL ...</translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation>Befehle:</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Optionen:</translation>
    </message>
    <message>
        <source>A file named - is standard input.</source>
        <translation>Eine Datei namens - ist die Standardeingabe.</translation>
    </message>
    <message>
        <source>Review your devices at %1</source>
        <translation>Prüfen Sie Ihre Geräte unter %1</translation>
    </message>
    <message>
        <source>With --vault-passphrase-file, logins are kept in an encrypted file instead of a keychain.</source>
        <translation>Mit --vault-passphrase-file liegen Anmeldungen in einer verschlüsselten Datei statt im Schlüsselbund.</translation>
    </message>
    <message>
        <source>“latchkey-cli restore” brings the backup back, and “restore --empty” starts anew.</source>
        <translation>„latchkey-cli restore“ holt die Sicherung zurück, „restore --empty“ beginnt neu.</translation>
    </message>
    <message>
        <source>To send it over plain HTTP anyway, add the feed with --allow-http.</source>
        <translation>Um es dennoch über unverschlüsseltes HTTP zu senden, fügen Sie den Feed mit --allow-http hinzu.</translation>
    </message>
    <message>
        <source>Log in at %1</source>
        <translation>Anmelden unter %1</translation>
    </message>
    <message>
        <source>ID</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Unread</source>
        <translation>Ungelesen</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>Zugang</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>You do not follow this account.</source>
        <translation>Sie folgen diesem Konto nicht.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Verfasst von</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>unlocked</source>
        <translation>freigeschaltet</translation>
    </message>
    <message>
        <source>preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Give a login with --user and --password-file, or use your personal address.</source>
        <translation>Geben Sie mit --user und --password-file eine Anmeldung an, oder verwenden Sie Ihre persönliche Adresse.</translation>
    </message>
    <message>
        <source>This feed was already in the library.</source>
        <translation>Dieser Feed war schon in der Bibliothek.</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>The keychain is locked or absent. Latchkey will delete the login from it when it can.</source>
        <translation>Der Schlüsselbund ist gesperrt oder fehlt. Latchkey löscht die Anmeldung daraus, sobald es kann.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Link</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>unread</source>
        <translation>ungelesen</translation>
    </message>
    <message>
        <source>starred</source>
        <translation>mit Stern</translation>
    </message>
    <message>
        <source>downloaded</source>
        <translation>heruntergeladen</translation>
    </message>
    <message>
        <source>This item has nothing to play.</source>
        <translation>Dieser Eintrag hat nichts zum Abspielen.</translation>
    </message>
    <message>
        <source>This is not a PodPass message: it has no podPassID.</source>
        <translation>Dies ist keine PodPass-Nachricht: Sie hat keine podPassID.</translation>
    </message>
    <message>
        <source>A PodPass login needs its page: connect in the window, or give --payload-file.</source>
        <translation>Eine PodPass-Anmeldung braucht ihre Seite: Verbinden Sie sich im Fenster oder geben Sie --payload-file an.</translation>
    </message>
    <message>
        <source>Give this feed&apos;s login with --user and --password-file.</source>
        <translation>Geben Sie die Anmeldung dieses Feeds mit --user und --password-file an.</translation>
    </message>
    <message>
        <source>Give a file with this feed&apos;s personal address as --token-file.</source>
        <translation>Geben Sie mit --token-file eine Datei mit der persönlichen Adresse dieses Feeds an.</translation>
    </message>
    <message>
        <source>Give a file with your credential and its holder key as --token-file.</source>
        <translation>Geben Sie mit --token-file eine Datei mit Ihrem Nachweis und seinem Inhaberschlüssel an.</translation>
    </message>
    <message>
        <source>This feed offers no login.</source>
        <translation>Dieser Feed bietet keine Anmeldung an.</translation>
    </message>
    <message>
        <source>--payload-file, --token-file and --shared exclude each other.</source>
        <translation>--payload-file, --token-file und --shared schließen einander aus.</translation>
    </message>
    <message>
        <source>This login can be adopted for “%1”: %2</source>
        <translation>Diese Anmeldung lässt sich für „%1“ übernehmen: %2</translation>
    </message>
    <message>
        <source>No backup could be made. %1</source>
        <translation>Es ließ sich keine Sicherung anlegen. %1</translation>
    </message>
    <message>
        <source>Expected a command. “latchkey-cli --help” lists them.</source>
        <translation>Ein Befehl wird erwartet. „latchkey-cli --help“ listet sie auf.</translation>
    </message>
    <message>
        <source>Restored the backup of %1.</source>
        <translation>Die Sicherung vom %1 wurde wiederhergestellt.</translation>
    </message>
    <message>
        <source>The library is now empty.</source>
        <translation>Die Bibliothek ist jetzt leer.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>%1 must be a number, and not negative.</source>
        <translation>%1 muss eine nicht negative Zahl sein.</translation>
    </message>
    <message>
        <source>There is no such setting. “latchkey-cli settings” lists them.</source>
        <translation>Diese Einstellung gibt es nicht. „latchkey-cli settings“ listet sie auf.</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Give --device keep-key if the old machine is being retired, or --device rotate for a new key, which takes the old machine&apos;s place.</source>
        <translation>Geben Sie --device keep-key an, wenn der alte Rechner ausgemustert wird, oder --device rotate für einen neuen Schlüssel, der den Platz des alten Rechners einnimmt.</translation>
    </message>
    <message>
        <source>%1: give --replace to use the login from the file.</source>
        <translation>%1: Geben Sie --replace an, um die Anmeldung aus der Datei zu verwenden.</translation>
    </message>
    <message>
        <source>The file&apos;s name must end in .opml, .ommem, .ommem.age, .ommem.jwe or .latchkey.</source>
        <translation>Der Dateiname muss auf .opml, .ommem, .ommem.age, .ommem.jwe oder .latchkey enden.</translation>
    </message>
    <message>
        <source>This format is encrypted, and needs --passphrase-file.</source>
        <translation>Dieses Format ist verschlüsselt und braucht --passphrase-file.</translation>
    </message>
    <message>
        <source>This format is not encrypted, and takes no passphrase.</source>
        <translation>Dieses Format ist nicht verschlüsselt und nimmt keine Passphrase.</translation>
    </message>
    <message>
        <source>Left out, because this format cannot carry its login safely: %1</source>
        <translation>Weggelassen, weil dieses Format seine Anmeldung nicht sicher aufnehmen kann: %1</translation>
    </message>
    <message>
        <source>Exported</source>
        <translation>Exportiert</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Hinzugefügt</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Entfernt</translation>
    </message>
    <message>
        <source>Positions</source>
        <translation>Positionen</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Gesendet</translation>
    </message>
    <message>
        <source>This link does not lead to the web, so it was not opened.</source>
        <translation>Dieser Link führt nicht ins Web und wurde daher nicht geöffnet.</translation>
    </message>
    <message numerus="yes">
        <source>%n new item(s)</source>
        <translation>
            <numerusform>%n neuer Eintrag</numerusform>
            <numerusform>%n neue Einträge</numerusform>
        </translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Latchkey is running with this library, but does not answer.</source>
        <translation>Latchkey läuft mit dieser Bibliothek, antwortet aber nicht.</translation>
    </message>
    <message>
        <source>You already follow this feed.</source>
        <translation>Sie folgen diesem Feed bereits.</translation>
    </message>
    <message>
        <source>Enter your user name and password, or your personal feed address.</source>
        <translation>Geben Sie Benutzername und Passwort oder Ihre persönliche Feed-Adresse ein.</translation>
    </message>
    <message>
        <source>It did not accept this user name and password.</source>
        <translation>Dieser Benutzername und dieses Passwort wurden nicht angenommen.</translation>
    </message>
    <message>
        <source>The price is on the payment page.</source>
        <translation>Der Preis steht auf der Zahlungsseite.</translation>
    </message>
    <message>
        <source>Sign up on the web</source>
        <translation>Im Web registrieren</translation>
    </message>
    <message>
        <source>Support</source>
        <translation>Hilfe</translation>
    </message>
    <message>
        <source>Licence</source>
        <translation>Lizenz</translation>
    </message>
    <message>
        <source>If you have paid, you can collect the membership on the Memberships page.</source>
        <translation>Wenn Sie bezahlt haben, können Sie die Mitgliedschaft auf der Seite „Mitgliedschaften“ abholen.</translation>
    </message>
    <message>
        <source>Your payment has arrived. Now log in, or paste the personal address that the publisher sends you.</source>
        <translation>Ihre Zahlung ist eingegangen. Melden Sie sich jetzt an oder fügen Sie die persönliche Adresse ein, die der Anbieter Ihnen schickt.</translation>
    </message>
    <message>
        <source>Your payment has arrived. Welcome.</source>
        <translation>Ihre Zahlung ist eingegangen. Willkommen.</translation>
    </message>
    <message>
        <source>The gift is paid for. Its code is on the Memberships page.</source>
        <translation>Das Geschenk ist bezahlt. Sein Code steht auf der Seite „Mitgliedschaften“.</translation>
    </message>
    <message>
        <source>The gift is paid for. The publisher sends its code by email.</source>
        <translation>Das Geschenk ist bezahlt. Der Anbieter schickt den Code per E-Mail.</translation>
    </message>
    <message>
        <source>No show was found for “%1”.</source>
        <translation>Für „%1“ wurde kein Podcast gefunden.</translation>
    </message>
    <message>
        <source>These have only a personal address, and are left out: %1.</source>
        <translation>Diese haben nur eine persönliche Adresse und werden weggelassen: %1.</translation>
    </message>
    <message>
        <source>The file will hold the personal addresses of these in the clear, and whoever has it can use them: %1.</source>
        <translation>Die Datei wird deren persönliche Adressen im Klartext enthalten, und wer sie hat, kann sie nutzen: %1.</translation>
    </message>
    <message numerus="yes">
        <source>Wrote %n record(s) to %1.</source>
        <translation>
            <numerusform>%n Datensatz nach %1 geschrieben.</numerusform>
            <numerusform>%n Datensätze nach %1 geschrieben.</numerusform>
        </translation>
    </message>
    <message>
        <source>Imported</source>
        <translation>Importiert</translation>
    </message>
    <message>
        <source>Already here</source>
        <translation>Schon vorhanden</translation>
    </message>
    <message>
        <source>Pending</source>
        <translation>Ausstehend</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Übersprungen</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehlgeschlagen</translation>
    </message>
    <message>
        <source>Importing: %1 of %2</source>
        <translation>Import: %1 von %2</translation>
    </message>
    <message numerus="yes">
        <source>The file has %n record(s). Nothing changes until you import.</source>
        <translation>
            <numerusform>Die Datei hat %n Datensatz. Bis zum Import ändert sich nichts.</numerusform>
            <numerusform>Die Datei hat %n Datensätze. Bis zum Import ändert sich nichts.</numerusform>
        </translation>
    </message>
    <message>
        <source>Imported: %1. Already here: %2. Pending: %3. Failed: %4.</source>
        <translation>Importiert: %1. Schon vorhanden: %2. Ausstehend: %3. Fehlgeschlagen: %4.</translation>
    </message>
    <message>
        <source>Give this device a new key for %1?</source>
        <translation>Diesem Gerät einen neuen Schlüssel für %1 geben?</translation>
    </message>
    <message>
        <source>Rotate key</source>
        <translation>Schlüssel wechseln</translation>
    </message>
    <message>
        <source>Latchkey deletes the login from the keychain and goes back to the public feed. Members&apos; episodes are hidden unless downloaded, and return with your progress when you connect again.</source>
        <translation>Latchkey löscht die Anmeldung aus dem Schlüsselbund und kehrt zum öffentlichen Feed zurück. Mitgliederfolgen werden ausgeblendet, sofern nicht heruntergeladen, und kommen samt Fortschritt zurück, wenn Sie sich neu verbinden.</translation>
    </message>
    <message>
        <source>Latchkey deletes the login from the keychain and stops fetching this feed. Its episodes and your progress stay.</source>
        <translation>Latchkey löscht die Anmeldung aus dem Schlüsselbund und ruft diesen Feed nicht mehr ab. Seine Folgen und Ihr Fortschritt bleiben.</translation>
    </message>
    <message>
        <source>This device&apos;s key goes too, so a later login counts as a new device.</source>
        <translation>Auch der Schlüssel dieses Geräts geht, sodass eine spätere Anmeldung als neues Gerät zählt.</translation>
    </message>
    <message>
        <source>Disconnect from %1?</source>
        <translation>Von %1 trennen?</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Trennen</translation>
    </message>
    <message>
        <source>This device has a new key.</source>
        <translation>Dieses Gerät hat einen neuen Schlüssel.</translation>
    </message>
    <message>
        <source>Your login stays in the keychain, and goes only to %1.</source>
        <translation>Ihre Anmeldung bleibt im Schlüsselbund und geht nur an %1.</translation>
    </message>
    <message>
        <source>Your login is with %1, but this feed is on %2, which will receive it too.</source>
        <translation>Ihre Anmeldung gilt bei %1, aber dieser Feed liegt auf %2, das sie ebenfalls erhält.</translation>
    </message>
    <message>
        <source>The gift is redeemed. Now log in, or paste the personal address that the publisher sends you.</source>
        <translation>Das Geschenk ist eingelöst. Melden Sie sich jetzt an oder fügen Sie die persönliche Adresse ein, die der Anbieter Ihnen schickt.</translation>
    </message>
    <message>
        <source>No web address</source>
        <translation>Keine Webadresse</translation>
    </message>
    <message>
        <source>The certificate of %1 cannot be trusted, so the page was not opened.</source>
        <translation>Dem Zertifikat von %1 kann nicht vertraut werden, daher wurde die Seite nicht geöffnet.</translation>
    </message>
    <message>
        <source>The page on %1 could not be loaded.</source>
        <translation>Die Seite auf %1 ließ sich nicht laden.</translation>
    </message>
    <message>
        <source>The login came from a page without HTTPS, and was not accepted.</source>
        <translation>Die Anmeldung kam von einer Seite ohne HTTPS und wurde nicht angenommen.</translation>
    </message>
    <message>
        <source>%1 is not this show&apos;s manage page, so the login that it sent was ignored.</source>
        <translation>%1 ist nicht die Verwaltungsseite dieses Podcasts, daher wurde die gesendete Anmeldung ignoriert.</translation>
    </message>
    <message>
        <source>Last synced at %1.</source>
        <translation>Zuletzt synchronisiert: %1.</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 Min.</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 Std.</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 Std. %2 Min.</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Heute</translation>
    </message>
    <message>
        <source>Yesterday</source>
        <translation>Gestern</translation>
    </message>
    <message>
        <source>MMM d</source>
        <extracomment>These two are date formats, as QDate::toString takes them.</extracomment>
        <translation>d. MMM</translation>
    </message>
    <message>
        <source>MMM d, yyyy</source>
        <translation>d. MMM yyyy</translation>
    </message>
    <message>
        <source>MMMM d, yyyy</source>
        <extracomment>A date format, as QDate::toString takes it.</extracomment>
        <translation>d. MMMM yyyy</translation>
    </message>
    <message>
        <source>Nothing here yet</source>
        <translation>Noch nichts da</translation>
    </message>
    <message>
        <source>New items appear when the feed has some.</source>
        <translation>Neue Einträge erscheinen, sobald der Feed welche hat.</translation>
    </message>
    <message>
        <source>Nothing found</source>
        <translation>Nichts gefunden</translation>
    </message>
    <message>
        <source>No item has all of these words.</source>
        <translation>Kein Eintrag enthält all diese Wörter.</translation>
    </message>
    <message>
        <source>Inbox</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>No new episodes</source>
        <translation>Keine neuen Folgen</translation>
    </message>
    <message>
        <source>New episodes wait here until you play, queue or dismiss them.</source>
        <translation>Neue Folgen warten hier, bis Sie sie abspielen, einreihen oder abhaken.</translation>
    </message>
    <message>
        <source>Nothing today</source>
        <translation>Heute nichts</translation>
    </message>
    <message>
        <source>What is published today appears here.</source>
        <translation>Was heute veröffentlicht wird, erscheint hier.</translation>
    </message>
    <message>
        <source>All caught up</source>
        <translation>Alles gelesen</translation>
    </message>
    <message>
        <source>New episodes and articles arrive here.</source>
        <translation>Neue Folgen und Artikel kommen hier an.</translation>
    </message>
    <message>
        <source>Starred</source>
        <translation>Mit Stern</translation>
    </message>
    <message>
        <source>Nothing starred</source>
        <translation>Nichts mit Stern</translation>
    </message>
    <message>
        <source>Star an episode or article to keep it here.</source>
        <translation>Geben Sie einer Folge oder einem Artikel einen Stern, um sie hier zu behalten.</translation>
    </message>
    <message>
        <source>Downloads</source>
        <translation>Downloads</translation>
    </message>
    <message>
        <source>No downloads</source>
        <translation>Keine Downloads</translation>
    </message>
    <message>
        <source>Downloaded episodes play without a connection.</source>
        <translation>Heruntergeladene Folgen laufen ohne Verbindung.</translation>
    </message>
    <message>
        <source>In progress</source>
        <translation>Angefangen</translation>
    </message>
    <message>
        <source>Nothing begun</source>
        <translation>Nichts angefangen</translation>
    </message>
    <message>
        <source>Episodes that you have not finished wait here.</source>
        <translation>Folgen, die Sie nicht zu Ende gehört haben, warten hier.</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Warteschlange</translation>
    </message>
    <message>
        <source>The queue is empty</source>
        <translation>Die Warteschlange ist leer</translation>
    </message>
    <message>
        <source>Episodes that you add play one after another.</source>
        <translation>Folgen, die Sie hinzufügen, laufen nacheinander.</translation>
    </message>
    <message>
        <source>Disconnected</source>
        <translation>Getrennt</translation>
    </message>
    <message>
        <source>Identified</source>
        <translation>Angemeldet</translation>
    </message>
    <message>
        <source>Expired</source>
        <translation>Abgelaufen</translation>
    </message>
    <message>
        <source>Device limit</source>
        <translation>Gerätelimit</translation>
    </message>
    <message>
        <source>Keychain locked</source>
        <translation>Schlüsselbund gesperrt</translation>
    </message>
    <message>
        <source>Podcasts and feeds, including the ones you pay for.</source>
        <translation>Podcasts und Feeds, auch die bezahlten.</translation>
    </message>
    <message>
        <source>A feed to subscribe to, or a file to import.</source>
        <translation>Ein Feed zum Abonnieren oder eine Datei zum Importieren.</translation>
    </message>
    <message>
        <source>%1 once</source>
        <translation>%1 einmalig</translation>
    </message>
    <message>
        <source>%1 every %2</source>
        <translation>%1 alle %2</translation>
    </message>
    <message numerus="yes">
        <source>%1 every %n day(s)</source>
        <translation>
            <numerusform>%1 für %n Tag</numerusform>
            <numerusform>%1 alle %n Tage</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 a week</source>
        <translation>%1 pro Woche</translation>
    </message>
    <message>
        <source>%1 every %2 weeks</source>
        <translation>%1 alle %2 Wochen</translation>
    </message>
    <message>
        <source>%1 a month</source>
        <translation>%1 pro Monat</translation>
    </message>
    <message>
        <source>%1 every %2 months</source>
        <translation>%1 alle %2 Monate</translation>
    </message>
    <message>
        <source>%1 a year</source>
        <translation>%1 pro Jahr</translation>
    </message>
    <message>
        <source>%1 every %2 years</source>
        <translation>%1 alle %2 Jahre</translation>
    </message>
    <message>
        <source>A change of plan starts with the next billing period.</source>
        <translation>Ein Tarifwechsel gilt ab dem nächsten Abrechnungszeitraum.</translation>
    </message>
    <message>
        <source>A change of plan is charged by the day.</source>
        <translation>Ein Tarifwechsel wird tageweise abgerechnet.</translation>
    </message>
    <message>
        <source>A change of plan is charged in full at once.</source>
        <translation>Ein Tarifwechsel wird sofort voll berechnet.</translation>
    </message>
    <message>
        <source>A change of plan follows the payment provider&apos;s rules.</source>
        <translation>Ein Tarifwechsel folgt den Regeln des Zahlungsdienstes.</translation>
    </message>
    <message>
        <source>Personal address</source>
        <translation>Persönliche Adresse</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>PodPass</source>
        <translation>PodPass</translation>
    </message>
    <message>
        <source>Token</source>
        <translation>Token</translation>
    </message>
    <message>
        <source>Token bound to this device</source>
        <translation>An dieses Gerät gebundenes Token</translation>
    </message>
    <message>
        <source>Verifiable credential</source>
        <translation>Überprüfbarer Nachweis</translation>
    </message>
    <message>
        <source>%1 (incl. tax)</source>
        <translation>%1 (inkl. Steuern)</translation>
    </message>
    <message>
        <source>%1 (excl. tax)</source>
        <translation>%1 (zzgl. Steuern)</translation>
    </message>
    <message numerus="yes">
        <source>Free for the first %n day(s).</source>
        <translation>
            <numerusform>%n Tag kostenlos.</numerusform>
            <numerusform>Die ersten %n Tage kostenlos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Includes %1.</source>
        <translation>Enthält %1.</translation>
    </message>
    <message>
        <source>A bundle that opens %1.</source>
        <translation>Ein Paket, das %1 öffnet.</translation>
    </message>
    <message>
        <source>Tax is stated for %1, so the price at checkout may differ.</source>
        <translation>Die Steuer ist für %1 angegeben; der Preis beim Bezahlen kann abweichen.</translation>
    </message>
    <message>
        <source>If you cancel or are refunded, you keep what you have already received.</source>
        <translation>Bei Kündigung oder Erstattung behalten Sie, was Sie schon erhalten haben.</translation>
    </message>
    <message>
        <source>After a refund you keep what you have received. After a chargeback you lose access to that too.</source>
        <translation>Nach einer Erstattung behalten Sie, was Sie erhalten haben. Nach einer Rückbuchung verlieren Sie auch darauf den Zugriff.</translation>
    </message>
    <message>
        <source>A refund or a chargeback ends all access, including to what you have already received.</source>
        <translation>Eine Erstattung oder Rückbuchung beendet jeden Zugriff, auch auf das, was Sie schon erhalten haben.</translation>
    </message>
    <message>
        <source>The publisher&apos;s revocation policy is “%1”, which Latchkey does not know.</source>
        <translation>Die Widerrufsregel des Anbieters ist „%1“, die Latchkey nicht kennt.</translation>
    </message>
    <message numerus="yes">
        <source>Access lasts %n hour(s) past the end of a membership.</source>
        <translation>
            <numerusform>Der Zugriff bleibt %n Stunde über das Ende einer Mitgliedschaft hinaus.</numerusform>
            <numerusform>Der Zugriff bleibt %n Stunden über das Ende einer Mitgliedschaft hinaus.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1, with %n seat(s)</source>
        <translation>
            <numerusform>%1, mit %n Platz</numerusform>
            <numerusform>%1, mit %n Plätzen</numerusform>
        </translation>
    </message>
    <message>
        <source>Group plan: %1. The group manages its own members.</source>
        <translation>Gruppentarif: %1. Die Gruppe verwaltet ihre Mitglieder selbst.</translation>
    </message>
    <message>
        <source>Group plan: %1. The publisher manages its members.</source>
        <translation>Gruppentarif: %1. Der Anbieter verwaltet die Mitglieder.</translation>
    </message>
    <message>
        <source>Standard: the publisher knows who you are.</source>
        <translation>Standard: Der Anbieter weiß, wer Sie sind.</translation>
    </message>
    <message>
        <source>Pseudonymous.</source>
        <translation>Pseudonym.</translation>
    </message>
    <message>
        <source>Pseudonymous only.</source>
        <translation>Nur pseudonym.</translation>
    </message>
    <message>
        <source>This is not anonymity: your network address, your payment and your reading can still identify you.</source>
        <translation>Das ist keine Anonymität: Ihre Netzadresse, Ihre Zahlung und Ihr Leseverhalten können Sie weiterhin verraten.</translation>
    </message>
    <message>
        <source>The publisher counts devices, and declares no limit.</source>
        <translation>Der Anbieter zählt Geräte und nennt kein Limit.</translation>
    </message>
    <message>
        <source>The publisher refuses further ones.</source>
        <translation>Weitere weist der Anbieter ab.</translation>
    </message>
    <message>
        <source>The publisher slows further ones down.</source>
        <translation>Weitere bremst der Anbieter.</translation>
    </message>
    <message>
        <source>The publisher only remarks on further ones.</source>
        <translation>Auf weitere weist der Anbieter nur hin.</translation>
    </message>
    <message numerus="yes">
        <source>Up to %n device(s).</source>
        <translation>
            <numerusform>Bis zu %n Gerät.</numerusform>
            <numerusform>Bis zu %n Geräte.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A new one counts after %n hour(s).</source>
        <translation>
            <numerusform>Ein neues zählt nach %n Stunde.</numerusform>
            <numerusform>Ein neues zählt nach %n Stunden.</numerusform>
        </translation>
    </message>
    <message>
        <source>Members</source>
        <translation>Mitglieder</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Gesperrt</translation>
    </message>
    <message>
        <source>This is for members.</source>
        <translation>Dies ist für Mitglieder.</translation>
    </message>
    <message>
        <source>This is for members with: %1.</source>
        <translation>Dies ist für Mitglieder mit: %1.</translation>
    </message>
    <message>
        <source>A seat in a group plan opens it too.</source>
        <translation>Auch ein Platz in einem Gruppentarif öffnet es.</translation>
    </message>
    <message>
        <source>Free until %1</source>
        <translation>Frei bis %1</translation>
    </message>
    <message>
        <source>Free from %1</source>
        <translation>Frei ab %1</translation>
    </message>
    <message>
        <source>Chapter %1</source>
        <translation>Kapitel %1</translation>
    </message>
    <message>
        <source>%1 used</source>
        <translation>%1 belegt</translation>
    </message>
    <message>
        <source>%1 of %2 used</source>
        <translation>%1 von %2 belegt</translation>
    </message>
    <message>
        <source>Latchkey cannot write to %1.</source>
        <translation>Latchkey kann nicht in %1 schreiben.</translation>
    </message>
    <message>
        <source>Downloading %1%</source>
        <translation>Lädt: %1 %</translation>
    </message>
    <message>
        <source>Waiting to download</source>
        <translation>Wartet auf Download</translation>
    </message>
    <message>
        <source>Download paused</source>
        <translation>Download angehalten</translation>
    </message>
    <message>
        <source>Download interrupted</source>
        <translation>Download unterbrochen</translation>
    </message>
    <message>
        <source>host</source>
        <translation>Moderation</translation>
    </message>
    <message>
        <source>guest</source>
        <translation>zu Gast</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Support the show</source>
        <translation>Podcast unterstützen</translation>
    </message>
    <message>
        <source>This login no longer works. Your episodes and progress are kept. %1</source>
        <translation>Diese Anmeldung funktioniert nicht mehr. Ihre Folgen und Ihr Fortschritt bleiben erhalten. %1</translation>
    </message>
    <message>
        <source>The keychain could not take this login, so it lasts only until Latchkey closes.</source>
        <translation>Der Schlüsselbund konnte diese Anmeldung nicht aufnehmen; sie gilt nur, bis Latchkey beendet wird.</translation>
    </message>
    <message>
        <source>This show has no login of its own. Connect to another show of its network to open it.</source>
        <translation>Dieser Podcast hat keine eigene Anmeldung. Verbinden Sie sich mit einem anderen Podcast seines Netzwerks, um ihn zu öffnen.</translation>
    </message>
    <message>
        <source>Unsubscribed from “%1”.</source>
        <translation>„%1“ abbestellt.</translation>
    </message>
    <message numerus="yes">
        <source>Marked %n item(s) as read.</source>
        <translation>
            <numerusform>%n Eintrag als gelesen markiert.</numerusform>
            <numerusform>%n Einträge als gelesen markiert.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Marked %n item(s) as unread.</source>
        <translation>
            <numerusform>%n Eintrag als ungelesen markiert.</numerusform>
            <numerusform>%n Einträge als ungelesen markiert.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Removed %n download(s).</source>
        <translation>
            <numerusform>%n Download entfernt.</numerusform>
            <numerusform>%n Downloads entfernt.</numerusform>
        </translation>
    </message>
    <message>
        <source>This list cannot be read</source>
        <translation>Diese Liste lässt sich nicht lesen</translation>
    </message>
    <message>
        <source>No item passes the filter.</source>
        <translation>Kein Eintrag passt zum Filter.</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>noch %1</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>Eingereiht</translation>
    </message>
    <message>
        <source>Season %1, episode %2</source>
        <translation>Staffel %1, Folge %2</translation>
    </message>
    <message>
        <source>Episode %1</source>
        <translation>Folge %1</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>Unplayed or unread</source>
        <translation>Ungehört oder ungelesen</translation>
    </message>
    <message>
        <source>Downloaded</source>
        <translation>Heruntergeladen</translation>
    </message>
    <message>
        <source>Season %1</source>
        <translation>Staffel %1</translation>
    </message>
    <message>
        <source>Rename the folder</source>
        <translation>Ordner umbenennen</translation>
    </message>
    <message>
        <source>A slash puts one folder in another, as in News/Local.</source>
        <translation>Ein Schrägstrich legt einen Ordner in einen anderen, wie in Nachrichten/Lokales.</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Removed the folder “%1”. Its feeds are kept.</source>
        <translation>Ordner „%1“ entfernt. Seine Feeds bleiben erhalten.</translation>
    </message>
    <message>
        <source>Valid until %1.</source>
        <translation>Gültig bis %1.</translation>
    </message>
    <message>
        <source>Opens %1.</source>
        <translation>Öffnet %1.</translation>
    </message>
    <message>
        <source>Not redeemed yet. Whoever has the code can use it.</source>
        <translation>Noch nicht eingelöst. Wer den Code hat, kann ihn verwenden.</translation>
    </message>
    <message>
        <source>Payment to %1</source>
        <translation>Zahlung an %1</translation>
    </message>
    <message>
        <source>The publisher has not confirmed it yet.</source>
        <translation>Der Anbieter hat sie noch nicht bestätigt.</translation>
    </message>
    <message>
        <source>Imported membership of %1</source>
        <translation>Importierte Mitgliedschaft bei %1</translation>
    </message>
    <message>
        <source>Its publisher could not be reached. Latchkey tries again at each refresh.</source>
        <translation>Ihr Anbieter war nicht erreichbar. Latchkey versucht es bei jeder Aktualisierung erneut.</translation>
    </message>
    <message>
        <source>Login</source>
        <translation>Anmeldung</translation>
    </message>
    <message>
        <source>Renews or ends</source>
        <translation>Verlängerung oder Ende</translation>
    </message>
    <message>
        <source>Privacy</source>
        <translation>Privatsphäre</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>This device</source>
        <translation>Dieses Gerät</translation>
    </message>
    <message>
        <source>Fediverse</source>
        <translation>Fediverse</translation>
    </message>
    <message>
        <source>Copied the gift code.</source>
        <translation>Geschenkcode kopiert.</translation>
    </message>
    <message>
        <source>Removed it from the keychain.</source>
        <translation>Aus dem Schlüsselbund entfernt.</translation>
    </message>
    <message>
        <source>%1×</source>
        <translation>%1×</translation>
    </message>
    <message>
        <source>Filtered: %1</source>
        <translation>Gefiltert: %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln item(s) not searched yet. More results may follow.</source>
        <translation>
            <numerusform>%Ln Eintrag noch nicht durchsucht. Weitere Treffer können folgen.</numerusform>
            <numerusform>%Ln Einträge noch nicht durchsucht. Weitere Treffer können folgen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Memberships</source>
        <translation>Mitgliedschaften</translation>
    </message>
    <message>
        <source>At the end</source>
        <translation>Am Ende</translation>
    </message>
    <message>
        <source>The publisher will learn that %1 is a member, and may use that to open posts for you. You can stop this on the Memberships page.</source>
        <translation>Der Anbieter erfährt, dass %1 Mitglied ist, und kann damit Beiträge für Sie öffnen. Sie können das auf der Seite „Mitgliedschaften“ beenden.</translation>
    </message>
    <message>
        <source>This publisher knows you by a pseudonym. Telling it your account links the two for good.</source>
        <translation>Dieser Anbieter kennt Sie unter einem Pseudonym. Ihm Ihr Konto mitzuteilen verknüpft beides für immer.</translation>
    </message>
    <message>
        <source>Tell %1 who you are in the fediverse?</source>
        <translation>%1 mitteilen, wer Sie im Fediverse sind?</translation>
    </message>
    <message>
        <source>Tell the publisher</source>
        <translation>Dem Anbieter mitteilen</translation>
    </message>
    <message>
        <source>Nothing further is unread.</source>
        <translation>Nichts weiter ist ungelesen.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>Die Datei lässt sich nicht lesen: %1.</translation>
    </message>
    <message>
        <source>The file is larger than %1 MB.</source>
        <translation>Die Datei ist größer als %1 MB.</translation>
    </message>
    <message>
        <source>Older items could not be read. %1</source>
        <translation>Ältere Einträge konnten nicht gelesen werden. %1</translation>
    </message>
    <message>
        <source>The publisher put your token into the name of a host, so that was not asked.</source>
        <translation>Der Anbieter hat Ihr Token in einen Hostnamen geschrieben, daher wurde dort nicht angefragt.</translation>
    </message>
    <message>
        <source>This feed names %1 as its provider, but %1 does not say that it has feeds on %2, so its login was not given to this one.</source>
        <translation>Dieser Feed nennt %1 als seinen Dienst, aber %1 gibt keine Feeds auf %2 an. Daher hat dieser Feed die Anmeldung nicht erhalten.</translation>
    </message>
    <message>
        <source>This feed leads to a login at %1, which is neither its own host nor its provider&apos;s, so nothing was sent there.</source>
        <translation>Dieser Feed führt zu einer Anmeldung bei %1, was weder sein Host noch der seines Dienstes ist. Dorthin wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>%1 issued a token for another publisher, so it was not used.</source>
        <translation>%1 hat ein Token für einen anderen Anbieter ausgestellt, daher wurde es nicht verwendet.</translation>
    </message>
    <message>
        <source>This publisher knows its members by pseudonyms, and this credential says who you are, so it was not sent. Log in another way.</source>
        <translation>Dieser Anbieter kennt seine Mitglieder unter Pseudonymen, und dieser Nachweis verrät, wer Sie sind. Er wurde nicht gesendet. Melden Sie sich anders an.</translation>
    </message>
    <message numerus="yes">
        <source>%n minute(s)</source>
        <translation>
            <numerusform>%n Minute</numerusform>
            <numerusform>%n Minuten</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hour(s)</source>
        <translation>
            <numerusform>%n Stunde</numerusform>
            <numerusform>%n Stunden</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n day(s)</source>
        <translation>
            <numerusform>%n Tag</numerusform>
            <numerusform>%n Tage</numerusform>
        </translation>
    </message>
    <message>
        <source>This computer&apos;s clock is behind that of %1 by %2.</source>
        <translation>Die Uhr dieses Computers geht gegenüber %1 um %2 nach.</translation>
    </message>
    <message>
        <source>This computer&apos;s clock is ahead of that of %1 by %2.</source>
        <translation>Die Uhr dieses Computers geht gegenüber %1 um %2 vor.</translation>
    </message>
    <message>
        <source>Latchkey allows for it, but check the date and time.</source>
        <translation>Latchkey gleicht das aus, aber prüfen Sie Datum und Uhrzeit.</translation>
    </message>
    <message>
        <source>%1 refused this device&apos;s proof, which usually means a wrong clock. Check this computer&apos;s date and time.</source>
        <translation>%1 hat den Nachweis dieses Geräts abgelehnt, was meist an einer falschen Uhr liegt. Prüfen Sie Datum und Uhrzeit dieses Computers.</translation>
    </message>
    <message>
        <source>Another login to this publisher has yet to take over the last new key. Refresh its feed first.</source>
        <translation>Eine andere Anmeldung bei diesem Anbieter hat den letzten neuen Schlüssel noch nicht übernommen. Aktualisieren Sie zuerst deren Feed.</translation>
    </message>
    <message>
        <source>The login description of %1 is for another site, or does not say for which, so Latchkey will not use it.</source>
        <translation>Die Anmeldebeschreibung von %1 gilt für eine andere Website oder sagt nicht, für welche. Latchkey verwendet sie nicht.</translation>
    </message>
    <message>
        <source>The login server at %1 claims to be another one, or does not say which it is, so Latchkey will not use it.</source>
        <translation>Der Anmeldeserver bei %1 gibt sich als ein anderer aus oder sagt nicht, welcher er ist. Latchkey verwendet ihn nicht.</translation>
    </message>
    <message>
        <source>You would log in at %1 and the answer would go to %2, which %1 does not vouch for, so Latchkey will not log in.</source>
        <translation>Sie würden sich bei %1 anmelden, und die Antwort ginge an %2, wofür %1 nicht bürgt. Latchkey meldet sich nicht an.</translation>
    </message>
    <message>
        <source>The answer does not name the login server that was asked, and was not used.</source>
        <translation>Die Antwort nennt nicht den angefragten Anmeldeserver und wurde nicht verwendet.</translation>
    </message>
    <message>
        <source>The publisher has not been told your account yet. %1</source>
        <translation>Dem Anbieter wurde Ihr Konto noch nicht mitgeteilt. %1</translation>
    </message>
    <message>
        <source>The publisher has no running subscription for you to manage.</source>
        <translation>Beim Anbieter läuft kein Abonnement, das Sie verwalten könnten.</translation>
    </message>
    <message>
        <source>The publisher opens nothing for this login, so your present one stays. To change all the same, disconnect first.</source>
        <translation>Der Anbieter öffnet für diese Anmeldung nichts, daher bleibt Ihre bisherige. Um trotzdem zu wechseln, trennen Sie zuerst die Verbindung.</translation>
    </message>
    <message>
        <source>The publisher does not know this token.</source>
        <translation>Der Anbieter kennt dieses Token nicht.</translation>
    </message>
    <message>
        <source>This credential needs selective disclosure (BBS), which Latchkey cannot do. Your present login stays as it is.</source>
        <translation>Dieser Nachweis braucht selektive Offenlegung (BBS), die Latchkey nicht beherrscht. Ihre bisherige Anmeldung bleibt, wie sie ist.</translation>
    </message>
    <message>
        <source>This show&apos;s feed came over plain HTTP or from another host than your login lists, so the login was not sent where it points.</source>
        <translation>Der Feed dieser Sendung kam über unverschlüsseltes HTTP oder von einem anderen Host, als Ihre Anmeldung angibt. Sie wurde daher nicht dorthin gesendet, wohin er verweist.</translation>
    </message>
    <message>
        <source>The device key for %1 is not in this file, so another machine counts as a new device. An encrypted file carries it.</source>
        <translation>Der Geräteschlüssel für %1 ist nicht in dieser Datei, daher zählt ein anderer Rechner als neues Gerät. Eine verschlüsselte Datei enthält ihn.</translation>
    </message>
    <message>
        <source>The file has no device key for this publisher, so this machine counts as a new device.</source>
        <translation>Die Datei enthält keinen Geräteschlüssel für diesen Anbieter, daher zählt dieser Rechner als neues Gerät.</translation>
    </message>
    <message>
        <source>Let the provider&apos;s login go to this feed&apos;s host, which the provider does not name.</source>
        <translation>Die Anmeldung des Dienstes an den Host dieses Feeds geben, den der Dienst nicht nennt.</translation>
    </message>
    <message>
        <source>Tell the publisher your fediverse account, so that it can open posts for you.</source>
        <translation>Dem Anbieter Ihr Fediverse-Konto mitteilen, damit er Beiträge für Sie öffnen kann.</translation>
    </message>
    <message>
        <source>The link for reviewing your devices holds a secret, so only the window opens it.</source>
        <translation>Der Link zum Prüfen Ihrer Geräte enthält ein Geheimnis, daher öffnet ihn nur das Fenster.</translation>
    </message>
    <message>
        <source>There is no fediverse login, or this publisher may not be told of one.</source>
        <translation>Es gibt keine Fediverse-Anmeldung, oder dieser Anbieter darf von keiner erfahren.</translation>
    </message>
    <message>
        <source>If you know that this feed is that provider&apos;s own, give --trust-host.</source>
        <translation>Wenn Sie wissen, dass dieser Feed zu diesem Dienst gehört, geben Sie --trust-host an.</translation>
    </message>
    <message>
        <source>The publisher swaps the old key for the new one, so your number of devices stays the same. Your other logins to it move to the new key too. Any other device that has a copy of the old key loses its place.</source>
        <translation>Der Anbieter tauscht den alten Schlüssel gegen den neuen, die Zahl Ihrer Geräte bleibt also gleich. Ihre anderen Anmeldungen dort wechseln ebenfalls zum neuen Schlüssel. Jedes andere Gerät mit einer Kopie des alten Schlüssels verliert seinen Platz.</translation>
    </message>
    <message>
        <source>This feed names %1 as its provider, but %1 does not name this feed. Agree only if you know that they belong together: %2 could use your membership.</source>
        <translation>Dieser Feed nennt %1 als seinen Dienst, aber %1 nennt diesen Feed nicht. Stimmen Sie nur zu, wenn Sie wissen, dass beide zusammengehören: %2 könnte Ihre Mitgliedschaft nutzen.</translation>
    </message>
    <message>
        <source>The publisher has been told your account.</source>
        <translation>Dem Anbieter wurde Ihr Konto mitgeteilt.</translation>
    </message>
    <message>
        <source>You have agreed to tell the publisher your account, but it has not taken that yet.</source>
        <translation>Sie haben zugestimmt, dem Anbieter Ihr Konto mitzuteilen, aber er hat es noch nicht angenommen.</translation>
    </message>
    <message>
        <source>You are logged in on another machine. Connecting here counts as another device.</source>
        <translation>Sie sind auf einem anderen Rechner angemeldet. Eine Verbindung hier zählt als weiteres Gerät.</translation>
    </message>
    <message>
        <source>It is not one of Latchkey&apos;s sync files.</source>
        <translation>Sie gehört nicht zu Latchkeys Synchronisierungsdateien.</translation>
    </message>
    <message>
        <source>A newer Latchkey wrote it. Update this one to read it.</source>
        <translation>Ein neueres Latchkey hat sie geschrieben. Aktualisieren Sie dieses, um sie zu lesen.</translation>
    </message>
    <message>
        <source>It has another passphrase, or is damaged.</source>
        <translation>Sie hat eine andere Passphrase oder ist beschädigt.</translation>
    </message>
    <message>
        <source>The passphrase is wrong for the files in this folder. Give the one that your other machines use, or choose an empty folder.</source>
        <translation>Die Passphrase passt nicht zu den Dateien in diesem Ordner. Geben Sie die Ihrer anderen Rechner an oder wählen Sie einen leeren Ordner.</translation>
    </message>
    <message>
        <source>The sync folder&apos;s key is not in the keychain. Set the folder up again.</source>
        <translation>Der Schlüssel des Synchronisierungsordners ist nicht im Schlüsselbund. Richten Sie den Ordner neu ein.</translation>
    </message>
    <message>
        <source>Latchkey cannot write to the folder %1.</source>
        <translation>Latchkey kann nicht in den Ordner %1 schreiben.</translation>
    </message>
    <message>
        <source>This holds Latchkey&apos;s data folder, which must not be mirrored. Choose another one.</source>
        <translation>Darin liegt Latchkeys Datenordner, der nicht gespiegelt werden darf. Wählen Sie einen anderen.</translation>
    </message>
    <message>
        <source>Skipped %1 in the sync folder. %2</source>
        <translation>%1 im Synchronisierungsordner wurde übersprungen. %2</translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n more file(s).</source>
        <translation>
            <numerusform>%n weitere Datei wurde übersprungen.</numerusform>
            <numerusform>%n weitere Dateien wurden übersprungen.</numerusform>
        </translation>
    </message>
    <message>
        <source>The sync folder %1 is missing or cannot be read. Nothing was deleted.</source>
        <translation>Der Synchronisierungsordner %1 fehlt oder ist nicht lesbar. Nichts wurde gelöscht.</translation>
    </message>
    <message>
        <source>%1 has no login in the browser. Give your user name and password.</source>
        <translation>%1 hat keine Anmeldung im Browser. Geben Sie Benutzername und Passwort an.</translation>
    </message>
    <message>
        <source>Over a thousand episodes of one show at %1 were marked at once, and the server hands out only the first thousand.</source>
        <translation>Über tausend Folgen einer Sendung bei %1 wurden auf einmal markiert, und der Server gibt nur die ersten tausend heraus.</translation>
    </message>
    <message>
        <source>%1 lacks the gpoddersync app. Install it in Nextcloud, and log in again.</source>
        <translation>Auf %1 fehlt die App gpoddersync. Installieren Sie sie in Nextcloud und melden Sie sich erneut an.</translation>
    </message>
    <message>
        <source>Set up a gPodder or Nextcloud server: without an option, Nextcloud in the browser.</source>
        <translation>Einen gPodder- oder Nextcloud-Server einrichten: ohne Option Nextcloud im Browser.</translation>
    </message>
    <message>
        <source>Set up encrypted sync with other Latchkeys, through a folder that is mirrored.</source>
        <translation>Verschlüsselte Synchronisierung mit anderen Latchkeys über einen gespiegelten Ordner einrichten.</translation>
    </message>
    <message>
        <source>Stop using the sync folder, and forget its key.</source>
        <translation>Den Synchronisierungsordner nicht mehr verwenden und seinen Schlüssel vergessen.</translation>
    </message>
    <message>
        <source>Print when sync last worked, what it moved, and any failure.</source>
        <translation>Ausgeben, wann zuletzt synchronisiert wurde, was übertragen wurde und was fehlschlug.</translation>
    </message>
    <message>
        <source>The file that holds the passphrase of an export or a sync folder.</source>
        <translation>Die Datei mit der Passphrase eines Exports oder eines Synchronisierungsordners.</translation>
    </message>
    <message>
        <source>Also sync personal addresses, passwords and PodPass tokens.</source>
        <translation>Auch persönliche Adressen, Passwörter und PodPass-Token synchronisieren.</translation>
    </message>
    <message>
        <source>The sync folder is encrypted, and needs --passphrase-file.</source>
        <translation>Der Synchronisierungsordner ist verschlüsselt und braucht --passphrase-file.</translation>
    </message>
    <message>
        <source>Last synced</source>
        <translation>Zuletzt synchronisiert</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Empfangen</translation>
    </message>
    <message>
        <source>Other changes</source>
        <translation>Andere Änderungen</translation>
    </message>
    <message>
        <source>Not synced yet.</source>
        <translation>Noch nicht synchronisiert.</translation>
    </message>
    <message>
        <source>Last changes, at %1: %L2 received, %L3 sent.</source>
        <translation>Letzte Änderungen, %1: %L2 empfangen, %L3 gesendet.</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Picture: %1</source>
        <translation>Bild: %1</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>This feed names no website to log in to.</source>
        <translation>Dieser Feed nennt keine Website zum Anmelden.</translation>
    </message>
    <message>
        <source>This feed has a login of another kind.</source>
        <translation>Dieser Feed hat eine Anmeldung anderer Art.</translation>
    </message>
    <message>
        <source>%1 has not set a cookie, so you are not logged in there yet.</source>
        <translation>%1 hat kein Cookie gesetzt, Sie sind dort also noch nicht angemeldet.</translation>
    </message>
    <message>
        <source>%1 lets only browsers in, so the article could not be fetched.</source>
        <translation>%1 lässt nur Browser ein, daher konnte der Artikel nicht abgerufen werden.</translation>
    </message>
    <message>
        <source>%1 keeps this article behind a paywall.</source>
        <translation>%1 hält diesen Artikel hinter einer Bezahlschranke.</translation>
    </message>
    <message>
        <source>%1 refused to send the article&apos;s page.</source>
        <translation>%1 hat die Seite des Artikels verweigert.</translation>
    </message>
    <message>
        <source>The page on %1 has no article beyond the feed&apos;s text.</source>
        <translation>Die Seite auf %1 enthält keinen Artikel, der über den Text des Feeds hinausgeht.</translation>
    </message>
    <message>
        <source>This item names no web page.</source>
        <translation>Dieser Eintrag nennt keine Webseite.</translation>
    </message>
    <message>
        <source>Fetch the article from the item&apos;s web page.</source>
        <translation>Den Artikel von der Webseite des Eintrags abrufen.</translation>
    </message>
    <message>
        <source>Attachment: %1</source>
        <translation>Anhang: %1</translation>
    </message>
    <message>
        <source>A website login needs its page: connect in the window.</source>
        <translation>Eine Website-Anmeldung braucht ihre Seite: Verbinden Sie sich im Fenster.</translation>
    </message>
    <message>
        <source>Attachment</source>
        <translation>Anhang</translation>
    </message>
    <message>
        <source>Fold or unfold: %1</source>
        <translation>Ein- oder ausklappen: %1</translation>
    </message>
    <message>
        <source>Footnote %1</source>
        <translation>Fußnote %1</translation>
    </message>
    <message>
        <source>Enlarge the picture</source>
        <translation>Bild vergrößern</translation>
    </message>
    <message>
        <source>Play it here</source>
        <translation>Hier abspielen</translation>
    </message>
    <message>
        <source>Watch it on %1</source>
        <translation>Auf %1 ansehen</translation>
    </message>
    <message>
        <source>Open it on %1</source>
        <translation>Auf %1 öffnen</translation>
    </message>
    <message>
        <source>Copied the link.</source>
        <translation>Link kopiert.</translation>
    </message>
    <message>
        <source>This link may hold your personal token, so it was not copied.</source>
        <translation>Dieser Link könnte Ihr persönliches Token enthalten und wurde daher nicht kopiert.</translation>
    </message>
    <message>
        <source>Latchkey deletes the website&apos;s cookies from the keychain, and this feed&apos;s full texts from the library.</source>
        <translation>Latchkey löscht die Cookies der Website aus dem Schlüsselbund und die Volltexte dieses Feeds aus der Bibliothek.</translation>
    </message>
    <message>
        <source>That is no login link: one starts with https://.</source>
        <translation>Das ist kein Anmeldelink: Ein solcher beginnt mit https://.</translation>
    </message>
    <message>
        <source>This Qt WebEngine does not give Latchkey a website&apos;s cookies.</source>
        <translation>Diese Qt WebEngine gibt Latchkey die Cookies einer Website nicht heraus.</translation>
    </message>
    <message>
        <source>Website</source>
        <translation>Website</translation>
    </message>
    <message>
        <source>Archived</source>
        <translation>Archiviert</translation>
    </message>
    <message>
        <source>This database is cut off or damaged. Nothing was imported.</source>
        <translation>Diese Datenbank ist abgeschnitten oder beschädigt. Es wurde nichts importiert.</translation>
    </message>
    <message>
        <source>This database is neither gPodder&apos;s nor an export of AntennaPod.</source>
        <translation>Diese Datenbank stammt weder von gPodder noch ist sie ein Export von AntennaPod.</translation>
    </message>
    <message>
        <source>%1 blocks feed readers, and lets only browsers in.</source>
        <translation>%1 sperrt Feedreader aus und lässt nur Browser herein.</translation>
    </message>
    <message>
        <source>This is not OPML, a membership export or the library of Latchkey, gPodder or AntennaPod.</source>
        <translation>Dies ist weder OPML noch ein Export von Mitgliedschaften noch die Bibliothek von Latchkey, gPodder oder AntennaPod.</translation>
    </message>
    <message>
        <source>Do one round of what the window does by itself: refresh, sync, download, clean up and back up.</source>
        <translation>Einmal tun, was das Fenster von selbst tut: aktualisieren, synchronisieren, herunterladen, aufräumen und sichern.</translation>
    </message>
    <message>
        <source>Trust the certificate that a feed was refused for. Without a fingerprint, stop trusting it.</source>
        <translation>Dem Zertifikat vertrauen, dessentwegen ein Feed abgelehnt wurde. Ohne Fingerabdruck: ihm nicht mehr vertrauen.</translation>
    </message>
    <message>
        <source>Merge such a file, or gPodder&apos;s or AntennaPod&apos;s database, into the library, and fetch what it adds.</source>
        <translation>Eine solche Datei oder die Datenbank von gPodder oder AntennaPod in die Bibliothek übernehmen und das Neue abrufen.</translation>
    </message>
    <message>
        <source>Trust the certificate with this SHA-256 fingerprint, for this feed.</source>
        <translation>Für diesen Feed dem Zertifikat mit diesem SHA-256-Fingerabdruck vertrauen.</translation>
    </message>
    <message>
        <source>Stale</source>
        <translation>Inaktiv</translation>
    </message>
    <message>
        <source>If this is the SHA-256 fingerprint that the server&apos;s owner gives, you can trust it with: %1</source>
        <translation>Wenn der Betreiber des Servers diesen SHA-256-Fingerabdruck nennt, können Sie ihm so vertrauen: %1</translation>
    </message>
    <message>
        <source>Refreshed</source>
        <translation>Aktualisiert</translation>
    </message>
    <message>
        <source>New items</source>
        <translation>Neue Einträge</translation>
    </message>
    <message>
        <source>Old articles dropped</source>
        <translation>Alte Artikel entfernt</translation>
    </message>
    <message>
        <source>The feed&apos;s last refresh was not refused for a certificate with this fingerprint.</source>
        <translation>Die letzte Aktualisierung des Feeds wurde nicht wegen eines Zertifikats mit diesem Fingerabdruck abgelehnt.</translation>
    </message>
    <message numerus="yes">
        <source>Unsubscribed from %n feed(s).</source>
        <translation>
            <numerusform>%n Feed abbestellt.</numerusform>
            <numerusform>%n Feeds abbestellt.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing new since %1.</source>
        <translation>Nichts Neues seit %1.</translation>
    </message>
    <message>
        <source>It has not answered since %1.</source>
        <translation>Keine Antwort seit %1.</translation>
    </message>
    <message>
        <source>Its publisher has withdrawn it.</source>
        <translation>Der Herausgeber hat ihn zurückgezogen.</translation>
    </message>
    <message>
        <source>Trust it only if you run %1, or its owner has told you this SHA-256 fingerprint:</source>
        <translation>Vertrauen Sie ihm nur, wenn Sie %1 selbst betreiben oder der Betreiber Ihnen diesen SHA-256-Fingerabdruck genannt hat:</translation>
    </message>
    <message>
        <source>Trust this certificate?</source>
        <translation>Diesem Zertifikat vertrauen?</translation>
    </message>
    <message>
        <source>Trust it for this feed</source>
        <translation>Für diesen Feed vertrauen</translation>
    </message>
    <message>
        <source>This needs a Mastodon account, and you are not logged in to one.</source>
        <translation>Dafür ist ein Mastodon-Konto nötig, und Sie sind bei keinem angemeldet.</translation>
    </message>
    <message>
        <source>This episode names no place for comments.</source>
        <translation>Diese Folge nennt keinen Ort für Kommentare.</translation>
    </message>
    <message>
        <source>%1 shows its comments only to those with a fediverse account.</source>
        <translation>%1 zeigt seine Kommentare nur mit einem Fediverse-Konto.</translation>
    </message>
    <message>
        <source>Only your own posts without a poll can be edited.</source>
        <translation>Nur eigene Beiträge ohne Umfrage lassen sich bearbeiten.</translation>
    </message>
    <message>
        <source>The post that you are answering has been deleted.</source>
        <translation>Der Beitrag, auf den Sie antworten, wurde gelöscht.</translation>
    </message>
    <message>
        <source>The post is empty.</source>
        <translation>Der Beitrag ist leer.</translation>
    </message>
    <message>
        <source>The server&apos;s answer does not show whether the post arrived.</source>
        <translation>Die Antwort des Servers zeigt nicht, ob der Beitrag angekommen ist.</translation>
    </message>
    <message>
        <source>Your login to %1 does not allow this yet. Log in again to allow it.</source>
        <translation>Ihre Anmeldung bei %1 erlaubt das noch nicht. Melden Sie sich erneut an, um es zu erlauben.</translation>
    </message>
    <message>
        <source>%1 refused it: %2</source>
        <translation>%1 hat es abgelehnt: %2</translation>
    </message>
    <message>
        <source>This post has been deleted.</source>
        <translation>Dieser Beitrag wurde gelöscht.</translation>
    </message>
    <message>
        <source>Your server does not have this post.</source>
        <translation>Ihr Server hat diesen Beitrag nicht.</translation>
    </message>
    <message>
        <source>This post has no poll that you can still vote in.</source>
        <translation>Dieser Beitrag hat keine Umfrage, bei der Sie noch abstimmen können.</translation>
    </message>
    <message>
        <source>The poll does not take this choice.</source>
        <translation>Die Umfrage lässt diese Auswahl nicht zu.</translation>
    </message>
    <message>
        <source>Only your own posts can be changed.</source>
        <translation>Nur eigene Beiträge lassen sich ändern.</translation>
    </message>
    <message>
        <source>Your server does not let apps delete posts. Delete it on its website.</source>
        <translation>Ihr Server lässt Apps keine Beiträge löschen. Löschen Sie ihn auf dessen Website.</translation>
    </message>
    <message>
        <source>POST must be an id, as “timeline” prints them.</source>
        <translation>POST muss eine ID sein, wie „timeline“ sie ausgibt.</translation>
    </message>
    <message>
        <source>Post the file&apos;s text.</source>
        <translation>Den Text der Datei veröffentlichen.</translation>
    </message>
    <message>
        <source>Answer a post with the file&apos;s text.</source>
        <translation>Mit dem Text der Datei auf einen Beitrag antworten.</translation>
    </message>
    <message>
        <source>Replace the text of your post.</source>
        <translation>Den Text Ihres Beitrags ersetzen.</translation>
    </message>
    <message>
        <source>Delete your post.</source>
        <translation>Ihren Beitrag löschen.</translation>
    </message>
    <message>
        <source>Vote for these options of a poll, counted from one.</source>
        <translation>Für diese Antworten einer Umfrage stimmen, ab eins gezählt.</translation>
    </message>
    <message>
        <source>Print a post with its conversation.</source>
        <translation>Einen Beitrag mit seiner Unterhaltung ausgeben.</translation>
    </message>
    <message>
        <source>Who sees the post: public, unlisted, private or direct.</source>
        <translation>Wer den Beitrag sieht: public, unlisted, private oder direct.</translation>
    </message>
    <message>
        <source>The post&apos;s content warning.</source>
        <translation>Die Inhaltswarnung des Beitrags.</translation>
    </message>
    <message>
        <source>Conversation</source>
        <translation>Unterhaltung</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Bookmarks</source>
        <translation>Lesezeichen</translation>
    </message>
    <message>
        <source>Comments</source>
        <translation>Kommentare</translation>
    </message>
    <message>
        <source>New post</source>
        <translation>Neuer Beitrag</translation>
    </message>
    <message>
        <source>Reply to %1</source>
        <translation>Antwort an %1</translation>
    </message>
    <message>
        <source>Edit the post</source>
        <translation>Beitrag bearbeiten</translation>
    </message>
    <message>
        <source>This has no address that is sure to be public, so it cannot be shared.</source>
        <translation>Dies hat keine sicher öffentliche Adresse und kann daher nicht geteilt werden.</translation>
    </message>
    <message>
        <source>Share as a post</source>
        <translation>Als Beitrag teilen</translation>
    </message>
    <message>
        <source>Posted.</source>
        <translation>Veröffentlicht.</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Gespeichert.</translation>
    </message>
    <message>
        <source>Allow Latchkey to do this?</source>
        <translation>Latchkey dies erlauben?</translation>
    </message>
    <message>
        <source>Your login was made for less. %1 will ask you in the browser, and Latchkey then goes on.</source>
        <translation>Ihre Anmeldung umfasst das nicht. %1 fragt Sie im Browser, danach macht Latchkey weiter.</translation>
    </message>
    <message>
        <source>Open the browser</source>
        <translation>Browser öffnen</translation>
    </message>
    <message>
        <source>Delete this post?</source>
        <translation>Diesen Beitrag löschen?</translation>
    </message>
    <message>
        <source>It is deleted for everyone, and that cannot be undone.</source>
        <translation>Er wird für alle gelöscht, und das lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>edited</source>
        <translation>bearbeitet</translation>
    </message>
    <message>
        <source>Only people mentioned</source>
        <translation>Nur erwähnte Personen</translation>
    </message>
    <message>
        <source>Followers only</source>
        <translation>Nur Follower</translation>
    </message>
    <message numerus="yes">
        <source>%Ln vote(s)</source>
        <translation>
            <numerusform>%Ln Stimme</numerusform>
            <numerusform>%Ln Stimmen</numerusform>
        </translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Beendet</translation>
    </message>
    <message>
        <source>Ends %1</source>
        <translation>Endet %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln follower(s)</source>
        <translation>
            <numerusform>%Ln Follower</numerusform>
            <numerusform>%Ln Follower</numerusform>
        </translation>
    </message>
    <message>
        <source>Follows you</source>
        <translation>Folgt Ihnen</translation>
    </message>
    <message>
        <source>Block %1?</source>
        <translation>%1 blockieren?</translation>
    </message>
    <message>
        <source>You will no longer follow each other or see each other&apos;s posts.</source>
        <translation>Sie folgen einander nicht mehr und sehen die Beiträge des anderen nicht mehr.</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Blockieren</translation>
    </message>
    <message>
        <source>Your server lets no app post to followers only.</source>
        <translation>Ihr Server lässt keine App nur für Follower veröffentlichen.</translation>
    </message>
    <message>
        <source>Your server lets no app change a content warning.</source>
        <translation>Ihr Server lässt keine App eine Inhaltswarnung ändern.</translation>
    </message>
    <message>
        <source>Your earlier try has arrived after all. Edit that post, or send this again to have both.</source>
        <translation>Ihr früherer Versuch ist doch angekommen. Bearbeiten Sie jenen Beitrag, oder senden Sie diesen erneut, um beide zu haben.</translation>
    </message>
    <message>
        <source>The publisher&apos;s transcript is damaged, or is not VTT, SRT, JSON or HTML.</source>
        <translation>Das Transkript des Herausgebers ist beschädigt oder nicht VTT, SRT, JSON oder HTML.</translation>
    </message>
    <message>
        <source>This file is not sound or video in a format that can be played.</source>
        <translation>Diese Datei ist weder Ton noch Video in einem abspielbaren Format.</translation>
    </message>
    <message>
        <source>This stream is live or unfinished, so it cannot be downloaded yet.</source>
        <translation>Dieser Stream ist live oder unfertig und lässt sich noch nicht herunterladen.</translation>
    </message>
    <message>
        <source>A part of this stream is damaged, or in a format that cannot be played.</source>
        <translation>Ein Teil dieses Streams ist beschädigt oder hat ein Format, das sich nicht abspielen lässt.</translation>
    </message>
    <message>
        <source>The live stream has stopped.</source>
        <translation>Der Livestream ist abgebrochen.</translation>
    </message>
    <message>
        <source>This address looks personal. Subscribe to its feed to play it.</source>
        <translation>Diese Adresse sieht persönlich aus. Abonnieren Sie den zugehörigen Feed, um sie abzuspielen.</translation>
    </message>
    <message>
        <source>Opened files</source>
        <translation>Geöffnete Dateien</translation>
    </message>
    <message>
        <source>A feed from %1 has a personal address. It is fetched from here, and its marks are not synced.</source>
        <translation>Ein Feed von %1 hat eine persönliche Adresse. Er wird von hier abgerufen, und seine Markierungen werden nicht abgeglichen.</translation>
    </message>
    <message>
        <source>There is an account already: %1. Remove it first.</source>
        <translation>Es gibt schon ein Konto: %1. Entfernen Sie es zuerst.</translation>
    </message>
    <message>
        <source>There is no reader account.</source>
        <translation>Es gibt kein Reader-Konto.</translation>
    </message>
    <message>
        <source>%1 no longer has what it had. Nothing was removed here, and the feeds that it lacks are fetched directly.</source>
        <translation>%1 hat seinen früheren Bestand nicht mehr. Hier wurde nichts entfernt, und die dort fehlenden Feeds werden direkt abgerufen.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more article(s) will come with the next sync.</source>
        <translation>
            <numerusform>%Ln weiterer Artikel kommt mit dem nächsten Abgleich.</numerusform>
            <numerusform>%Ln weitere Artikel kommen mit dem nächsten Abgleich.</numerusform>
        </translation>
    </message>
    <message>
        <source>The API of FreshRSS at %1 is switched off. Its administrator can allow API access under Authentication.</source>
        <translation>Die API von FreshRSS auf %1 ist abgeschaltet. Die Administration kann den API-Zugriff unter „Authentifizierung“ erlauben.</translation>
    </message>
    <message>
        <source>No Google Reader API was found at %1. Give the address at which you open Miniflux or FreshRSS.</source>
        <translation>Auf %1 wurde keine Google-Reader-API gefunden. Geben Sie die Adresse an, unter der Sie Miniflux oder FreshRSS öffnen.</translation>
    </message>
    <message>
        <source>%1 refused the login. FreshRSS needs the API password from your profile there, not the one that you sign in with.</source>
        <translation>%1 hat die Anmeldung abgelehnt. FreshRSS braucht das API-Passwort aus Ihrem Profil, nicht das, mit dem Sie sich dort anmelden.</translation>
    </message>
    <message>
        <source>%1 refused the login. In Miniflux, switch on the Google Reader API under Settings, Integrations, and use the name and password that you set there.</source>
        <translation>%1 hat die Anmeldung abgelehnt. Schalten Sie in Miniflux unter Einstellungen, Dienste die Google-Reader-API ein, und verwenden Sie den dort festgelegten Namen und das Passwort.</translation>
    </message>
    <message>
        <source>%1 did not answer as a Google Reader API does.</source>
        <translation>%1 hat nicht wie eine Google-Reader-API geantwortet.</translation>
    </message>
    <message>
        <source>%1 could not subscribe to it.</source>
        <translation>%1 konnte ihn nicht abonnieren.</translation>
    </message>
    <message>
        <source>The answers of %1 contradict each other, so nothing was changed.</source>
        <translation>Die Antworten von %1 widersprechen sich; daher wurde nichts geändert.</translation>
    </message>
    <message>
        <source>Sync is not set up. Log in to a gPodder or Nextcloud server, choose a folder, or add a reader account.</source>
        <translation>Der Abgleich ist nicht eingerichtet. Melden Sie sich bei einem gPodder- oder Nextcloud-Server an, wählen Sie einen Ordner oder fügen Sie ein Reader-Konto hinzu.</translation>
    </message>
    <message>
        <source>List the directory&apos;s most popular shows in your country.</source>
        <translation>Die beliebtesten Sendungen des Verzeichnisses in Ihrem Land auflisten.</translation>
    </message>
    <message>
        <source>List the episodes that were played, the latest first.</source>
        <translation>Die abgespielten Folgen auflisten, die letzte zuerst.</translation>
    </message>
    <message>
        <source>Print the time listened, by month and show, and the time saved.</source>
        <translation>Die Hörzeit nach Monat und Sendung sowie die gesparte Zeit ausgeben.</translation>
    </message>
    <message>
        <source>Mark a moment of an episode, such as 12:03.</source>
        <translation>Eine Stelle einer Folge merken, etwa 12:03.</translation>
    </message>
    <message>
        <source>Delete a bookmark.</source>
        <translation>Ein Lesezeichen löschen.</translation>
    </message>
    <message>
        <source>List the bookmarks, newest first.</source>
        <translation>Die Lesezeichen auflisten, das neueste zuerst.</translation>
    </message>
    <message>
        <source>Write the bookmarks as Markdown.</source>
        <translation>Die Lesezeichen als Markdown schreiben.</translation>
    </message>
    <message>
        <source>Exchange changes with the sync server, the sync folder and the reader account.</source>
        <translation>Änderungen mit dem Abgleichsserver, dem Abgleichsordner und dem Reader-Konto austauschen.</translation>
    </message>
    <message>
        <source>Log in to Miniflux or FreshRSS, and fetch the newest articles.</source>
        <translation>Bei Miniflux oder FreshRSS anmelden und die neuesten Artikel abrufen.</translation>
    </message>
    <message>
        <source>Forget that account. Its feeds stay as local ones.</source>
        <translation>Dieses Konto vergessen. Seine Feeds bleiben als lokale erhalten.</translation>
    </message>
    <message>
        <source>The user name.</source>
        <translation>Der Benutzername.</translation>
    </message>
    <message>
        <source>Keep the feed out of the reader account.</source>
        <translation>Den Feed nicht ins Reader-Konto aufnehmen.</translation>
    </message>
    <message>
        <source>Also unsubscribe here from the feeds that the account has brought.</source>
        <translation>Hier auch die Feeds abbestellen, die das Konto mitgebracht hat.</translation>
    </message>
    <message>
        <source>The bookmark&apos;s note.</source>
        <translation>Die Notiz zum Lesezeichen.</translation>
    </message>
    <message>
        <source>The next sync adds it to your reader account.</source>
        <translation>Der nächste Abgleich nimmt ihn in Ihr Reader-Konto auf.</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>TIME must be seconds, or a time such as 12:03.</source>
        <translation>TIME muss eine Zahl von Sekunden oder eine Zeit wie 12:03 sein.</translation>
    </message>
    <message>
        <source>There is no bookmark %1 in the library.</source>
        <translation>In der Bibliothek gibt es kein Lesezeichen %1.</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Monat</translation>
    </message>
    <message>
        <source>Listened</source>
        <translation>Gehört</translation>
    </message>
    <message>
        <source>Time saved: %1</source>
        <translation>Gesparte Zeit: %1</translation>
    </message>
    <message>
        <source>An account needs --user and --password-file.</source>
        <translation>Ein Konto braucht --user und --password-file.</translation>
    </message>
    <message>
        <source>Playing a video</source>
        <translation>Ein Video läuft</translation>
    </message>
    <message>
        <source>Playing an episode</source>
        <translation>Eine Folge läuft</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Nothing played yet</source>
        <translation>Noch nichts abgespielt</translation>
    </message>
    <message>
        <source>The episodes that you play are listed here.</source>
        <translation>Hier stehen die Folgen, die Sie abspielen.</translation>
    </message>
    <message>
        <source>Played: %1</source>
        <translation>Abgespielt: %1</translation>
    </message>
    <message>
        <source>Play the trailer</source>
        <translation>Trailer abspielen</translation>
    </message>
    <message>
        <source>Live now</source>
        <translation>Jetzt live</translation>
    </message>
    <message>
        <source>Live from %1</source>
        <translation>Live ab %1</translation>
    </message>
    <message>
        <source>Subscribed</source>
        <translation>Abonniert</translation>
    </message>
    <message>
        <source>Find a podcast</source>
        <translation>Podcast finden</translation>
    </message>
    <message>
        <source>Shows</source>
        <translation>Sendungen</translation>
    </message>
    <message>
        <source>Took “%1” out of its folder.</source>
        <translation>„%1“ wurde aus dem Ordner genommen.</translation>
    </message>
    <message>
        <source>Moved “%1” to %2.</source>
        <translation>„%1“ wurde nach %2 verschoben.</translation>
    </message>
    <message>
        <source>A bookmark at %1 in “%2”. The note may stay empty.</source>
        <translation>Ein Lesezeichen bei %1 in „%2“. Die Notiz darf leer bleiben.</translation>
    </message>
    <message>
        <source>Add the bookmark</source>
        <translation>Lesezeichen hinzufügen</translation>
    </message>
    <message>
        <source>Bookmarked at %1.</source>
        <translation>Lesezeichen bei %1 gesetzt.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Removed the bookmark.</source>
        <translation>Das Lesezeichen wurde entfernt.</translation>
    </message>
    <message numerus="yes">
        <source>Exported %n bookmark(s).</source>
        <translation>
            <numerusform>%n Lesezeichen exportiert.</numerusform>
            <numerusform>%n Lesezeichen exportiert.</numerusform>
        </translation>
    </message>
    <message>
        <source>As published</source>
        <translation>Wie veröffentlicht</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Video</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Ton</translation>
    </message>
    <message>
        <source>%1p</source>
        <translation>%1× {1p?}</translation>
    </message>
    <message>
        <source>%L1 kbit/s</source>
        <translation>%L1 kbit/s</translation>
    </message>
    <message>
        <source>Paused, because %1 was disconnected.</source>
        <translation>Pausiert, weil %1 getrennt wurde.</translation>
    </message>
    <message>
        <source>The desktop&apos;s output</source>
        <translation>Die Ausgabe des Systems</translation>
    </message>
    <message numerus="yes">
        <source>%n other show(s)</source>
        <translation>
            <numerusform>%n andere Sendung</numerusform>
            <numerusform>%n andere Sendungen</numerusform>
        </translation>
    </message>
    <message>
        <source>Clear the history?</source>
        <translation>Den Verlauf löschen?</translation>
    </message>
    <message>
        <source>The statistics go with it, also on the machines that share your sync folder. Bookmarks and positions stay.</source>
        <translation>Die Statistik wird mit gelöscht, auch auf den Rechnern, die Ihren Abgleichsordner teilen. Lesezeichen und Positionen bleiben.</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>%1 by speed, %2 by skipping</source>
        <translation>%1 durch Tempo, %2 durch Überspringen</translation>
    </message>
    <message>
        <source>%1 in all</source>
        <translation>%1 insgesamt</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>“%1” is left out, because its address is on the server&apos;s own machine.</source>
        <translation>„%1“ wird ausgelassen, weil die Adresse auf dem Rechner des Servers selbst liegt.</translation>
    </message>
    <message>
        <source>%1 sent the episode compressed, though it was asked not to.</source>
        <translation>%1 hat die Folge komprimiert gesendet, obwohl das nicht gewünscht war.</translation>
    </message>
</context>
<context>
    <name>Transport</name>
    <message numerus="yes">
        <source>Back %n second(s)</source>
        <translation>
            <numerusform>%n Sekunde zurück</numerusform>
            <numerusform>%n Sekunden zurück</numerusform>
        </translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
    <message numerus="yes">
        <source>Forward %n second(s)</source>
        <translation>
            <numerusform>%n Sekunde vor</numerusform>
            <numerusform>%n Sekunden vor</numerusform>
        </translation>
    </message>
    <message>
        <source>Next in the queue</source>
        <translation>Nächste Folge der Warteschlange</translation>
    </message>
</context>
<context>
    <name>Tray</name>
    <message>
        <source>Latchkey</source>
        <translation>Latchkey</translation>
    </message>
    <message>
        <source>Show Latchkey</source>
        <translation>Latchkey anzeigen</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Refresh all</source>
        <translation>Alle aktualisieren</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
</context>
<context>
    <name>WebsiteBrowser</name>
    <message>
        <source>Log in to %1, then press Done.</source>
        <translation>Melden Sie sich bei %1 an und drücken Sie dann „Fertig“.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
</context>
<context>
    <name>Welcome</name>
    <message>
        <source>Welcome to Latchkey</source>
        <translation>Willkommen bei Latchkey</translation>
    </message>
    <message>
        <source>Follow podcasts and blogs, including the ones you pay for. Logins and personal addresses stay in your keychain.</source>
        <translation>Folgen Sie Podcasts und Blogs, auch den bezahlten. Anmeldungen und persönliche Adressen bleiben in Ihrem Schlüsselbund.</translation>
    </message>
    <message>
        <source>Find a podcast</source>
        <translation>Podcast finden</translation>
    </message>
    <message>
        <source>Add a feed</source>
        <translation>Feed hinzufügen</translation>
    </message>
    <message>
        <source>Set up sync</source>
        <translation>Synchronisierung einrichten</translation>
    </message>
    <message>
        <source>Read a fediverse timeline</source>
        <translation>Fediverse-Timeline lesen</translation>
    </message>
    <message>
        <source>Bring over your gPodder library</source>
        <translation>Ihre gPodder-Bibliothek übernehmen</translation>
    </message>
    <message>
        <source>Import a library or OPML</source>
        <translation>Bibliothek oder OPML importieren</translation>
    </message>
    <message>
        <source>Use Miniflux or FreshRSS</source>
        <translation>Miniflux oder FreshRSS verwenden</translation>
    </message>
</context>
</TS>
