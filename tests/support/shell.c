#include "shell.h"

#include "trial.h"

#include <stdlib.h>
#include <unistd.h>

static char *folder;
static char *printed;

static void drop_privileges(gpointer unused)
{
    enum { NOBODY = 65534 };
    (void)unused;
    if (geteuid() == 0 && (setgid(NOBODY) != 0 || setuid(NOBODY) != 0))
        _exit(EXIT_FAILURE);
}

static const char *run(const char *script, GSpawnChildSetupFunc setup)
{
    g_autofree char *merged = g_strconcat("exec 2>&1; PATH=$PWD/.bin:$PATH\n", script, NULL);
    g_auto(GStrv) arguments = g_strsplit("sh -c script", " ", -1);
    g_free(arguments[2]);
    arguments[2] = g_steal_pointer(&merged);
    g_clear_pointer(&printed, g_free);
    ck_assert(g_spawn_sync(folder, arguments, NULL, G_SPAWN_SEARCH_PATH, setup, NULL, &printed,
                           NULL, NULL, NULL));
    return printed;
}

const char *shell(const char *script)
{
    return run(script, NULL);
}

const char *shell_unprivileged(const char *script)
{
    return run(script, drop_privileges);
}

/* The command is copied, since another user may not be let into the build's folder. */
static void make_folder(void)
{
    g_autofree char *source = g_get_current_dir();
    g_autofree char *program = g_canonicalize_filename(PROGRAM, NULL);
    g_setenv("SOURCE", source, TRUE);
    g_setenv("PROGRAM", program, TRUE);
    folder = g_dir_make_tmp("ptf2qtf-test-XXXXXX", NULL);
    assert_shell("chmod 755 . && mkdir -m 755 .bin && install \"$PROGRAM\" .bin/ptf2qtf", "");
}

static void remove_folder(void)
{
    shell("chmod -R u+w . && rm -rf \"$PWD\"");
    g_clear_pointer(&printed, g_free);
    g_clear_pointer(&folder, g_free);
}

void shell_add_fixture(TCase *tests)
{
    tcase_add_checked_fixture(tests, make_folder, remove_folder);
}

void shell_write(const char *path, const char *text)
{
    g_autofree char *full = g_build_filename(folder, path, NULL);
    g_autofree char *parent = g_path_get_dirname(full);
    ck_assert_int_eq(g_mkdir_with_parents(parent, 0755), 0);
    /* GLib 2.74 leaves the end of a longer file in place. */
    (void)unlink(full);
    ck_assert(g_file_set_contents_full(full, text, -1, G_FILE_SET_CONTENTS_NONE, 0644, NULL));
}

const char *shell_page(const char *path)
{
    g_autofree char *full = g_build_filename(folder, path, NULL);
    g_autofree char *text = NULL;
    ck_assert_msg(g_file_get_contents(full, &text, NULL, NULL), "%s is missing", path);
    g_autoptr(GString) qtf = g_string_new(
        g_str_has_prefix(text, "topic ") ? qtf_after_topic_header(slice_of(text)) : text);
    g_free(printed);
    printed = trial_page(&(Trial){.qtf = qtf});
    return printed;
}
