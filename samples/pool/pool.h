/**
 * Pools
 * ~~~~~
 *
 *   A {pool} hands out {blocks} of one size, from storage that you give it.
 *   Taking a block and giving it back each take constant time.
 *
 * %{code}
 * +---
 * static char room[4096];
 * Pool pool;
 * pool_init(&pool, room, sizeof room, 64);
 * void *block = pool_take(&pool);
 * pool_give(&pool, block);
 * +---
 *
 * %{quote|kind=warning}
 *
 *   A pool has no lock. Threads that share one need their own.
 */

#ifndef POOL_H
#define POOL_H

#include <stddef.h>

/** The state of one {{pool}}. Only {{pool_init}} sets it up. */
typedef struct {
    void *next;  /**< The first free block, or <<<NULL>>>. */
    size_t left; /**< How many blocks are free. */
} Pool;

/**
 *   Cuts the storage into {{blocks}}.  ~~ A remark such as this is not published.
 *
 * %{rows}
 *     [<<<storage>>>] Room that outlives the pool.
 *
 *     [<<<size>>>] Its size in bytes.
 *
 *     [<<<block_size>>>] At least the size of a pointer.
 *
 * Alignment
 *
 *   Each block is aligned as well as both the storage and <<<block_size>>> are.
 */
void pool_init(Pool *pool, void *storage, size_t size, size_t block_size);

/** Takes a block from the {{pool}}, or returns <<<NULL>>> if none is left. */
void *pool_take(Pool *pool);

/** Gives back a block that {{pool_take}} has returned. */
void pool_give(Pool *pool, void *block);

#endif
