# Completes latchkey and latchkey-cli from what their --help says, so it knows every command and option.

_latchkey() {
    local current=${COMP_WORDS[COMP_CWORD]} help word words=() skip=
    for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        [[ $skip || $word == -* ]] || words+=("$word")
        skip=
        case $word in --*-dir | --*-file | --user | --note | --device | --exclude) skip=1 ;; esac
    done
    COMPREPLY=()
    # The value of an option falls to the shell, which offers files.
    [[ $skip ]] && return
    help=$("$1" --help 2>/dev/null)
    if [[ $current == -* ]]; then
        mapfile -t COMPREPLY < <(compgen -W "$(grep -oE -- '--[a-z][a-z-]+' <<<"$help" | sort -u)" -- "$current")
    elif [[ ${words[0]:-} == mark && ${#words[@]} == 2 ]]; then
        mapfile -t COMPREPLY < <(compgen -W "read unread starred unstarred" -- "$current")
    elif [[ $1 == *-cli ]]; then
        mapfile -t COMPREPLY < <(compgen -W "$(grep -oP "^  ${words[*]}${words:+ }\K[a-z]+" <<<"$help" | sort -u)" -- "$current")
    fi
}

complete -o default -F _latchkey latchkey latchkey-cli
