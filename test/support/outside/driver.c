/* Calls the functions of a listing. Each record on standard input names one, with its arguments, and is written back with its result. */
#include <stdint.h>

struct record {
  uint64_t index, a, b, result;
  uint8_t padding[32];
  uint8_t buffer[BUFFER_BYTES];
};

typedef uintptr_t function(uintptr_t a, uintptr_t b, uint8_t *buffer);
extern function *const driver_table[];

#if defined(__x86_64__)
enum { READ = 0, WRITE = 1, EXIT = 60 };

static long linux_call(long number, long first, void *second, long third) {
  __asm__ volatile("syscall" : "+a"(number) : "D"(first), "S"(second), "d"(third) : "rcx", "r11", "memory");
  return number;
}

/* Linux leaves no return address on the stack, so it is not aligned as a function expects. */
void _start(void) __attribute__((force_align_arg_pointer));
#else
#if defined(__riscv)
#define NUMBER "a7"
#define ARGUMENT(n) "a" #n
#define CALL "ecall"
#else
#define NUMBER "x8"
#define ARGUMENT(n) "x" #n
#define CALL "svc 0"
#endif

enum { READ = 63, WRITE = 64, EXIT = 93 };

/* There is no C library for every target, so this calls Linux itself. */
static long linux_call(long number, long first, void *second, long third) {
  register long n __asm__(NUMBER) = number;
  register long a __asm__(ARGUMENT(0)) = first;
  register void *b __asm__(ARGUMENT(1)) = second;
  register long c __asm__(ARGUMENT(2)) = third;
  __asm__ volatile(CALL : "+r"(a) : "r"(n), "r"(b), "r"(c) : "memory");
  return a;
}
#endif

static struct record record __attribute__((aligned(4096)));

static int transfer(long number, long file) {
  for (long done = 0, count; done < (long)sizeof record; done += count) {
    count = linux_call(number, file, (char *)&record + done, sizeof record - done);
    if (count <= 0) return 0;
  }
  return 1;
}

void _start(void) {
  while (transfer(READ, 0)) {
    record.result = driver_table[record.index](record.a, record.b, record.buffer);
    transfer(WRITE, 1);
  }
  linux_call(EXIT, 0, 0, 0);
}
