#include "tests/sandbox/Pages.h"

#include "tests/sandbox/Message.h"

namespace latchkey::sandbox {

QString page(const QString& title, const QString& body, const QString& head)
{
    return uR"(<!doctype html><html lang="en"><head><meta charset="utf-8"><title>%1</title>%3<style>
body { font: 16px/1.5 system-ui, sans-serif; color: #22303a; background: #eef3f6; margin: 0; }
main { max-width: 24rem; margin: 3rem auto; padding: 1.5rem 2rem 2rem; background: white; border-radius: 12px; }
input, button { box-sizing: border-box; display: block; width: 100%; margin-top: .7rem; padding: .6rem; font: inherit;
                border: 1px solid #9fb0bb; border-radius: 6px; }
button { color: white; background: #1d5f85; border: 0; cursor: pointer; }
</style></head><body><main><h1>%1</h1>%2</main></body></html>)"_s.arg(title.toHtmlEscaped(), body, head);
}

} // namespace latchkey::sandbox
