# Installs what is missing on Debian and its kin. Goals named after it wait for it.

DEPS = gcc g++ libc6-dev binutils pkg-config libglib2.0-dev libpcre2-dev libmd4c-dev \
	libmd4c-html0-dev libyaml-dev zlib1g-dev check dpkg-dev ninja-build
DEPS_CI = $(DEPS) clang clang-format clang-tidy libclang-rt-dev mandoc python3 cmark-gfm \
	mingw-w64-x86-64-dev chromium chromium-driver
DEPS_BENCH = $(DEPS) python3 cmark doxygen libcmark-dev \
	libfreetype-dev libjsoncpp-dev libsdl2-dev libmbedtls-dev libnvme-dev libsfml-dev libeigen3-dev \
	libtag1-dev

AFTER_DEPS = $(filter deps deps-ci deps-bench,$(MAKECMDGOALS))

.PHONY: deps deps-ci deps-bench
deps: PACKAGES = $(DEPS)
deps-ci: PACKAGES = $(DEPS_CI)
deps-bench: PACKAGES = $(DEPS_BENCH)

deps deps-ci deps-bench:
	@sh packaging/install-packages.sh $(PACKAGES)
