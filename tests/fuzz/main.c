/* libFuzzer's way into the target that $GRAMTRACE_TARGET names. */
#include "support/targets.h"

#include <stdint.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *name = getenv("GRAMTRACE_TARGET");
    for (size_t i = 0; name && i < TARGET_COUNT; i++)
        if (string_is(targets[i].name, name)) {
            targets[i].run((Slice){(const char *)data, (const char *)data + size});
            return 0;
        }
    abort();
}
