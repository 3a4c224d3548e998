# What differs between systems. The compiler says which one it builds for.

TARGET := $(shell $(CC) -dumpmachine 2>/dev/null)
OS_FOLDER = posix
SHARED = $(BUILD)/libptf2qtf.so.$(VERSION)
SHARED_FOLDER = $(LIBDIR)
SHARED_LINKS = libptf2qtf.so.$(SOVERSION) libptf2qtf.so
SHARED_FLAGS = -shared -Wl,-soname,libptf2qtf.so.$(SOVERSION)
SYSTEM_CFLAGS = -fPIC -fvisibility=hidden
HIDE_NAMES = $(OBJCOPY) --localize-hidden

ifneq ($(findstring mingw,$(TARGET))$(findstring windows-gnu,$(TARGET)),)
OS_FOLDER = windows
EXE = .exe
SHARED = $(BUILD)/libptf2qtf-$(SOVERSION).dll
SHARED_FOLDER = $(BINDIR)
SHARED_LINKS =
IMPORT_LIBRARY = $(BUILD)/libptf2qtf.dll.a
EXPORTS = $(BUILD)/exports.def
SHARED_FLAGS = -shared -Wl,--out-implib,$(IMPORT_LIBRARY)
SYSTEM_CFLAGS = $(if $(STATIC),-DPCRE2_STATIC -DGLIB_STATIC_COMPILATION)
# The limits on depth count on the stack that other systems give.
PROGRAM_FLAGS = -Wl,--stack,8388608
HIDE_NAMES = $(OBJCOPY) --wildcard --keep-global-symbol='ptf2qtf_*' --keep-global-symbol='.refptr.*'
CFLAGS ?= -O2 -g
else ifneq ($(findstring darwin,$(TARGET)),)
SHARED = $(BUILD)/libptf2qtf.$(SOVERSION).dylib
SHARED_LINKS = libptf2qtf.dylib
SHARED_FLAGS = -dynamiclib -install_name $(LIBDIR)/$(notdir $(SHARED)) -current_version $(VERSION)
# Its linker has made the hidden names local already.
HIDE_NAMES = true
CFLAGS ?= -O2 -g -fstack-protector-strong
else ifneq ($(findstring linux,$(or $(TARGET),linux)),)
PROGRAM_FLAGS = $(if $(STATIC),,-pie)
# Elsewhere a bare ldconfig forgets the folders that it knew.
REFRESH_LOADER = ldconfig
# Slices that were stored by halves are slow to load as one vector.
CFLAGS ?= -O2 -g -fno-plt -fno-tree-slp-vectorize -fstack-protector-strong -fstack-clash-protection
CPPFLAGS ?= -U_FORTIFY_SOURCE -D_FORTIFY_SOURCE=2
LDFLAGS ?= -Wl,-z,relro,-z,now
else
CFLAGS ?= -O2 -g -fstack-protector-strong
endif

# Whether what is built cannot run here. A make that does not name its own system builds for that.
processor_of = $(subst amd64,x86_64,$(subst arm64,aarch64,$(firstword $(subst -, ,$1))))
IS_ON_WINDOWS = $(filter msys cygwin mingw32 Windows32,$(subst -, ,$(MAKE_HOST)))
IS_CROSS ?= $(if $(and $(MAKE_HOST),$(TARGET)),$(if $(IS_ON_WINDOWS),,$(or $(EXE),$(filter-out \
	$(call processor_of,$(MAKE_HOST)),$(call processor_of,$(TARGET))))))
