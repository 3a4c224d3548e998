#include "ring.h"

void ring_init(Ring *ring, unsigned char *storage, size_t size, RingPolicy policy)
{
    *ring = (Ring){.size = size, .policy = policy};
    ring->bytes = storage;
}

bool ring_put(Ring *ring, unsigned char byte)
{
    if (RING_IS_FULL(ring) && ring->policy == RING_REFUSE)
        return false;
    if (RING_IS_FULL(ring))
        ring_take(ring);
    ring->bytes[(ring->first + ring->count++) % ring->size] = byte;
    return true;
}

int ring_take(Ring *ring)
{
    if (ring->count == 0)
        return -1;
    const int byte = ring->bytes[ring->first];
    ring->first = (ring->first + 1) % ring->size;
    ring->count--;
    return byte;
}
