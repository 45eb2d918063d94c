find_package(Qt6 6.4 REQUIRED COMPONENTS Core DBus Gui LinguistTools Network OpenGL Qml Quick QuickControls2 Svg)
find_package(Qt6Keychain REQUIRED)
find_package(OpenSSL 3 REQUIRED)
find_package(SQLite3 3.35 REQUIRED)
if(NOT TARGET SQLite3::SQLite3)
    add_library(SQLite3::SQLite3 ALIAS SQLite::SQLite3)
endif()
find_package(ZLIB REQUIRED)
find_package(pugixml REQUIRED)
find_package(ICU REQUIRED COMPONENTS i18n uc)
find_package(PkgConfig REQUIRED)
pkg_check_modules(Brotli REQUIRED IMPORTED_TARGET libbrotlidec)
pkg_check_modules(Zstd REQUIRED IMPORTED_TARGET libzstd)
pkg_check_modules(Gumbo REQUIRED IMPORTED_TARGET gumbo)

# libmpv is loaded on first play, so only its headers are needed here.
find_path(MPV_INCLUDE_DIR mpv/client.h REQUIRED)

# So are the two libraries that libmpv brings along: one joins the parts of a stream, and one lists sound outputs.
pkg_check_modules(Avformat REQUIRED libavformat>=59)
pkg_check_modules(Pulse REQUIRED libpulse)
# So are librsvg and libavif, on the first picture that needs them. The structures of libavif differ between releases,
# so the very one that these headers describe is loaded.
pkg_check_modules(Rsvg REQUIRED librsvg-2.0>=2.52)
pkg_check_modules(Avif REQUIRED libavif>=0.11)
file(REAL_PATH ${pkgcfg_lib_Avif_avif} avif_file)
string(REGEX REPLACE ".*\\.so\\.([0-9]+).*" "\\1" AVIF_ABI ${avif_file})
