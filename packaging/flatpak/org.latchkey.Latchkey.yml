# This manifest has never been built. Its sources are named by tag, and want checksums before it is published.
id: org.latchkey.Latchkey
runtime: org.kde.Platform
runtime-version: "6.8"
sdk: org.kde.Sdk
base: io.qt.qtwebengine.BaseApp
base-version: "6.8"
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
  - --talk-name=org.freedesktop.Notifications
  - --talk-name=org.kde.StatusNotifierWatcher
  - --own-name=org.mpris.MediaPlayer2.latchkey
  - --env=QTWEBENGINEPROCESS_PATH=/app/bin/QtWebEngineProcess
cleanup: [/include, /lib/cmake, /lib/pkgconfig, "*.a", "*.la"]
cleanup-commands: [/app/cleanup-BaseApp.sh]
modules:
  - name: pugixml
    buildsystem: cmake-ninja
    config-opts: [-DCMAKE_POSITION_INDEPENDENT_CODE=ON]
    sources: [{type: git, url: "https://github.com/zeux/pugixml.git", tag: v1.13}]
  - name: gumbo
    sources: [{type: git, url: "https://github.com/google/gumbo-parser.git", tag: v0.10.1}]
  - name: qtkeychain
    buildsystem: cmake-ninja
    config-opts: [-DBUILD_WITH_QT6=ON, -DBUILD_TRANSLATIONS=OFF]
    sources: [{type: git, url: "https://github.com/frankosterfeld/qtkeychain.git", tag: 0.14.3}]
  - name: libass
    sources: [{type: git, url: "https://github.com/libass/libass.git", tag: 0.17.3}]
  - name: libplacebo
    buildsystem: meson
    config-opts: [-Dvulkan=disabled, -Dopengl=disabled, -Ddemos=false]
    sources: [{type: git, url: "https://github.com/haasn/libplacebo.git", tag: v7.349.0}]
  - name: libmpv
    buildsystem: meson
    config-opts: [-Dlibmpv=true, -Dcplayer=false, -Dlua=disabled, -Dmanpage-build=disabled]
    sources: [{type: git, url: "https://github.com/mpv-player/mpv.git", tag: v0.39.0}]
  - name: latchkey
    buildsystem: cmake-ninja
    config-opts: [-DBUILD_TESTING=OFF, -DCMAKE_BUILD_TYPE=Release]
    sources: [{type: dir, path: ../.., skip: [build]}]
