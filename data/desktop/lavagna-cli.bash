# shellcheck shell=bash
# Completion for lavagna-cli. Commands, options and languages are read from its --help, so they
# never fall behind.

# Prints what may follow the word $2, for the command line whose help is $1.
_lavagna_cli_values() {
  case $2 in
    --lang) sed -n 's/^Languages: //p' <<<"$1" | tr -d , ;;
    --stage) grep -e --stage <<<"$1" | grep -oP '\x60\K\w+(?=\x60)' ;;
    --format) sed -n 's/^Formats: //p' <<<"$1" | tr -d , ;;
  esac
}

_lavagna_cli() {
  local word=$2 previous=$3 command=() help words
  # Bash splits --lang=ID at the sign.
  [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD - 2]}
  [[ $word == = ]] && word=
  ((COMP_CWORD > 1)) && [[ ${COMP_WORDS[1]} =~ ^[a-z]+$ ]] && command=("${COMP_WORDS[1]}")
  help=$(LC_ALL=C "${1/#\~/$HOME}" "${command[@]}" --help 2>/dev/null)

  words=$(_lavagna_cli_values "$help" "$previous")
  if [[ -z $words && $word == -* ]]; then
    words=$(grep -oE -- ' --?[a-z][a-z-]*' <<<"$help" | sort -u)
  elif ((COMP_CWORD == 1)); then
    words=$(sed -En '/^Commands/,/^$/s/^  (\w+).*/\1/p' <<<"$help")
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word"; compgen -f -- "$word")
    return
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}

complete -o default -o filenames -F _lavagna_cli lavagna-cli
