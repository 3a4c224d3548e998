#include "cli/workers.h"

#include "cli/print.h"
#include "run/batch.h"

#include <stdatomic.h>
#include <stdio.h>

typedef struct {
    Batch *batch;
    BatchTask *task;
    size_t item_count;
    size_t thread_count;
    atomic_size_t next;
} Queue;

typedef struct {
    const char *verb;
    gint64 due;
    bool is_shown;
} Progress;

static void show_progress(Progress *progress, const Queue *queue, size_t item)
{
    enum { INTERVAL = 100 * G_TIME_SPAN_MILLISECOND };
    const gint64 now = g_get_monotonic_time();
    if (now < progress->due)
        return;
    (void)fprintf(stderr, "\r%s %zu of %zu files", progress->verb, item + 1, queue->item_count);
    *progress = (Progress){progress->verb, now + INTERVAL, true};
}

/* Neighbours in a tree share a folder, whose lock the threads would queue for, so each thread takes
 * a stretch of them. Stretches shrink toward the end, so that all threads finish together. */
static void drain(Queue *queue, Progress *progress)
{
    enum { LONGEST_STRETCH = 128 };
    Classifier *classifier = classifier_new();
    for (size_t item = 0; item < queue->item_count;) {
        const size_t stretch =
            CLAMP((queue->item_count - item) / (8 * queue->thread_count), 1, LONGEST_STRETCH);
        item = atomic_fetch_add(&queue->next, stretch);
        for (const size_t end = MIN(item + stretch, queue->item_count); item < end; item++) {
            queue->task(queue->batch, item, classifier);
            if (progress)
                show_progress(progress, queue, item);
        }
    }
    classifier_free(classifier);
}

static gpointer help(gpointer queue)
{
    drain(queue, NULL);
    return NULL;
}

void workers_run(Batch *batch, BatchTask *task, size_t count, const char *verb)
{
    enum { QUIET_START = 300 * G_TIME_SPAN_MILLISECOND };
    const Command *command = (const Command *)batch->request;
    Queue queue = {batch, task, count, command->jobs ? command->jobs : g_get_num_processors(), 0};
    g_autoptr(GPtrArray) helpers = g_ptr_array_new();
    /* Where the system grants fewer threads, those that there are do all of the work. */
    for (size_t started = 1; started < MIN(queue.thread_count, count); started++) {
        GThread *helper = g_thread_try_new("convert", help, &queue, NULL);
        if (helper)
            g_ptr_array_add(helpers, helper);
    }
    Progress progress = {verb, g_get_monotonic_time() + QUIET_START, false};
    drain(&queue, verb && print_is_watched(command) ? &progress : NULL);
    for (guint index = 0; index < helpers->len; index++)
        g_thread_join(g_ptr_array_index(helpers, index));
    if (progress.is_shown)
        (void)fprintf(stderr, "\r%50s\r", "");
}
