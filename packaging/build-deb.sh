#!/bin/sh
# build-deb.sh VERSION SOVERSION FOLDER: makes FOLDER/ptf2qtf_VERSION_ARCH.deb from "make install".
# DEBFULLNAME and DEBEMAIL name the maintainer.
set -eu
umask 022
version=$1 soversion=$2 folder=$3
architecture=$(dpkg --print-architecture)
libdir=/usr/lib/$(dpkg-architecture -qDEB_HOST_MULTIARCH)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
root=$work/debian/ptf2qtf
maintainer="${DEBFULLNAME:-The ptf2qtf authors} <${DEBEMAIL:-ptf2qtf@example.org}>"

$MAKE -s install DESTDIR="$root" PREFIX=/usr LIBDIR="$libdir"
set -- "$root/usr/bin/ptf2qtf" "$root$libdir/libptf2qtf.so.$version"
strip --strip-unneeded --remove-section=.comment "$@"
strip --strip-debug --remove-section=.comment "$root$libdir/libptf2qtf.a"
gzip -9n "$root"/usr/share/man/man*/*
cp LICENSE "$root/usr/share/doc/ptf2qtf/copyright"
gzip -9n >"$root/usr/share/doc/ptf2qtf/changelog.gz" <<CHANGELOG
ptf2qtf ($version) unstable; urgency=medium

  * Build version $version. Its changes are in the history of the source.

 -- $maintainer  $(date -Ru -d "@${SOURCE_DATE_EPOCH:-$(date +%s)}")
CHANGELOG

mkdir "$root/DEBIAN"
echo "libptf2qtf $soversion ptf2qtf (>= $version)" >"$root/DEBIAN/shlibs"
echo "activate-noawait ldconfig" >"$root/DEBIAN/triggers"
(cd "$root" && find usr -type f | LC_ALL=C sort | xargs md5sum >DEBIAN/md5sums)

# dpkg-shlibdeps runs only in what looks like a source package.
printf 'Source: ptf2qtf\n\nPackage: ptf2qtf\nArchitecture: any\n' >"$work/debian/control"
depends=$(cd "$work" && dpkg-shlibdeps -O "$@")

cat >"$root/DEBIAN/control" <<CONTROL
Package: ptf2qtf
Version: $version
Architecture: $architecture
Maintainer: $maintainer
Installed-Size: $(du -sk "$root/usr" | cut -f 1)
Depends: ${depends#shlibs:Depends=}
Suggests: bash-completion, libglib2.0-dev, libpcre2-dev, libmd4c-dev, libmd4c-html0-dev, libyaml-dev, zlib1g-dev
Section: text
Priority: optional
Description: converter from plain text to U++ rich text
 It turns PTF, APT, Markdown, plain READMEs and the doc comments of C and C++
 into QTF and Topic++ help. The package holds the command, the library and its
 header.
CONTROL
dpkg-deb --root-owner-group --build "$root" "$folder/ptf2qtf_${version}_$architecture.deb"
