#!/bin/sh
# install-packages.sh PACKAGE...: installs those of the Debian packages that are not there yet.
set -eu
if ! command -v apt-get >/dev/null; then
    echo "This is not Debian. Please install your system's equivalents of: $*" >&2
    exit 1
fi
missing=
for package; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' ||
        missing="$missing $package"
done
test -n "$missing" || exit 0
as_root=sudo
test "$(id -u)" != 0 || as_root=
$as_root apt-get update
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends $missing
