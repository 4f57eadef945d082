// Times the functions that `entries` lists, and prints the least time of each in nanoseconds. The runs are short and
// interleaved, so every function meets the same quiet moments. A function that gives a wrong result ends the program.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { WORDS = 1024, RUNS = 1500 };

typedef struct {
    const unsigned char *gather;
    // Either feeds each of n results to the next call, or maps an array.
    uint64_t (*chain)(uint64_t x, size_t n);
    void (*array)(const uint64_t *in, uint64_t *out, size_t n);
} Entry;

#include "entries.h"

enum { COUNT = sizeof entries / sizeof *entries };
static _Alignas(64) uint64_t in[WORDS], out[WORDS];
static double least[COUNT];

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1e9 + time.tv_nsec;
}

static void check(const Entry *entry) {
    if (entry->array) entry->array(in, out, WORDS);
    for (int i = 0; entry->gather && i < WORDS; i++) {
        uint64_t expected = 0;
        for (int bit = 0; bit < 64; bit++) expected |= (in[i] >> entry->gather[bit] & 1) << bit;
        if ((entry->array ? out[i] : entry->chain(in[i], 1)) != expected) exit(1);
    }
}

int main(void) {
    uint64_t state = 1;
    for (int i = 0; i < WORDS; i++) in[i] = state = state * 6364136223846793005u + 1442695040888963407u;
    for (int e = 0; e < COUNT; e++) check(&entries[e]);
    for (int run = 0; run < RUNS; run++) {
        for (int e = 0; e < COUNT; e++) {
            const Entry *entry = &entries[e];
            // One pass warms the caches. An array takes so little time that it is mapped four times.
            if (entry->array) entry->array(in, out, WORDS);
            else entry->chain(state, 64);
            double start = now();
            if (entry->array) for (int pass = 0; pass < 4; pass++) entry->array(in, out, WORDS);
            else state = entry->chain(state, WORDS);
            double time = (now() - start) / WORDS / (entry->array ? 4 : 1);
            if (run == 0 || time < least[e]) least[e] = time;
        }
    }
    for (int e = 0; e < COUNT; e++) printf("%f\n", least[e]);
}
