#pragma once

#include "tests/support/Programs.h"

namespace latchkey::test {

/// Has the real gPodder make a library in `home`, and returns its database's path. `script` is Python, and may call
/// `subscribe(address, login)`.
inline QString gpodderDatabase(const QString& home, const QString& script)
{
    const QString start = "from gpodder import core\n"
                          "pod = core.Core()\n"
                          "def subscribe(address, login=None): return pod.model.load_podcast(address, True, login)\n";
    const Run done =
        runProgram("env", {"GPODDER_HOME=" + home, "GPODDER_DISABLE_EXTENSIONS=1", "/usr/bin/python3", "-"},
                   (start + script + "\npod.db.commit()\npod.shutdown()\n").toUtf8());
    if (done.status != 0)
        qFatal("gPodder failed: %s", qPrintable(done.errors));
    return home + "/Database";
}

} // namespace latchkey::test
