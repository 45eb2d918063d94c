# This manifest has never been built. The runtime has OpenSSL, SQLite, zlib, Brotli, zstd, ICU, libsecret, librsvg,
# libavif and FFmpeg.
id: org.latchkey.Latchkey
runtime: org.kde.Platform
runtime-version: "6.10"
sdk: org.kde.Sdk
base: io.qt.qtwebengine.BaseApp
base-version: "6.10"
command: latchkey
finish-args:
  - --share=network
  - --share=ipc
  - --socket=wayland
  - --socket=fallback-x11
  - --socket=pulseaudio
  - --device=dri
  # Files go through the portal, so there is no access to the file system.
  - --talk-name=org.freedesktop.secrets
  - --talk-name=org.kde.kwalletd5
  - --talk-name=org.kde.kwalletd6
  - --talk-name=org.freedesktop.Notifications
  - --talk-name=org.kde.StatusNotifierWatcher
  - --own-name=org.mpris.MediaPlayer2.latchkey.*
  # The base puts WebEngine under /app, where the runtime's Qt does not look.
  - --env=QML_IMPORT_PATH=/app/qml
  - --env=QTWEBENGINEPROCESS_PATH=/app/bin/QtWebEngineProcess
cleanup: [/include, /lib/cmake, /lib/pkgconfig, /mkspecs, /share/man, "*.a", "*.la"]
cleanup-commands: [/app/cleanup-BaseApp.sh]
modules:
  - name: pugixml
    buildsystem: cmake-ninja
    config-opts: [-DCMAKE_BUILD_TYPE=Release, -DCMAKE_INSTALL_LIBDIR=lib, -DCMAKE_POSITION_INDEPENDENT_CODE=ON]
    sources:
      - type: git
        url: https://github.com/zeux/pugixml.git
        tag: v1.14
        commit: db78afc2b7d8f043b4bc6b185635d949ea2ed2a8
  - name: gumbo
    sources:
      - type: git
        url: https://github.com/google/gumbo-parser.git
        tag: v0.10.1
        commit: 3973c58d759574f2899528d2b3379e17d66dbcad
  - name: qtkeychain
    buildsystem: cmake-ninja
    config-opts: [-DCMAKE_BUILD_TYPE=Release, -DCMAKE_INSTALL_LIBDIR=lib, -DBUILD_WITH_QT6=ON, -DBUILD_TRANSLATIONS=OFF]
    sources:
      - type: archive
        url: https://github.com/frankosterfeld/qtkeychain/archive/0.15.0.tar.gz
        sha256: f4254dc8f0933b06d90672d683eab08ef770acd8336e44dfa030ce041dc2ca22
  - name: libass
    config-opts: [--disable-static]
    sources:
      - type: archive
        url: https://github.com/libass/libass/releases/download/0.17.5/libass-0.17.5.tar.gz
        sha256: caab4b993dd7be6187c55623b789ed75dddefea6e65938af134637c732fe094a
  - name: libplacebo
    buildsystem: meson
    config-opts: [--libdir=lib, -Ddemos=false]
    sources:
      # Not an archive, which would lack the submodules that its build runs.
      - type: git
        url: https://github.com/haasn/libplacebo.git
        tag: v7.360.1
        commit: cee9b076f2c63104ccfd497fa79c39a867293ec4
  - name: libmpv
    buildsystem: meson
    config-opts: [--libdir=lib, -Dlibmpv=true, -Dcplayer=false, -Dlua=disabled, -Dx11=disabled, -Dmanpage-build=disabled]
    sources:
      - type: archive
        url: https://github.com/mpv-player/mpv/archive/refs/tags/v0.41.0.tar.gz
        sha256: ee21092a5ee427353392360929dc64645c54479aefdb5babc5cfbb5fad626209
  - name: latchkey
    buildsystem: cmake-ninja
    builddir: true
    config-opts: [-DBUILD_TESTING=OFF, -DCMAKE_BUILD_TYPE=Release]
    sources: [{type: dir, path: ../.., skip: [build, .git]}]
