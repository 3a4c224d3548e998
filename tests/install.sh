#!/bin/sh
# Installs into a scratch folder, uses the result as a user would, and uninstalls it again.
set -eu
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
prefix=$stage/root/opt/p

fail() {
    echo "tests/install.sh: $*" >&2
    exit 1
}

# Builds the example with the given command, and runs it.
try_example() {
    "$@" -o "$stage/example" ${LDFLAGS:-}
    LD_LIBRARY_PATH=$prefix/lib "$stage/example" >"$stage/qtf" 2>"$stage/log"
    grep -qF 'Hello, [* world]' "$stage/qtf" || fail "the example gave no QTF: $*"
    grep -qF "hello.ptf:3: no anchor is named 'Greetings'" "$stage/log" || fail "no warning: $*"
}

$MAKE -s install DESTDIR="$stage/root" PREFIX=/opt/p LIBDIR=/opt/p/lib
for file in share/man/man1/ptf2qtf.1 share/man/man3/ptf2qtf.3 share/man/man5/ptf.5 \
    share/bash-completion/completions/ptf2qtf share/doc/ptf2qtf/api.qtf lib/libptf2qtf.so.1; do
    test -s "$prefix/$file" || fail "$file is not installed"
done
(cd / && "$prefix/bin/ptf2qtf" --strict --check "$prefix/share/doc/ptf2qtf/samples/README.ptf")

flags() {
    PKG_CONFIG_PATH=$prefix/lib/pkgconfig pkg-config --define-variable=prefix="$prefix" "$@" ptf2qtf
}
try_example $CC -std=c99 -Wall -Werror samples/example.c $(flags --cflags --libs)
readelf -d "$stage/example" | grep -qF '[libptf2qtf.so.1]' || fail "the soname is wrong"
try_example $CXX -Wall -Werror -x c++ samples/example.c -x none $(flags --cflags --libs)
try_example $CC samples/example.c \
    $(flags --cflags --libs --static | sed 's/-lptf2qtf/-l:libptf2qtf.a/')

foreign=$({
    nm -D --defined-only "$prefix/lib/libptf2qtf.so"
    nm -g --defined-only "$prefix/lib/libptf2qtf.a"
} | awk 'NF == 3 && $3 !~ /^(ptf2qtf_|_)/ { print $3 }')
test -z "$foreign" || fail "inner names are exported: $foreign"

for library in "-D $prefix/lib/libptf2qtf.so" "-g $prefix/lib/libptf2qtf.a"; do
    nm --defined-only $library >"$stage/names"
    while read -r name; do
        grep -q " T $name\$" "$stage/names" || fail "$name is not exported: $library"
    done <tests/released/symbols.txt
done

completed=$(bash -c '. "$1"; COMP_WORDS=(ptf2qtf --dialect = do); COMP_CWORD=3; _ptf2qtf
    echo "${COMPREPLY[@]}"' - "$prefix/share/bash-completion/completions/ptf2qtf")
test "$completed" = doxia || fail "completion gave '$completed'"

$MAKE -s uninstall DESTDIR="$stage/root" PREFIX=/opt/p LIBDIR=/opt/p/lib
left=$(find "$stage/root" ! -type d)
test -z "$left" || fail "uninstall left $left"

# As if make ran on another processor, where the program that it has built cannot run.
! $MAKE -n -W src/ptf2qtf.h install MAKE_HOST=other-pc-linux-gnu | grep -qF api.qtf ||
    fail "a cross build runs the program"
echo "The installed copy works."
