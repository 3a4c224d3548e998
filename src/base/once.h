/* Work that the first of several threads does, and the others wait for. */
#pragma once

#include <glib.h>
#include <stdatomic.h>
#include <stdbool.h>

/* GLib does the waiting. ThreadSanitizer cannot see into it, and goes by the flag. */
typedef struct {
    gsize guard;
    atomic_bool is_done;
} Once;

/* If true, the caller does the work and then calls once_end. */
static inline bool once_begin(Once *once)
{
    return !atomic_load(&once->is_done) &&
           (g_once_init_enter(&once->guard) || !atomic_load(&once->is_done));
}

static inline void once_end(Once *once)
{
    atomic_store(&once->is_done, true);
    g_once_init_leave(&once->guard, TRUE);
}
