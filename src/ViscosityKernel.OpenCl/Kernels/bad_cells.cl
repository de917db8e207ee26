// The log of bad cells. The kernel itself holds the bad-cell rule, which is written from the table of quantities.
//
// The log begins with the number of bad cells, the lowest bad cell, and the number of entries written. The lowest cell of each
// cause follows. Then comes a ring of entries, each with a cell that lowered the lowest and, from its word 2, that cell's inputs.
// The inputs must be kept because an output may overwrite them.

#define GOOD -1

// Each lane of `causes` is GOOD, or the first cause that holds in it. `inputs` has the INPUTS given ones.
void log_bad_cells(V causes, const V *inputs, uint first, uint count, __global uint *log)
{
    real cause[WIDTH], lanes[WIDTH];
    TO_LANES(causes, cause);
    uint found = 0;
    for (uint lane = 0; lane < WIDTH && first + lane < count; lane++) {
        uint cell = first + lane;
        if (cause[lane] != GOOD && !found++ && cell < atomic_min(log + LOWEST_WORD, cell)) {
            atomic_min(log + FIRST_CAUSE_WORD + (int)cause[lane], cell);
            __global uint *entry = log + FIRST_ENTRY_WORD + ENTRY_WORDS * (atomic_inc(log + WRITTEN_WORD) % LOG_ENTRIES);
            entry[0] = cell;
            for (int input = 0; input < INPUTS; input++) {
                TO_LANES(inputs[input], lanes);
                ((__global real *)(entry + 2))[input] = lanes[lane];
            }
        }
    }
    atomic_add(log + COUNT_WORD, found);
}
