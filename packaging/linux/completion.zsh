#compdef latchkey latchkey-cli
# Completes from what --help says, so it knows every command and option.

local program=$words[1] word skip
local -a help given offered
for word in $words[2,CURRENT-1]; do
    [[ -n $skip || $word == -* ]] || given+=($word)
    skip=
    [[ $word == --(*-dir|*-file|user|device|exclude) ]] && skip=1
done
[[ -n $skip ]] && { _files; return }

help=(${(f)"$(${~program} --help 2>/dev/null)"})
if [[ $PREFIX == -* ]]; then
    offered=(${(f)"$(print -rl -- $help | grep -oE -- '--[a-z][a-z-]+')"})
elif [[ $given[1] == mark && $#given == 2 ]]; then
    offered=(read unread starred unstarred)
elif [[ $program == *-cli ]]; then
    offered=(${(f)"$(print -rl -- $help | grep -oP "^  \\Q$given${given:+ }\\E\\K[a-z]+")"})
fi
compadd -- ${(u)offered} || _files
