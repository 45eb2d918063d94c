<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.latchkey.Latchkey</id>
  <name>Latchkey</name>
  <summary>Podcasts and feeds, including the ones you pay for</summary>
  <summary xml:lang="de">Podcasts und Feeds, auch die bezahlten</summary>
  <summary xml:lang="es">Pódcast y canales, también los de pago</summary>
  <summary xml:lang="fr">Podcasts et flux, y compris ceux que vous payez</summary>
  <summary xml:lang="ja">有料のものも含め、ポッドキャストとフィードをまとめて</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Latchkey is a podcast player and feed reader with a queue, chapters, transcripts, automatic downloads, folders
      and full-text search.
    </p>
    <p>
      It also opens members' feeds. It logs in with PodPass, Open Membership, a personal address or a password, keeps
      those secrets in your keychain, explains a publisher's device limit, and moves it all to another machine.
    </p>
  </description>
  <launchable type="desktop-id">org.latchkey.Latchkey.desktop</launchable>
  <provides>
    <binary>latchkey</binary>
    <binary>latchkey-cli</binary>
    <mediatype>text/x-opml+xml</mediatype>
    <mediatype>application/x-ommem</mediatype>
    <mediatype>application/x-latchkey-library</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.2.0" date="2026-12-25"/>
    <release version="0.1.0" date="2026-12-19"/>
  </releases>
</component>
