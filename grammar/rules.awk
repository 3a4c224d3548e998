# Turns lines.pcre into C initializers for src/read/ptf/classifier.c.

function quoted(text,    i, byte, result) {
    for (i = 1; i <= length(text); i++) {
        byte = substr(text, i, 1)
        result = result (index("\\\"?", byte) ? "\\" : "") byte
    }
    return "\"" result "\""
}

# The text that a pattern with no operator matches, or nothing.
function literal(pattern,    i, byte, result) {
    for (i = 1; i <= length(pattern); i++) {
        byte = substr(pattern, i, 1)
        if (byte == "\\") {
            byte = substr(pattern, ++i, 1)
            if (byte ~ /[0-9A-Za-z]/)
                return ""
        } else if (index("^$.[|()?*+{", byte)) {
            return ""
        }
        result = result byte
    }
    return length(result) <= 3 ? result : ""
}

/^[A-Z]/ {
    pattern = $0
    sub(/^[^ ]+ +[^ ]+ +[^ ]+ +/, "", pattern)
    printf "{LINE_%s, PLACE_%s, %s, '%s', %s, %d},\n", $1, toupper($2), quoted(pattern), $3,
        quoted(literal(pattern)), length(literal(pattern))
}
