latchkey_library(base
    SOURCES
        Budget.cpp Clock.h Completion.h FileLock.cpp Gate.cpp Json.cpp PrivateFile.cpp ProcessLock.cpp Result.h
        Scope.cpp Secret.h Task.h Tr.h Utc.h Worker.h
    PUBLIC Qt6::Core)

target_precompile_headers(latchkey_base PRIVATE
    <QCoreApplication> <QDateTime> <QDir> <QFile> <QHash> <QJsonArray> <QJsonDocument> <QJsonObject> <QLocale>
    <QRegularExpression> <QSet> <QThreadPool> <QTimer> <QUrl> <QUrlQuery>
    <algorithm> <chrono> <coroutine> <functional> <memory> <optional> <variant>)
