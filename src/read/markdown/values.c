/* A template's values are quoted as control bytes, which md4c passes on in text, but which would
 * end the target of a link. */
#include "read/markdown/respelling.h"

#include "source/quoting.h"

void values_respell(Respeller *respeller, Slice target)
{
    for (const char *at = target.start; respeller->source->has_quoted_bytes && at < target.end;
         at++) {
        char byte = *at;
        unquote_in_place(&byte, 1);
        if (byte != *at)
            edit_replace(respeller, (Slice){at, at + 1},
                         is_one_of(byte, " ()<>\\`|") ? "%%%02X" : "%c", byte);
    }
}
