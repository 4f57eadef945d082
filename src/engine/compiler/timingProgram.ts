import { DONT_CARE, type Mapping } from '../permutation/mapping.ts';
import { capitalised } from '../text/phrases.ts';
import type { Candidate } from './code/ranking.ts';
import { roundedCycles, TABLE_WARNING } from './exportCode.ts';
import { C } from './languages/c.ts';
import { inRows } from './languages/constants.ts';
import { isOneWord } from './languages/language.ts';
import { CODE_METHODS, type Target } from './options.ts';
import { TARGET_SPECS } from './targets/targets.ts';

/** One file of standard C that checks some candidates against the mapping, and then times them. */

const HARNESS = `
enum { CANDIDATES = sizeof candidates / sizeof *candidates, ITEMS = 1024, RUNS = 40 };
static word inputs[ITEMS * IN], outputs[ITEMS * OUT];

static word random_word(void) {
    static uint64_t state = 1;
    state = state * 6364136223846793005u + 1442695040888963407u;
    return (word)(state ^ (state >> 32));
}

static int bit_of(const word *words, int bit) {
    return (int)(words[bit / BITS] >> (bit % BITS)) & 1;
}

static int is_right(const word *in, const word *out) {
    for (int bit = 0; bit < OUT * BITS; bit++) {
        int source = bit < LENGTH ? mapping[bit] : -1;
        if (source != ${DONT_CARE} && bit_of(out, bit) != (source >= 0 && bit_of(in, source))) return 0;
    }
    return 1;
}

static void call(const struct candidate *candidate, const word *in, word *out) {
    CALL(candidate->item, in, out);
}

// One item at a time, and then an array that has an odd length and does not start at the first item.
static int passes(const struct candidate *candidate) {
    for (int i = 0; i < ITEMS; i++) {
        call(candidate, inputs + i * IN, outputs);
        if (!is_right(inputs + i * IN, outputs)) return 0;
    }
    memset(outputs, 0, sizeof outputs);
    candidate->array(inputs + IN, outputs + OUT, ITEMS - 3);
    for (int i = 1; i < ITEMS - 2; i++)
        if (!is_right(inputs + i * IN, outputs + i * OUT)) return 0;
    return 1;
}

// Each result is the next input. The volatile pointer keeps the compiler from merging the calls.
static void chain(const struct candidate *candidate) {
    volatile item_function item = candidate->item;
    word in[IN], out[OUT];
    memcpy(in, inputs, sizeof in);
    for (int i = 0; i < ITEMS; i++) {
        CALL(item, in, out);
        // A word at a time: one wide load of several narrow stores would stall, and be timed with the candidate.
        for (int j = 0; j < IN; j++) in[j] = ((volatile word *)out)[j % OUT];
    }
}

static void sweep(const struct candidate *candidate) {
    volatile array_function array = candidate->array;
    array(inputs, outputs, ITEMS);
}

// Nanoseconds for each item. The work is repeated until it takes 2 ms, and long enough for a coarse clock.
static double time_of(void (*work)(const struct candidate *), const struct candidate *candidate) {
    for (long repeats = 1;; repeats *= 2) {
        clock_t start = clock();
        for (long i = 0; i < repeats; i++) work(candidate);
        double ticks = (double)(clock() - start);
        if (ticks >= 20 && ticks >= CLOCKS_PER_SEC / 500.0) return 1e9 * ticks / CLOCKS_PER_SEC / (double)repeats / ITEMS;
    }
}

// Times that differ by less than 3% are within the noise, so they have no order.
static void name_the_best(const char *title, const double *times) {
    int best = 0, alike = 0;
    for (int c = 1; c < CANDIDATES; c++)
        if (times[c] < times[best]) best = c;
    for (int c = 0; c < CANDIDATES; c++) alike += times[c] < 1.03 * times[best];
    if (alike > 1 && alike == CANDIDATES) printf("%s: all take about the same time.\\n", title);
    else printf("%s: %s%s.\\n", title, candidates[best].name, alike > 1 ? ", but another is about as quick" : "");
}

int main(void) {
    // Most of the inputs are dense, since a wrong carry shows only when many bits are 1.
    for (int i = 0; i < ITEMS * IN; i++) {
        inputs[i] = i < IN ? (word)-1 : random_word();
        for (int more = 0; more < i / IN % 4; more++) inputs[i] |= random_word();
    }
    for (int c = 0; c < CANDIDATES; c++) {
        if (passes(&candidates[c])) continue;
        printf("WRONG RESULT: %s\\n", candidates[c].name);
        return 1;
    }
    printf("Every candidate is right on %d inputs. Each time is the least of %d runs.\\n\\n", ITEMS, RUNS);

    double latency[CANDIDATES], throughput[CANDIDATES];
    for (int run = 0; run < RUNS; run++) {
        for (int c = 0; c < CANDIDATES; c++) {
            double one = time_of(chain, &candidates[c]), many = time_of(sweep, &candidates[c]);
            if (run == 0 || one < latency[c]) latency[c] = one;
            if (run == 0 || many < throughput[c]) throughput[c] = many;
        }
    }
    printf("%-26s%s\\n", "     Measured, ns", "   Estimated, cycles");
    printf("%10s %12s %12s %12s  %s\\n", "latency", "in an array", "latency", "in an array", "candidate");
    for (int c = 0; c < CANDIDATES; c++)
        printf("%10.2f %12.2f %12.1f %12.2f  %s\\n", latency[c], throughput[c], candidates[c].latency,
               candidates[c].throughput, candidates[c].name);
    printf("\\n");
    name_the_best("The least latency", latency);
    name_the_best("The quickest in an array", throughput);
    printf("To turn nanoseconds into cycles, multiply by the clock rate in GHz.\\n");
    return 0;
}
`;

export const TIMING_FILE = 'time_permute.c';

export function timingCommand(target: Target): string {
  const flags = TARGET_SPECS[target].needs?.flags;
  return `cc -O2 ${flags ? `${flags} ` : ''}${TIMING_FILE} -o time_permute && ./time_permute`;
}

export function timingProgram(mapping: Mapping, candidates: Candidate[], target: Target): string {
  const spec = TARGET_SPECS[target];
  const { code } = candidates[0];
  const bits = code.argumentBits ?? code.word;
  const functions = candidates.flatMap(({ method, code, block }, index) => {
    const comment = [
      `${capitalised(CODE_METHODS[method])}.`,
      ...(method === 'tables' ? [TABLE_WARNING] : []),
    ];
    const lines = C.print({
      name: `candidate${index}`,
      mapping,
      code,
      target: spec,
      arrays: { block },
      comment,
    });
    return [...lines.map((line) => (typeof line === 'string' ? line : line.text)), ''];
  });
  const entries = candidates.map(
    ({ method, latency, throughput }, index) =>
      `    {"${CODE_METHODS[method]}", candidate${index}, candidate${index}_array, ${roundedCycles(latency)}, ${roundedCycles(throughput)}},`,
  );
  const item = isOneWord(code)
    ? ['typedef word (*item_function)(word);', '#define CALL(item, in, out) ((out)[0] = (item)((in)[0]))']
    : ['typedef void (*item_function)(const word *, word *);', '#define CALL(item, in, out) (item)(in, out)'];
  return [
    '// Generated by Bitloom. It checks each candidate on dense inputs, and then times it. To run it:',
    `//     ${timingCommand(target)}`,
    `// The estimates are for ${spec.core.name}.`,
    '',
    '#include <stdio.h>',
    '#include <time.h>',
    '',
    ...functions,
    `typedef uint${bits}_t word;`,
    `enum { BITS = ${bits}, IN = ${code.inputs.length}, OUT = ${code.outputs.length}, LENGTH = ${mapping.length} };`,
    ...item,
    'typedef void (*array_function)(const word *, word *, size_t);',
    '',
    `// The input bit that each output bit takes. -1 is a zero, and ${DONT_CARE} may be anything.`,
    'static const int mapping[LENGTH] = {',
    ...inRows(mapping.map(String), '    '),
    '};',
    '',
    'static const struct candidate {',
    '    const char *name;',
    '    item_function item;',
    '    array_function array;',
    '    double latency, throughput;',
    '} candidates[] = {',
    ...entries,
    '};',
    HARNESS,
  ].join('\n');
}
