# Turns a file into C strings, one for each line, with tabs for indents as U++ has them.
{
    line = $0
    quoted = ""
    while (sub(/^    /, "", line))
        quoted = quoted "\\t"
    for (i = 1; i <= length(line); i++) {
        byte = substr(line, i, 1)
        quoted = quoted (index("\\\"?", byte) ? "\\" : "") byte
    }
    print "\"" quoted "\\n\","
}
