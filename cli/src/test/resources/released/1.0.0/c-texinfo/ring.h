#ifndef RING_H
#define RING_H

#include <stddef.h>

typedef struct ring ring;

enum ring_error { RING_OK, RING_FULL, RING_EMPTY };

RING_API ring *ring_create(size_t capacity);
RING_API void ring_destroy(ring *r);
RING_API int ring_push(ring *r, const void *item);
RING_API int ring_pop(ring *r, void **item);
RING_API size_t ring_length(const ring *r);
RING_API void ring_dump(const ring *r); /* doccov:ignore */

#endif
