#include "cli/cli.h"

#include <jansson.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>

/* jansson's allocator gets no context, so this one variable is global. */
static LastWords last_words = {"ENOMEM", "ENOMEM"};

/* Output is written only when it is complete, so leaving here leaves nothing half done. */
static void exhausted(void *context, bool at_limit)
{
    (void)context;
    fprintf(stderr, "gramtrace: %s\n", at_limit ? last_words.at_limit : last_words.no_memory);
    _Exit(STATUS_ERROR);
}

static void *allocate_for_json(size_t size)
{
    void *memory = malloc(size);
    if (!memory)
        exhausted(NULL, false);
    return memory;
}

int main(int argc, char **argv)
{
    signal(SIGXFSZ, SIG_IGN); /* a file that grows too large is then a write error like any other */
    json_set_alloc_funcs(allocate_for_json, free);
    Arena arena = arena_new(DEFAULT_MEGABYTES * MEGABYTE, exhausted, NULL);
    Strings line = {0};
    for (int i = 1; i < argc; i++)
        PUSH(&arena, line, argv[i]);
    int status = cli_run(&arena, line, &last_words);
    arena_free(&arena);
    return status;
}
