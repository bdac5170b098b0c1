// Runs a program on an ATmega328P in libsimavr, for avr.mjs. It prints these lines of numbers:
//
//   size FLASH STATICS       bytes
//   store PORT VALUE CYCLE   for each store to a port of benches/src/probe.rs
//   spent ADDRESS CYCLES     for each instruction that ran after the start mark
//   frame ADDRESS BYTES      for each function on the deepest stack, the outermost first
//
// It stops at the finish mark, or as soon as the stack runs into the statics.

#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>

#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>
#include <simavr/sim_io.h>

// As in benches/src/probe.rs.
enum { PORTS = 0x2C, START = 2, FINISH = 4, RS = 8 };

enum { FLASH_BYTES = 32768, RAM_BYTES = 2048 };

// Far beyond the longest run: a program still running then has panicked or hung.
static const avr_cycle_count_t CYCLE_LIMIT = 300000000;

// For each function that is running: where it is, and how deep the stack is at the end of its frame.
struct stack {
    int innermost;
    struct { avr_flashaddr_t address; int depth; } frames[RAM_BYTES];
};

static bool started, finished;
static uint64_t spent[FLASH_BYTES];
static struct stack current, deepest;

static void on_store(avr_t *avr, avr_io_addr_t address, uint8_t value, void *unused) {
    (void)unused;
    int port = address - PORTS;
    started |= port == START;
    finished |= port == FINISH;
    printf("store %d %d %" PRIu64 "\n", port, value, avr->cycle);
}

// `call`, `icall` or `rcall`. An `rcall` to the next instruction only makes room on the stack.
static bool is_call(uint16_t opcode) {
    return (opcode & 0xFE0E) == 0x940E || opcode == 0x9509 || (opcode >> 12 == 0xD && opcode != 0xD000);
}

static bool is_return(uint16_t opcode) {
    return opcode == 0x9508;
}

static bool is_out(uint16_t opcode, int address) {
    return opcode >> 11 == 0x17 && ((opcode >> 5 & 0x30) | (opcode & 0xF)) == AVR_DATA_TO_IO(address);
}

static int depth_of(const struct stack *stack) {
    return stack->frames[stack->innermost].depth;
}

// Follows the stack through the instruction that has just run.
static void follow_stack(const avr_t *avr, uint16_t opcode) {
    // Between `out SPH` and `out SPL` the pointer is half old, and up to 255 bytes out.
    static bool torn;
    torn = is_out(opcode, R_SPH) || (torn && !is_out(opcode, R_SPL));
    if (torn) return;

    if (is_call(opcode)) current.innermost++;
    if (is_return(opcode) && current.innermost > 0) current.innermost--;
    current.frames[current.innermost].address = avr->pc;
    current.frames[current.innermost].depth = avr->ramend - (avr->data[R_SPH] << 8 | avr->data[R_SPL]);
    if (depth_of(&current) > depth_of(&deepest)) deepest = current;
}

static void step(avr_t *avr) {
    avr_flashaddr_t address = avr->pc;
    avr_cycle_count_t before = avr->cycle;
    avr_run(avr);
    if (started) spent[address] += avr->cycle - before;
    follow_stack(avr, avr->flash[address + 1] << 8 | avr->flash[address]);
}

static void print_profile(void) {
    for (int address = 0; address < FLASH_BYTES; address++) {
        if (spent[address] > 0) printf("spent %d %" PRIu64 "\n", address, spent[address]);
    }
    for (int i = 0, above = 0; i <= deepest.innermost; above = deepest.frames[i++].depth) {
        printf("frame %" PRIu32 " %d\n", deepest.frames[i].address, deepest.frames[i].depth - above);
    }
}

int main(int argc, char **argv) {
    static elf_firmware_t firmware;
    if (argc != 2 || elf_read_firmware(argv[1], &firmware) != 0) {
        fprintf(stderr, "usage: %s ELF\n", argv[0]);
        return 2;
    }
    avr_t *avr = avr_make_mcu_by_name("atmega328p");
    avr_init(avr);
    avr_load_firmware(avr, &firmware);
    for (int port = 0; port <= RS; port++) avr_register_io_write(avr, PORTS + port, on_store, NULL);

    int statics = firmware.datasize + firmware.bsssize;
    printf("size %" PRIu32 " %d\n", firmware.flashsize, statics);
    while (!finished && statics + depth_of(&deepest) <= RAM_BYTES) {
        if (avr->state != cpu_Running || avr->pc >= FLASH_BYTES || avr->cycle > CYCLE_LIMIT) {
            fprintf(stderr, "%s hung or crashed at 0x%" PRIx32 "\n", argv[1], avr->pc);
            return 1;
        }
        step(avr);
    }
    print_profile();
    return 0;
}
