# Bash completion for ptf2qtf(1).

_ptf2qtf() {
    local current=${COMP_WORDS[COMP_CWORD]} option=${COMP_WORDS[COMP_CWORD - 1]} words=
    # Bash makes three words of --option=value.
    if [[ $current == = ]]; then
        current=
    elif [[ $option == = ]]; then
        option=${COMP_WORDS[COMP_CWORD - 2]}
    fi

    case $option in
    --comments) words='auto ptf' ;;
    --dialect) words='ptf doxia' ;;
    --from) words='ptf markdown text qtf c' ;;
    --to) words='qtf tpp html json ptf' ;;
    --diagnostics) words='text json github' ;;
    --encoding) words='UTF-8 UTF-16LE UTF-16BE ISO-8859-1 ISO-8859-2 WINDOWS-1250 WINDOWS-1252' ;;
    esac
    if [[ -z $words && $current == -W* ]]; then
        words=$(printf -- '-Wno-%s ' ambiguous-link bad-escape bad-macro bad-order bad-settings bad-pom broken-link \
            control-character doubtful-comment \
            doubtful-style empty-link encoding faulty-figure faulty-topic ignored-text indented-fence indented-macro \
            indented-table list-nesting list-number markdown large-macro missing-blank-line missing-figure \
            missing-snippet not-in-ptf output-name outside-root ragged-table skipped-level snippet-url stray-blank-line \
            stray-markup template-directive title-underline unclosed-fence unclosed-markup \
            unclosed-table undefined-variable unindented-paragraph unindented-title unknown-declaration \
            unknown-directive unknown-macro unknown-parameter)
    elif [[ -z $words && $current == -* ]]; then
        words='--base-url --book --check --code-reference --comments
            --depfile --diagnostics --dialect --encoding --exclude --extract --footer
            --from --header --help --includable --include
            --lang --marker --number-sections --predefine --print-styles --private --quiet
            --root --strict --styles --title --to --toc --topic-group --undocumented
            --version -D -Wno- -d -j -o'
    fi
    # With no words to offer, Bash completes file names.
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -o default -F _ptf2qtf ptf2qtf
