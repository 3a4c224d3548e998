# Turns lines.pcre into C initializers for src/parse/classifier.c.
/^[A-Z]/ {
    pattern = $0
    sub(/^[^ ]+ +[^ ]+ +[^ ]+ +/, "", pattern)
    literal = ""
    for (i = 1; i <= length(pattern); i++) {
        byte = substr(pattern, i, 1)
        literal = literal (index("\\\"?", byte) ? "\\" : "") byte
    }
    printf "{LINE_%s, PLACE_%s, '%s', \"%s\"},\n", $1, toupper($2), $3, literal
}
