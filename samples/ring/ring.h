/** @file
 *
 * A ring buffer of bytes: a queue of fixed size that never moves its content. Make one with
 * {{ring_init}}, and then {{{ring_put}put}} and {{{ring_take}take}} in any order.
 *
 * @code
 * unsigned char room[64];
 * Ring ring;
 * ring_init(&ring, room, sizeof room, RING_REFUSE);
 * ring_put(&ring, 'x');
 * @endcode
 */
#ifndef RING_H
#define RING_H

#include <stdbool.h>
#include <stddef.h>

/** Types
 *  ~~~~~
 */

/** What a full ring does with one more byte. */
typedef enum {
    RING_REFUSE,   ///< It keeps what it has, and {{ring_put}} fails.
    RING_OVERWRITE ///< It drops its oldest byte.
} RingPolicy;

/** A ring. Read its members freely, but change them only through the functions. */
typedef struct {
    unsigned char *bytes; /**< The caller's storage. */
    size_t size;          /**< How many bytes fit. */
    size_t first;         /**< Where the oldest byte is; always < size. */
    size_t count;         /**< How many bytes are held. */
    RingPolicy policy;    /**< Set once, by {{ring_init}}. */
} Ring;

/** Operations
 *  ~~~~~~~~~~
 */

/** Whether ring->count has reached ring->size. */
#define RING_IS_FULL(ring) ((ring)->count == (ring)->size)

/** Prepares an empty ring.
 *
 * @param[out] ring The ring to prepare.
 * @param storage   Room for its bytes, which must outlive it.
 * @param size      The size of that room; at least 1.
 * @param policy    What to do when it is full.
 */
void ring_init(Ring *ring, unsigned char *storage, size_t size, RingPolicy policy);

/** Adds a byte. The result depends on the ring's {{{RingPolicy}policy}}:
 *
 * *----------------------+-----------*-----------*
 * || Policy              || Has room || Is full  |
 * *----------------------+-----------*-----------*
 * | <<<RING_REFUSE>>>    | true      | false     |
 * *----------------------+-----------*-----------*
 * | <<<RING_OVERWRITE>>> | true      | true      |
 * *----------------------+-----------*-----------*
 *
 * @see ring_take(), RING_IS_FULL
 */
bool ring_put(Ring *ring, unsigned char byte);

/** Removes the oldest byte.
 *
 * @return The byte, or -1 if the ring is empty.
 * @note Like the other operations it
 *       - takes constant time, and
 *       - needs a lock if threads share the ring.
 */
int ring_take(Ring *ring);

#endif
