// The moc of Qt 6.4 misses this definition in libstdc++, and then cannot parse <concepts> or <coroutine>.
#define _GLIBCXX_VISIBILITY(visibility)
