"""Completion in the real zsh and fish."""

import shutil
from pathlib import Path

from scene import Scene, run

shipped = Path(__file__).parents[2] / "packaging/linux"
expected = {
    "latchkey-cli --data-dir x re": "refresh remove restore",
    "latchkey-cli queue ": "add list remove",
    "latchkey-cli mark 1 un": "unread unstarred",
    "latchkey-cli add --pr": "--private",
    "latchkey --vers": "--version",
    "latchkey-cli import sho": "shows.opml",
    "latchkey-cli login 1 --token-file sho": "shows.opml",
}

# zsh completes only in its line editor, so this types into one and has it print what it would offer.
typing = r"""
zmodload zsh/zpty
zpty shell zsh -f
zpty -w shell "cd; fpath=(~ \$fpath); autoload compinit; compinit -u"
zpty -w shell 'compadd() { local -a m; [[ " $* " == *" -"[ODA]" "* ]] || { builtin compadd -O m "$@"; print -rl -- $m >>~/offered }; builtin compadd "$@" }'
zpty -w shell 'once() { zle complete-word; exit }; zle -N once; bindkey "^I" once'
zpty -wn shell $1$'\t'
zpty -r shell >/dev/null
"""


class ShellsTest(Scene):
    def check(self, complete):
        (self.home / "shows.opml").touch()
        for line, words in expected.items():
            with self.subTest(line):
                self.assertEqual(" ".join(sorted(set(complete(line)))), words)

    def test_fish(self):
        script = "cd; source $argv[1]; complete -C $argv[2]"
        self.check(lambda line: [each.split("\t")[0] for each in run("fish", "-c", script, shipped / "completion.fish", line).splitlines()])

    def test_zsh(self):
        shutil.copy(shipped / "completion.zsh", self.home / "_latchkey")

        def complete(line):
            (self.home / "offered").write_text("")
            run("zsh", "-fc", typing, "zsh", line)
            return (self.home / "offered").read_text().split()

        self.check(complete)
