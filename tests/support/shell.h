/* Runs the built command as a user would, in a scratch folder that each test has to itself. */
#pragma once

#include <check.h>
#include <glib.h>

/* Adds the fixture that makes and removes the folder. */
void shell_add_fixture(TCase *tests);

/* Makes the folders on the way too. */
void shell_write(const char *path, const char *text);

/* Runs a script in which "ptf2qtf" is the built command and $SOURCE is the source tree. Returns
 * what it wrote to standard output and standard error, which is valid until the next call. */
const char *shell(const char *script);

/* As shell, but as a user who is not root, so that permissions count. */
const char *shell_unprivileged(const char *script);

/* The page that U++ would see in a .qtf or .tpp file, as trial_page gives it. */
const char *shell_page(const char *path);

#define assert_shell(script, expected) ck_assert_str_eq(shell(script), expected)
#define assert_contains(text, part)                                                                \
    ck_assert_msg(strstr(text, part), "no '%s' in:\n%.1500s", part, text)
#define assert_lacks(text, part) ck_assert_msg(!strstr(text, part), "'%s' in:\n%.1500s", part, text)
