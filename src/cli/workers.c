#include "cli/workers.h"

#include <glib.h>
#include <stdatomic.h>
#include <stdio.h>

typedef struct {
    Work work;
    atomic_size_t next;
} Queue;

typedef struct {
    gint64 due;
    bool is_shown;
} Progress;

static void show_progress(Progress *progress, const Work *work, size_t item)
{
    enum { INTERVAL = 100 * G_TIME_SPAN_MILLISECOND };
    const gint64 now = g_get_monotonic_time();
    if (now < progress->due)
        return;
    (void)fprintf(stderr, "\r%s %zu of %zu files", work->progress, item + 1, work->item_count);
    *progress = (Progress){now + INTERVAL, true};
}

/* Neighbours in a tree share a folder, whose lock the threads would queue for, so each thread takes
 * a stretch of them. Stretches shrink toward the end, so that all threads finish together. */
static void drain(Queue *queue, Progress *progress)
{
    enum { LONGEST_STRETCH = 128 };
    const Work *work = &queue->work;
    Classifier *classifier = classifier_new();
    for (size_t item = 0; item < work->item_count;) {
        const size_t stretch =
            CLAMP((work->item_count - item) / (8 * work->thread_count), 1, LONGEST_STRETCH);
        item = atomic_fetch_add(&queue->next, stretch);
        for (const size_t end = MIN(item + stretch, work->item_count); item < end; item++) {
            work->run(work->crew, item, classifier);
            if (progress)
                show_progress(progress, work, item);
        }
    }
    classifier_free(classifier);
}

static gpointer help(gpointer queue)
{
    drain(queue, NULL);
    return NULL;
}

void workers_run(Work work)
{
    enum { QUIET_START = 300 * G_TIME_SPAN_MILLISECOND };
    Queue queue = {.work = work};
    g_autoptr(GPtrArray) helpers = g_ptr_array_new();
    /* Where the system grants fewer threads, those that there are do all of the work. */
    for (size_t count = 1; count < MIN(work.thread_count, work.item_count); count++) {
        GThread *helper = g_thread_try_new("convert", help, &queue, NULL);
        if (helper)
            g_ptr_array_add(helpers, helper);
    }
    Progress progress = {g_get_monotonic_time() + QUIET_START, false};
    drain(&queue, work.progress ? &progress : NULL);
    for (guint index = 0; index < helpers->len; index++)
        g_thread_join(g_ptr_array_index(helpers, index));
    if (progress.is_shown)
        (void)fprintf(stderr, "\r%50s\r", "");
}
