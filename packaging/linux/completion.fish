# Completes latchkey and latchkey-cli from what their --help says, so it knows every command and option.

function __latchkey_candidates
    set -l words (commandline -opc)
    set -l given
    set -l skip
    for word in $words[2..]
        test -n "$skip"; or string match -q -- '-*' $word; or set -a given $word
        set skip (string match -r -- '^--(?:.*-dir|.*-file|user|note|device|exclude)$' $word)
    end
    test -n "$skip"; and return 1

    if string match -q -- '-*' (commandline -ct)
        $words[1] --help 2>/dev/null | string match -ra -- '--[a-z][a-z-]+'
    else if test "$given[1]" = mark -a (count $given) = 2
        string join \n read unread starred unstarred
    else if string match -q -- '*-cli' $words[1]
        $words[1] --help 2>/dev/null | string match -rg -- "^  \\Q$(string join ' ' -- $given '')\\E([a-z]+)"
    else
        return 1
    end
end

# Where it has nothing to offer, the shell offers files.
for program in latchkey latchkey-cli
    complete -c $program -f -n 'count (__latchkey_candidates) >/dev/null' -a '(__latchkey_candidates)'
end
