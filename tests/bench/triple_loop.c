/* The plain CYK that the benchmark measures against, for balanced brackets:
 *
 *     S → SS | LR | LT,   T → SR,   L → (,   R → )
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    S,
    T,
    L,
    R
};

static const int rules[][3] = {{S, S, S}, {S, L, R}, {S, L, T}, {T, S, R}};

int main(int argc, char **argv)
{
    size_t n = argc == 2 ? strlen(argv[1]) : 0;
    unsigned char *cells = n ? calloc(n, n) : NULL;
    if (!cells)
        return 2;
    for (size_t i = 0; i < n; i++)
        cells[i * n + i] = 1 << (argv[1][i] == '(' ? L : R);
    for (size_t length = 2; length <= n; length++)
        for (size_t i = 0, j = length - 1; j < n; i++, j++)
            for (size_t k = i; k < j; k++)
                for (size_t r = 0; r < sizeof rules / sizeof *rules; r++)
                    if (cells[i * n + k] >> rules[r][1] & cells[(k + 1) * n + j] >> rules[r][2] & 1)
                        cells[i * n + j] |= 1 << rules[r][0];
    puts(cells[n - 1] >> S & 1 ? "true" : "false");
    free(cells);
    return 0;
}
